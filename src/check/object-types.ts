import type { StoredVersion } from '../adt/check-run.js';
import type { ObjectKind } from '../common/model.js';
import { ADT_TYPES, TYPE_CODES } from '../common/type-codes.js';
import type { SystemType } from '../config/settings.js';

export interface ObjectType {
  kind: ObjectKind;
  /** Left out for a type that only batches check. */
  tool?: string;
  /** As messages begin. */
  noun: string;
  /** As a sentence names it. */
  label: string;
  nameArgument: string;
  /** Left out for a type without source text. */
  sourceArgument?: string;
  /** What the tool's description adds. */
  hint?: string;
  /** Below the ADT root. A function module lies below its group. */
  collection: string;
  /** The first is the syntax check. A package or service binding is checked without naming one. */
  reporters: readonly (string | undefined)[];
  defaultVersion: 'active' | 'latest';
  /** The versions whose absence SAP is known to complain about, so that a clean report proves they exist. */
  missedVersions: readonly StoredVersion[];
  availableIn: readonly SystemType[];
  /** Its files cannot be sent, but SAP says more of the stored one than the offline engine of them. */
  prefersStored?: true;
}

export type ToolType = ObjectType & { tool: string };

const EVERYWHERE: readonly SystemType[] = ['onprem', 'cloud', 'legacy'];
const NOT_LEGACY: readonly SystemType[] = ['onprem', 'cloud'];
const USUAL = {
  reporters: ['abapCheckRun'],
  defaultVersion: 'latest',
  missedVersions: [],
  availableIn: EVERYWHERE,
} as const;
const WITHOUT_TOOL = { ...USUAL, nameArgument: 'name', availableIn: NOT_LEGACY };
/** Only files of these are checked, and only offline. */
const OF_FILES = { ...WITHOUT_TOOL, collection: '', availableIn: [] };

