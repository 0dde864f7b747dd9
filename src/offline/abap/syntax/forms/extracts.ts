import type { Notation } from './form.js';

/** Extracts and logical databases. */
export const EXTRACTS_FORMS = {
  FieldGroup: { syntax: '@standard FIELD-GROUPS name:label=unknown', place: 'outside methods' },
  InsertFieldGroup: '@standard INSERT { field:data/flat } INTO group:data',
  Extract: '@standard EXTRACT [ group:data ]',
  LoopExtract: '@standard LOOP',
  Get: {
    syntax: '@standard @obsolete GET node:data [ LATE ] [ FIELDS { field:unread } ]',
    place: 'outside all blocks',
  },
  Put: '@standard PUT node:data',
  Reject: '@standard @obsolete REJECT [ node:data/text ]',
  Stop: '@standard @obsolete STOP',
  Infotypes: `@standard @obsolete INFOTYPES number:word
    << NAME name:label=unknown/<=20 | OCCURS size:word | MODE mode:word | VALID FROM value:data TO value:data | AS PERSON TABLE >>`,
  LoopAtDatabaseTable: '@standard @obsolete LOOP AT table:name VERSION name:data',
} satisfies Record<string, Notation>;
