import { characterOperand, rowsAreTexts, writeNeedsFlatText } from './operands.js';

export const STRINGS_RULES = [characterOperand, rowsAreTexts, writeNeedsFlatText];
