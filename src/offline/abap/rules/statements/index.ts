import { additionIsPresent, additionsAgree } from './additions.js';
import { createdTypeFits } from './creation.js';
import { dataObjectOperand, numberOperand, operandFitsRole } from './operands.js';

export const STATEMENTS_RULES = [
  additionIsPresent,
  additionsAgree,
  createdTypeFits,
  dataObjectOperand,
  numberOperand,
  operandFitsRole,
];
