import { collectAddsNumbers, indexNeedsIndexTable, sortKeyFits, sortNeedsUnsortedTable } from './categories.js';
import { componentsAreFixed, providedTablesFit } from './components.js';
import { filterUsesKey, lookupUsesKey, whereUsesKey } from './filters.js';
import { groupedTableStays, groupIsBound, groupKeyIsComplete } from './groups.js';
import { keyIsNotWritten, keyStaysUnchanged } from './key-changes.js';
import { keyExists, keyIsCovered, orderNeedsKey } from './keys.js';
import { currentRowNeedsLoop, groupLevelNeedsLoop, loopKeepsItsTable } from './loops.js';
import { meshPathStandsAlone } from './meshes.js';
import { rangeFitsTable } from './ranges.js';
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
  sortKeyFits,
  collectAddsNumbers,
  keyExists,
  keyIsCovered,
  keyStaysUnchanged,
  orderNeedsKey,
  filterUsesKey,
  lookupUsesKey,
  whereUsesKey,
  loopKeepsItsTable,
  currentRowNeedsLoop,
  groupLevelNeedsLoop,
  groupIsBound,
  rowNeedsTarget,
  inlineRowNeedsType,
  pointerNeedsLastingTable,
  assigningNeedsFieldSymbol,
  inNeedsRanges,
  rangeFitsTable,
  keyIsNotWritten,
  groupKeyIsComplete,
  groupedTableStays,
  componentsAreFixed,
  providedTablesFit,
  meshPathStandsAlone,
];
