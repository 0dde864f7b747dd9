import { blankBetweenTokens, literalLength } from './blanks.js';
import { globalSource, statementInClass } from './placement.js';
import { laterRelease, notInCloud } from './releases.js';

export const SOURCE_RULES = [
  laterRelease,
  notInCloud,
  blankBetweenTokens,
  literalLength,
  statementInClass,
  globalSource,
];
