import { operandsComparable, predicateOperand, whenOperand } from './conditions.js';
import {
  constructedTypeIsComplete,
  counterCanCount,
  parameterTellsType,
  pointerNeedsPlace,
  reductionAssignsItsOwn,
  switchNeedsConstants,
  typeCanBeDerived,
} from './constructors.js';
import { componentOnce, contentFitsType } from './contents.js';
import { operandsCorrespond } from './corresponding.js';
import { helperNameStaysTaken, inferredTypeIsComplete } from './declarations.js';
import { noPointerToPartOfString, noWriteToPartOfString, substringOperand, substringWithinBounds } from './offsets.js';
import { operandsFitOperator, operatorsOfOneFamily } from './operators.js';
import { formatOptions } from './templates.js';
import { valueFits } from './transfers.js';
import { tableExpressionNeedsResultPosition, targetIsWritable } from './writes.js';

export const ASSIGNMENTS_RULES = [
  operandsComparable,
  whenOperand,
  predicateOperand,
  parameterTellsType,
  typeCanBeDerived,
  constructedTypeIsComplete,
  pointerNeedsPlace,
  switchNeedsConstants,
  counterCanCount,
  reductionAssignsItsOwn,
  contentFitsType,
  componentOnce,
  operandsCorrespond,
  inferredTypeIsComplete,
  helperNameStaysTaken,
  substringOperand,
  substringWithinBounds,
  noWriteToPartOfString,
  noPointerToPartOfString,
  operandsFitOperator,
  operatorsOfOneFamily,
  formatOptions,
  valueFits,
  targetIsWritable,
  tableExpressionNeedsResultPosition,
];
