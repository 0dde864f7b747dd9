import { constructedTypeIsComplete, contentFitsType, typeCanBeDerived } from './constructors.js';
import { operandsComparable, operandsFitOperator, predicateOperand, substringOperand } from './operators.js';
import { valueFits } from './transfers.js';
import { noPartOfString, targetIsWritable } from './writes.js';

export const ASSIGNMENTS_RULES = [
  typeCanBeDerived,
  constructedTypeIsComplete,
  contentFitsType,
  operandsFitOperator,
  operandsComparable,
  predicateOperand,
  substringOperand,
  valueFits,
  targetIsWritable,
  noPartOfString,
];
