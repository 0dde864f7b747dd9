import { additionIsPresent, additionsAgree, statementIsInPlace } from './additions.js';
import { clusterTableFits } from './clusters.js';
import { createdTypeFits, handleHasItsClass } from './creation.js';
import { dataObjectOperand, numberOperand, operandFitsRole, variedFieldsAreVariables } from './operands.js';
import {
  additionNeedsDatabase,
  declaredOncePerProgram,
  messageHasClass,
  oneWayToCatch,
  programBeginsOnce,
  statementIsReachable,
} from './programs.js';
import { screenFieldFits, screenIsNoTable, workAreaIsFlat } from './screen-fields.js';
import { screenIsWellBuilt } from './selection-screens.js';
import { moduleArguments, remoteParameters, subroutineParameters } from './subroutines.js';

export const STATEMENTS_RULES = [
  additionIsPresent,
  additionNeedsDatabase,
  additionsAgree,
  statementIsInPlace,
  clusterTableFits,
  createdTypeFits,
  handleHasItsClass,
  dataObjectOperand,
  variedFieldsAreVariables,
  numberOperand,
  operandFitsRole,
  programBeginsOnce,
  declaredOncePerProgram,
  messageHasClass,
  statementIsReachable,
  oneWayToCatch,
  screenFieldFits,
  screenIsNoTable,
  workAreaIsFlat,
  screenIsWellBuilt,
  subroutineParameters,
  moduleArguments,
  remoteParameters,
];
