// The statements whose operands rules ask about, in the notation of patterns.ts. abaplint's grammar has all others.
// A form replaces abaplint's statement of its name. Of two that begin alike, the earlier is tried first.

import { CALLS_FORMS } from './calls.js';
import { CLASSIC_FORMS } from './classic.js';
import { DATA_FORMS } from './data.js';
import { DEFINITIONS_FORMS } from './definitions.js';
import { FLOW_FORMS } from './flow.js';
import { STRINGS_FORMS } from './strings.js';
import { TABLES_FORMS } from './tables.js';

export { FRAGMENTS } from './fragments.js';

export const FORMS = {
  ...TABLES_FORMS,
  ...STRINGS_FORMS,
  ...DATA_FORMS,
  ...CALLS_FORMS,
  ...FLOW_FORMS,
  ...DEFINITIONS_FORMS,
  ...CLASSIC_FORMS,
};

export type FormName = keyof typeof FORMS;

/** abaplint's statements that our parsers and forms cover under other names, and those of screen flow logic. */
export const COVERED =
  /^(Data|ClassData|Type|Constant|Static)(Begin|End|Enum\w*|Mesh\w*)?$|^(Field\w*(?<!Group|s)|MethodDef|Events|Form|FormDefinition|FunctionModule|Call|Compute|Select|SelectLoop|With|WithLoop|\w+Cursor(?<!etCursor)|(Insert|Update|Modify|Delete|Merge)Database|\w+Entities|RaiseEntityEvent|GetPermissions|SetLocks|Public|Protected|Private|Program|FunctionPool|Nodes|At\w+|Include|(Interface|ClassDefinition)Load|End(If|Method|Loop|Class|Try|Case|Do|While|Interface|Form|Function|Select|At|With|Chain)|Dynpro\w+|Process\w+|Chain|CallSubscreen|Define|EndOfDefinition)$/;
