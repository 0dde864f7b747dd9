import { additionIsPresent, additionsAgree } from './additions.js';
import { createdTypeFits } from './creation.js';
import { dataObjectOperand, numberOperand, operandFitsRole, variedFieldsAreVariables } from './operands.js';

export const STATEMENTS_RULES = [
  additionIsPresent,
  additionsAgree,
  createdTypeFits,
  dataObjectOperand,
  variedFieldsAreVariables,
  numberOperand,
  operandFitsRole,
];
