import { continueNeedsLoop } from './loops.js';

export const FLOW_RULES = [continueNeedsLoop];
