import type { NodeRule } from '../rules/rule.js';
import { derivedKeyExists, derivedTypesFit } from './operands.js';
import {
  handlerIsAskedFor,
  handlerIsInPlace,
  handlerIsThere,
  handlerIsUnique,
  handlerTakesResult,
} from './rules/handlers.js';
import { entityIsMapped, rowsAreDerived } from './rules/mappings.js';
import { saverIsAskedFor, saverIsComplete } from './rules/savers.js';
import {
  classIsInPool,
  contextIsDefined,
  emlIsInPlace,
  poolHasBehavior,
  statementSuitsHandler,
  transactionIsNotEnded,
} from './rules/statements.js';

export const EML_RULES: NodeRule[] = [
  poolHasBehavior,
  classIsInPool,
  handlerIsInPlace,
  handlerIsAskedFor,
  handlerIsUnique,
  handlerTakesResult,
  handlerIsThere,
  saverIsAskedFor,
  saverIsComplete,
  transactionIsNotEnded,
  statementSuitsHandler,
  emlIsInPlace,
  contextIsDefined,
  derivedTypesFit,
  derivedKeyExists,
  entityIsMapped,
  rowsAreDerived,
];
