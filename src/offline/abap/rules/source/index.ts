import { blankBetweenTokens, literalLength } from './blanks.js';
import { globalSource, statementInClass } from './placement.js';

export const SOURCE_RULES = [blankBetweenTokens, literalLength, statementInClass, globalSource];
