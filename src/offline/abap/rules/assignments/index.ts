import { assignedMemoryFits } from './assign.js';
import {
  instanceIsPossible,
  operandsComparable,
  operatorIsCurrent,
  predicateOperand,
  whenOperand,
} from './conditions.js';
import {
  constructedTypeIsComplete,
  parameterTellsType,
  pointerNeedsPlace,
  switchNeedsConstants,
  typeCanBeDerived,
} from './constructors.js';
import { componentOnce, contentFitsType } from './contents.js';
import { operandsCorrespond } from './corresponding.js';
import { chainDeclaresNothing, helperNameStaysTaken, inferredTypeIsComplete } from './declarations.js';
import { exactLosesNothing } from './exact.js';
import { counterCanCount, helperPointsToPlace, reductionAssignsItsOwn } from './helpers.js';
import { noPointerToPartOfString, noWriteToPartOfString, substringOperand, substringWithinBounds } from './offsets.js';
import { operandsFitOperator, operatorsOfOneFamily } from './operators.js';
import { formatOptions } from './templates.js';
import { conversionIsDefined, valueFits } from './transfers.js';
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
  assignedMemoryFits,
  exactLosesNothing,
  helperPointsToPlace,
  chainDeclaresNothing,
  instanceIsPossible,
  operatorIsCurrent,
  valueFits,
  targetIsWritable,
  tableExpressionNeedsResultPosition,
  conversionIsDefined,
];
