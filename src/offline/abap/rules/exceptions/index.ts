import { exceptionClassNeeded } from './classes.js';

export const EXCEPTIONS_RULES = [exceptionClassNeeded];
