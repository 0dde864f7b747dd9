import { AMDP_RULES } from './amdp.js';
import {
  exceptionExists,
  noSurplusArgument,
  parameterExists,
  parameterPassedOnce,
  parameterSupplied,
} from './arguments.js';
import { builtInArguments, builtInPosition } from './built-in-functions.js';
import { DATABASE_CODE_RULES } from './database-code.js';
import { bindingsHaveTheirType, callIsStaticOrDynamic, dynamicNameIsText } from './dynamic.js';
import { callNeedsResult, exceptionsAreClassic, functionalCall, outputCanBeDeclared } from './positions.js';
import { parameterTwice, preferredIsInput, returningByValue, returningFullyTyped } from './signatures.js';
import { defaultValue, parameterFits } from './typing.js';

export const CALLS_RULES = [
  ...AMDP_RULES,
  ...DATABASE_CODE_RULES,
  parameterExists,
  exceptionExists,
  parameterPassedOnce,
  parameterSupplied,
  noSurplusArgument,
  builtInPosition,
  builtInArguments,
  callNeedsResult,
  functionalCall,
  callIsStaticOrDynamic,
  outputCanBeDeclared,
  returningByValue,
  returningFullyTyped,
  parameterTwice,
  preferredIsInput,
  parameterFits,
  defaultValue,
  dynamicNameIsText,
  exceptionsAreClassic,
  bindingsHaveTheirType,
];
