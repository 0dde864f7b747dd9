// The statements whose operands rules ask about, in the notation of patterns.ts. rare.ts and abaplint's grammar have all others.
// Of two forms that begin alike, the earlier is tried first.

import { CALLS_FORMS } from './calls.js';
import { CLASSIC_FORMS } from './classic.js';
import { DATA_FORMS } from './data.js';
import { DEFINITIONS_FORMS } from './definitions.js';
import { FLOW_FORMS } from './flow.js';
import { STRINGS_FORMS } from './strings.js';
import { TABLES_FORMS } from './tables.js';

export { FRAGMENTS } from './fragments.js';

export const FORMS = {
  // Before Free and Sort, which would take an addition for an operand.
  FreeMemory: '@standard FREE MEMORY [ ID id:source ]',
  SortExtract: '@standard SORT << STABLE | $direction >> [ BY { ( field:dynamic | field:data ) [ $direction ] } ]',
  ...TABLES_FORMS,
  ...STRINGS_FORMS,
  ...DATA_FORMS,
  ...CALLS_FORMS,
  ...FLOW_FORMS,
  ...DEFINITIONS_FORMS,
  ...CLASSIC_FORMS,
};

export type FormName = keyof typeof FORMS;
