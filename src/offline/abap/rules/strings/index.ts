import { characterOperand, rowsAreTexts, writeNeedsFlatText } from './operands.js';
import { patternIsValid, searchOperandsFit } from './patterns.js';

export const STRINGS_RULES = [characterOperand, rowsAreTexts, writeNeedsFlatText, patternIsValid, searchOperandsFit];
