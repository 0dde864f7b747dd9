import { characterOperand, dataObjectOperand, numberOperand } from './operands.js';

export const STRINGS_RULES = [characterOperand, dataObjectOperand, numberOperand];
