import { databaseMethod, databaseObjectsAreListed, databaseSignature, tableFunctionIsStatic } from './amdp.js';
import {
  exceptionExists,
  noSurplusArgument,
  parameterExists,
  parameterPassedOnce,
  parameterSupplied,
} from './arguments.js';
import { builtInArguments, builtInPosition } from './built-in-functions.js';
import {
  bindingsHaveTheirType,
  callIsStaticOrDynamic,
  callNeedsResult,
  dynamicNameIsText,
  exceptionsAreClassic,
  functionalCall,
  outputCanBeDeclared,
} from './positions.js';
import { parameterTwice, preferredIsInput, returningByValue, returningFullyTyped } from './signatures.js';
import { defaultValue, parameterFits } from './typing.js';

export const CALLS_RULES = [
  databaseSignature,
  databaseMethod,
  databaseObjectsAreListed,
  tableFunctionIsStatic,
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
