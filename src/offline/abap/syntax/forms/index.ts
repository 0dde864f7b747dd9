// Every statement that has no parser of its own. Of two forms that begin alike, the earlier is tried first.

import { CALLS_FORMS } from './calls.js';
import { DATA_FORMS } from './data.js';
import { DEFINITIONS_FORMS } from './definitions.js';
import { DIALOGS_FORMS } from './dialogs.js';
import { EXTRACTS_FORMS } from './extracts.js';
import { FLOW_FORMS } from './flow.js';
import type { Notation } from './form.js';
import { LISTS_FORMS } from './lists.js';
import { PROGRAMS_FORMS } from './programs.js';
import { SELECTION_SCREENS_FORMS } from './selection-screens.js';
import { STORAGE_FORMS } from './storage.js';
import { STRINGS_FORMS } from './strings.js';
import { SYSTEM_FORMS } from './system.js';
import { TABLES_FORMS } from './tables.js';

export const FORMS = {
  // Before Free, Sort and At, which would take an addition for an operand.
  FreeMemory: { syntax: '@standard FREE MEMORY ( ID id:data/field | @obsolete )', instead: 'Add ID.' },
  SortExtract:
    '@standard SORT @keyword << STABLE | $direction | BY { ( field:dynamic | field:data ) [ $direction ] } >>',
  AtListEvent: {
    syntax: '@standard AT ( LINE-SELECTION | USER-COMMAND | key:functionKey )',
    place: 'outside all blocks',
  },
  ...SELECTION_SCREENS_FORMS,
  ...TABLES_FORMS,
  ...STRINGS_FORMS,
  ...DATA_FORMS,
  ...CALLS_FORMS,
  ...FLOW_FORMS,
  ...DEFINITIONS_FORMS,
  ...LISTS_FORMS,
  ...DIALOGS_FORMS,
  ...STORAGE_FORMS,
  ...PROGRAMS_FORMS,
  ...SYSTEM_FORMS,
  ...EXTRACTS_FORMS,
} satisfies Record<string, Notation>;

export type FormName = keyof typeof FORMS;
