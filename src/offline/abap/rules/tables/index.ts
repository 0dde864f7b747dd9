import { collectAddsNumbers, indexNeedsIndexTable, sortAsTextNeedsText, sortNeedsUnsortedTable } from './categories.js';
import { filterUsesKey, keyExists, keyIsCovered } from './keys.js';
import { currentRowNeedsLoop, groupIsBound, groupLevelNeedsLoop, loopKeepsItsTable } from './loops.js';
import {
  assigningNeedsFieldSymbol,
  inlineRowNeedsType,
  inNeedsRanges,
  pointerNeedsLastingTable,
  rowNeedsTarget,
} from './targets.js';

export const TABLES_RULES = [
  indexNeedsIndexTable,
  sortNeedsUnsortedTable,
  sortAsTextNeedsText,
  collectAddsNumbers,
  keyExists,
  keyIsCovered,
  filterUsesKey,
  loopKeepsItsTable,
  currentRowNeedsLoop,
  groupLevelNeedsLoop,
  groupIsBound,
  rowNeedsTarget,
  inlineRowNeedsType,
  pointerNeedsLastingTable,
  assigningNeedsFieldSymbol,
  inNeedsRanges,
];