const TYPE_OF_KIND: Record<ObjectKind, ObjectType> = {
  access_control: {
    ...WITHOUT_TOOL,
    kind: 'access_control',
    noun: 'AccessControl',
    label: 'access control',
    sourceArgument: 'source_code',
    collection: 'acm/dcl/sources',
  },
  behavior_definition: {
    ...USUAL,
    kind: 'behavior_definition',
    tool: 'CheckBehaviorDefinition',
    noun: 'BehaviorDefinition',
    label: 'behavior definition',
    nameArgument: 'name',
    sourceArgument: 'source_code',
    collection: 'bo/behaviordefinitions',
    reporters: ['abapCheckRun', 'bdefImplementationCheck'],
    availableIn: NOT_LEGACY,
  },
  cds_type: { ...OF_FILES, kind: 'cds_type', noun: 'CdsType', label: 'CDS type' },
  class: {
    ...USUAL,
    kind: 'class',
    tool: 'CheckClass',
    noun: 'Class',
    label: 'class',
    nameArgument: 'class_name',
    sourceArgument: 'source_code',
    hint: 'After saving a change, pass version "latest".',
    collection: 'oo/classes',
    defaultVersion: 'active',
    missedVersions: ['active'],
  },
  data_element: {
    ...USUAL,
    kind: 'data_element',
    tool: 'CheckDataElement',
    noun: 'DataElement',
    label: 'data element',
    nameArgument: 'data_element_name',
    collection: 'ddic/dataelements',
    availableIn: NOT_LEGACY,
  },
  dictionary_view: { ...OF_FILES, kind: 'dictionary_view', noun: 'DictionaryView', label: 'classic view' },
  domain: {
    ...USUAL,
    kind: 'domain',
    tool: 'CheckDomain',
    noun: 'Domain',
    label: 'domain',
    nameArgument: 'domain_name',
    collection: 'ddic/domains',
    availableIn: NOT_LEGACY,
  },
  enhancement: { ...OF_FILES, kind: 'enhancement', noun: 'Enhancement', label: 'enhancement' },
  function_group: {
    ...USUAL,
    kind: 'function_group',
    tool: 'CheckFunctionGroup',
    noun: 'FunctionGroup',
    label: 'function group',
    nameArgument: 'function_group_name',
    sourceArgument: 'source_code',
    hint: 'Covers its modules; source_code replaces the frame program only.',
    collection: 'functions/groups',
  },
  function_module: {
    ...USUAL,
    kind: 'function_module',
    tool: 'CheckFunctionModule',
    noun: 'Function module',
    label: 'function module',
    nameArgument: 'function_module_name',
    sourceArgument: 'source_code',
    hint: 'A finding may lie in another module of the group: see its include.',
    collection: 'functions/groups',
    defaultVersion: 'active',
  },
  interface: {
    ...USUAL,
    kind: 'interface',
    tool: 'CheckInterface',
    noun: 'Interface',
    label: 'interface',
    nameArgument: 'interface_name',
    sourceArgument: 'source_code',
    collection: 'oo/interfaces',
  },
  lock_object: { ...OF_FILES, kind: 'lock_object', noun: 'LockObject', label: 'lock object' },
  message_class: { ...OF_FILES, kind: 'message_class', noun: 'MessageClass', label: 'message class' },
  metadata_extension: {
    ...USUAL,
    kind: 'metadata_extension',
    tool: 'CheckMetadataExtension',
    noun: 'MetadataExtension',
    label: 'metadata extension',
    nameArgument: 'name',
    sourceArgument: 'source_code',
    collection: 'ddic/ddlx/sources',
    availableIn: NOT_LEGACY,
  },
  package: {
    ...USUAL,
    kind: 'package',
    tool: 'CheckPackage',
    noun: 'Package',
    label: 'package',
    nameArgument: 'package_name',
    hint: 'Not its contents: use CheckObjects for those.',
    collection: 'packages',
    reporters: [undefined],
  },
  program: {
    ...USUAL,
    kind: 'program',
    tool: 'CheckProgram',
    noun: 'Program',
    label: 'program',
    nameArgument: 'program_name',
    sourceArgument: 'source_code',
    hint: 'An include is checked within its main program.',
    collection: 'programs/programs',
    missedVersions: ['active', 'inactive'],
    availableIn: ['onprem', 'legacy'],
  },
  scalar_function: { ...OF_FILES, kind: 'scalar_function', noun: 'ScalarFunction', label: 'scalar function' },
  search_help: { ...OF_FILES, kind: 'search_help', noun: 'SearchHelp', label: 'search help' },
  service_binding: {
    ...WITHOUT_TOOL,
    kind: 'service_binding',
    noun: 'ServiceBinding',
    label: 'service binding',
    collection: 'businessservices/bindings',
    reporters: [undefined],
    prefersStored: true,
  },
  service_definition: {
    ...WITHOUT_TOOL,
    kind: 'service_definition',
    noun: 'ServiceDefinition',
    label: 'service definition',
    sourceArgument: 'source_code',
    collection: 'ddic/srvd/sources',
  },
  structure: {
    ...USUAL,
    kind: 'structure',
    tool: 'CheckStructure',
    noun: 'Structure',
    label: 'structure',
    nameArgument: 'structure_name',
    sourceArgument: 'ddl_code',
    collection: 'ddic/structures',
    availableIn: NOT_LEGACY,
  },
  table: {
    ...USUAL,
    kind: 'table',
    tool: 'CheckTable',
    noun: 'Table',
    label: 'table',
    nameArgument: 'table_name',
    sourceArgument: 'ddl_code',
    collection: 'ddic/tables',
    reporters: ['abapCheckRun', 'tableStatusCheck'],
    availableIn: NOT_LEGACY,
  },
  table_type: {
    ...WITHOUT_TOOL,
    kind: 'table_type',
    noun: 'TableType',
    label: 'table type',
    collection: 'ddic/tabletypes',
  },
  transformation: {
    ...WITHOUT_TOOL,
    kind: 'transformation',
    noun: 'Transformation',
    label: 'transformation',
    sourceArgument: 'source_code',
    collection: 'xslt/transformations',
    prefersStored: true,
  },
  view: {
    ...USUAL,
    kind: 'view',
    tool: 'CheckView',
    noun: 'View',
    label: 'CDS view',
    nameArgument: 'view_name',
    sourceArgument: 'ddl_source',
    collection: 'ddic/ddl/sources',
  },
};

/** Those that can be named, and that SAP is asked about. */
export const OBJECT_TYPES: readonly ObjectType[] = Object.values(TYPE_OF_KIND).filter(({ collection }) => collection);
export const TOOL_TYPES = OBJECT_TYPES.filter((type): type is ToolType => type.tool !== undefined);

const OTHER_NAMES = new Map<string, ObjectKind>([
  ['ddl', 'view'],
  ['cds', 'view'],
  ['include', 'program'],
  ['prog/i', 'program'],
  ['report', 'program'],
  ['func', 'function_module'],
  ['fugr', 'function_group'],
  ['tabl', 'table'],
]);

export function typeOf(kind: ObjectKind): ObjectType {
  return TYPE_OF_KIND[kind];
}

export function isKind(name: string): name is ObjectKind {
  return Object.hasOwn(TYPE_OF_KIND, name);
}

/** Takes our name for a type in any spelling (`data-element`), or SAP's (`DTEL`, `DTEL/DE`). */
export function kindNamed(name: string): ObjectKind | undefined {
  const plain = name.toLowerCase().replace(/[\s_-]/g, '');
  const fits = ({ kind }: ObjectType): boolean =>
    [kind.replace('_', ''), ADT_TYPES[kind], TYPE_CODES[kind]].some((each) => each.toLowerCase() === plain);
  return OTHER_NAMES.get(plain) ?? OBJECT_TYPES.find(fits)?.kind;
}

export function supports(type: ObjectType, collections: ReadonlySet<string>): boolean {
  return collections.has(type.collection);
}
