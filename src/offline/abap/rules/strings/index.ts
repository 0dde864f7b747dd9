import { characterOperand, rowsAreTexts, writeNeedsFlatText } from './operands.js';
import { patternIsValid, resultsHaveTheirType } from './patterns.js';

export const STRINGS_RULES = [characterOperand, rowsAreTexts, writeNeedsFlatText, patternIsValid, resultsHaveTheirType];
