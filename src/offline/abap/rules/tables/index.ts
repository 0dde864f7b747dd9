import { indexNeedsIndexTable, sortNeedsUnsortedTable } from './categories.js';
import { assigningNeedsFieldSymbol, inlineRowNeedsType, inNeedsRanges, rowNeedsTarget } from './targets.js';

export const TABLES_RULES = [
  indexNeedsIndexTable,
  sortNeedsUnsortedTable,
  rowNeedsTarget,
  inlineRowNeedsType,
  assigningNeedsFieldSymbol,
  inNeedsRanges,
];
