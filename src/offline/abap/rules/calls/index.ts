import { parameterExists, parameterFits, parameterSupplied } from './arguments.js';
import { builtInArguments, builtInPosition, callNeedsResult } from './positions.js';
import { parameterTwice, returningByValue, returningFullyTyped } from './signatures.js';

export const CALLS_RULES = [
  parameterExists,
  parameterSupplied,
  parameterFits,
  callNeedsResult,
  builtInPosition,
  builtInArguments,
  returningByValue,
  returningFullyTyped,
  parameterTwice,
];
