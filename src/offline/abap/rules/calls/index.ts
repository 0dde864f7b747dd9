import { databaseDeclaration, databaseMethod, databaseSignature, optionsSignature } from './amdp.js';
import { scriptIsWhole } from './amdp-body.js';
import { objectsAreListed } from './amdp-using.js';
import {
  exceptionExists,
  noSurplusArgument,
  parameterExists,
  parameterPassedOnce,
  parameterSupplied,
} from './arguments.js';
import { builtInArguments, builtInPosition } from './built-in-functions.js';
import { bindingsHaveTheirType, callIsStaticOrDynamic, dynamicNameIsText } from './dynamic.js';
import { nativeHostVariables } from './native-sql.js';
import { callNeedsResult, exceptionsAreClassic, functionalCall, outputCanBeDeclared } from './positions.js';
import { parameterTwice, preferredIsInput, returningByValue, returningFullyTyped } from './signatures.js';
import { defaultValue, parameterFits } from './typing.js';

export const CALLS_RULES = [
  databaseSignature,
  optionsSignature,
  databaseMethod,
  databaseDeclaration,
  objectsAreListed,
  scriptIsWhole,
  nativeHostVariables,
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
