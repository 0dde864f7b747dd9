import type { StoredVersion } from '../adt/check-run.js';
import type { ObjectKind } from '../common/model.js';
import type { SystemType } from '../config/settings.js';

export interface ObjectType {
  kind: ObjectKind;
  tool: string;
  /** As messages begin. */
  noun: string;
  /** As a sentence names it. */
  label: string;
  nameArgument: string;
  /** Left out for a type without source text. */
  sourceArgument?: string;
  /** What the tool's description adds. */
  hint?: string;
  adtType: string;
  /** Below the ADT root. A function module lies below its group. */
  collection: string;
  /** The first is the syntax check. A package is checked without naming one. */
  reporters: readonly (string | undefined)[];
  defaultVersion: 'active' | 'latest';
  /** The versions whose absence SAP is known to complain about, so that a clean report proves they exist. */
  missedVersions: readonly StoredVersion[];
  availableIn: readonly SystemType[];
}

const EVERYWHERE: readonly SystemType[] = ['onprem', 'cloud', 'legacy'];
const NOT_LEGACY: readonly SystemType[] = ['onprem', 'cloud'];
const USUAL = {
  reporters: ['abapCheckRun'],
  defaultVersion: 'latest',
  missedVersions: [],
  availableIn: EVERYWHERE,
} as const;

const TYPE_OF_KIND: Record<ObjectKind, ObjectType> = {
  behavior_definition: {
    ...USUAL,
    kind: 'behavior_definition',
    tool: 'CheckBehaviorDefinition',
    noun: 'BehaviorDefinition',
    label: 'behavior definition',
    nameArgument: 'name',
    sourceArgument: 'source_code',
    adtType: 'BDEF/BDO',
    collection: 'bo/behaviordefinitions',
    reporters: ['abapCheckRun', 'bdefImplementationCheck'],
    availableIn: NOT_LEGACY,
  },
  class: {
    ...USUAL,
    kind: 'class',
    tool: 'CheckClass',
    noun: 'Class',
    label: 'class',
    nameArgument: 'class_name',
    sourceArgument: 'source_code',
    hint: 'After saving a change, pass version "latest".',
    adtType: 'CLAS/OC',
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
    adtType: 'DTEL/DE',
    collection: 'ddic/dataelements',
    availableIn: NOT_LEGACY,
  },
  domain: {
    ...USUAL,
    kind: 'domain',
    tool: 'CheckDomain',
    noun: 'Domain',
    label: 'domain',
    nameArgument: 'domain_name',
    adtType: 'DOMA/DD',
    collection: 'ddic/domains',
    availableIn: NOT_LEGACY,
  },
  function_group: {
    ...USUAL,
    kind: 'function_group',
    tool: 'CheckFunctionGroup',
    noun: 'FunctionGroup',
    label: 'function group',
    nameArgument: 'function_group_name',
    sourceArgument: 'source_code',
    hint: 'Covers its modules; source_code replaces the frame program only.',
    adtType: 'FUGR/F',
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
    adtType: 'FUGR/FF',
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
    adtType: 'INTF/OI',
    collection: 'oo/interfaces',
  },
  metadata_extension: {
    ...USUAL,
    kind: 'metadata_extension',
    tool: 'CheckMetadataExtension',
    noun: 'MetadataExtension',
    label: 'metadata extension',
    nameArgument: 'name',
    sourceArgument: 'source_code',
    adtType: 'DDLX/EX',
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
    adtType: 'DEVC/K',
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
    adtType: 'PROG/P',
    collection: 'programs/programs',
    missedVersions: ['active', 'inactive'],
    availableIn: ['onprem', 'legacy'],
  },
  structure: {
    ...USUAL,
    kind: 'structure',
    tool: 'CheckStructure',
    noun: 'Structure',
    label: 'structure',
    nameArgument: 'structure_name',
    sourceArgument: 'ddl_code',
    adtType: 'TABL/DS',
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
    adtType: 'TABL/DT',
    collection: 'ddic/tables',
    reporters: ['abapCheckRun', 'tableStatusCheck'],
    availableIn: NOT_LEGACY,
  },
  view: {
    ...USUAL,
    kind: 'view',
    tool: 'CheckView',
    noun: 'View',
    label: 'CDS view',
    nameArgument: 'view_name',
    sourceArgument: 'ddl_source',
    adtType: 'DDLS/DF',
    collection: 'ddic/ddl/sources',
  },
};

export const OBJECT_TYPES: readonly ObjectType[] = Object.values(TYPE_OF_KIND);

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
  const fits = ({ kind, adtType }: ObjectType): boolean =>
    [kind.replace('_', ''), adtType.toLowerCase(), adtType.toLowerCase().slice(0, 4)].includes(plain);
  return OTHER_NAMES.get(plain) ?? OBJECT_TYPES.find(fits)?.kind;
}

export function supports(type: ObjectType, collections: ReadonlySet<string>): boolean {
  return collections.has(type.collection);
}
