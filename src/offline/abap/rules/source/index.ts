import { blankBetweenTokens, literalLength } from './blanks.js';
import { globalSource, statementInClass } from './placement.js';
import { laterRelease } from './releases.js';

export const SOURCE_RULES = [laterRelease, blankBetweenTokens, literalLength, statementInClass, globalSource];
