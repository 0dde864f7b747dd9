import { ROOT } from './answers.js';

const RELEASES = ['7.40', '7.50', 'modern'];

const kind = (path, label, root, since = '7.40', documentType?) => ({ path, label, root, since, documentType });

/** A kind with a `documentType` has no source: its unsaved form is its XML document. */
export const KINDS = {
  'CLAS/OC': kind('/oo/classes', 'CLASS', 'class:abapClass'),
  'INTF/OI': kind('/oo/interfaces', 'INTERFACE', 'intf:abapInterface'),
  'PROG/P': kind('/programs/programs', 'PROGRAM', 'program:abapProgram'),
  'PROG/I': kind('/programs/includes', 'INCLUDE', 'include:abapInclude'),
  'FUGR/F': kind('/functions/groups', 'FUNCTION GROUP', 'group:abapFunctionGroup'),
  'FUGR/FF': kind('/fmodules', 'FUNCTION MODULE', 'fmodule:abapFunctionModule'),
  'FUGR/I': kind('/includes', 'INCLUDE', 'finclude:abapFunctionGroupInclude'),
  'DDLS/DF': kind('/ddic/ddl/sources', 'DDL SOURCE', 'ddl:ddlSource'),
  'DDLX/EX': kind('/ddic/ddlx/sources', 'METADATA EXTENSION', 'ddlx:ddlxSource', 'modern'),
  'BDEF/BDO': kind('/bo/behaviordefinitions', 'BEHAVIOR DEFINITION', 'blue:blueSource', 'modern'),
  'TABL/DT': kind('/ddic/tables', 'TABLE', 'blue:blueSource', 'modern'),
  'TABL/DS': kind('/ddic/structures', 'STRUCTURE', 'blue:blueSource', '7.50'),
  'DOMA/DD': kind('/ddic/domains', 'DOMAIN', 'doma:domain', 'modern', 'domains.v2'),
  'DTEL/DE': kind('/ddic/dataelements', 'DATA ELEMENT', 'blue:wbobj', '7.50', 'dataelements.v2'),
  'SRVD/SRV': kind('/ddic/srvd/sources', 'SERVICE DEFINITION', 'srvd:srvdSource', 'modern'),
  'SRVB/SVB': kind(
    '/businessservices/bindings',
    'SERVICE BINDING',
    'srvb:serviceBinding',
    'modern',
    'businessservices.servicebinding.v2',
  ),
  'DCLS/DL': kind('/acm/dcl/sources', 'DCL SOURCE', 'dcl:dclSource', '7.50'),
  'TTYP/DA': kind('/ddic/tabletypes', 'TABLE TYPE', 'ttyp:tableType', 'modern', 'tabletype.v1'),
  'XSLT/VT': kind('/xslt/transformations', 'TRANSFORMATION', 'trans:transformation', '7.50'),
  'TYPE/DG': kind('/ddic/typegroups', 'TYPE GROUP', 'atypgr:abapTypeGroup', 'modern'),
  'DEVC/K': kind('/packages', 'PACKAGE', 'pak:package', '7.40', 'packages.v2'),
};

export const inGroup = (type) => type === 'FUGR/FF' || type === 'FUGR/I';
export const encodeName = (name) => encodeURIComponent(name).toLowerCase();

const TYPE_AT = new Map(Object.entries(KINDS).flatMap(([type, { path }]) => (inGroup(type) ? [] : [[path, type]])));
const ADDRESS = new RegExp(
  `^${ROOT}(${[...TYPE_AT.keys()].join('|')})/([^/]+)(?:(?<=/groups/[^/]+)/(fmodules|includes)/([^/]+))?(/.*)?$`,
);

function uriOf({ type, name, group }) {
  if (inGroup(type)) return `${uriOf({ type: 'FUGR/F', name: group })}${KINDS[type].path}/${encodeName(name)}`;
  const path = KINDS[type]?.path ?? `/vit/wb/object_type/${type.replace('/', '').toLowerCase()}/object_name`;
  return `${ROOT}${path}/${encodeName(name)}`;
}

const versionsOf = (value) => (typeof value === 'string' ? { active: value } : value);

export class Repository {
  objects = new Map();
  #members = new Map();

  constructor(readonly release) {}

  supports(type) {
    return RELEASES.indexOf(KINDS[type].since) <= RELEASES.indexOf(this.release);
  }

  /** Replaces an object of the same name, and creates its package and group where they are missing. */
  add({ active, inactive, includes = {}, ...rest }) {
    const type = Object.keys(KINDS).find((known) => known.startsWith(`${rest.type}/`)) ?? rest.type;
    const object = { ...rest, type, name: rest.name.toUpperCase(), group: rest.group?.toUpperCase() };
    const group = inGroup(type) ? this.#ensure({ type: 'FUGR/F', name: rest.group, package: rest.package }) : undefined;
    object.package = (group?.package ?? rest.package ?? (type === 'DEVC/K' ? undefined : '$TMP'))?.toUpperCase();
    if (object.package) this.#ensure({ type: 'DEVC/K', name: object.package });
    object.uri = uriOf(object);
    const sound = type === 'PROG/P' ? `REPORT ${object.name}.\n` : '';
    object.main = { active: active ?? (inactive === undefined ? sound : undefined), inactive };
    object.includes = Object.fromEntries(Object.entries(includes).map(([name, value]) => [name, versionsOf(value)]));
    object.mainPrograms = (rest.mainPrograms ?? []).map((name) => uriOf({ type: 'PROG/P', name }));
    this.objects.set(object.uri, object);
    for (const owner of group ? [group.uri] : object.mainPrograms) {
      this.#members.set(owner, (this.#members.get(owner) ?? new Set()).add(object.uri));
    }
    return object;
  }

  #ensure(object) {
    return this.find(object) ?? this.add(object);
  }

  find(object) {
    return this.objects.get(uriOf(object));
  }

  /** The modules and includes of a function group, or the includes of a program. */
  membersOf({ uri }) {
    return [...(this.#members.get(uri) ?? [])].map((member) => this.objects.get(member));
  }

  filter(test) {
    return [...this.objects.values()].filter(test);
  }

  /** What a path names, whether or not it exists; undefined where this release cannot map it. */
  locate(path) {
    const [, collection, first, memberKind, member, rest = ''] = ADDRESS.exec(path.toLowerCase()) ?? [];
    if (!collection || !this.supports(TYPE_AT.get(collection))) return undefined;
    const decode = (name) => decodeURIComponent(name).toUpperCase();
    const address = member
      ? { type: memberKind === 'fmodules' ? 'FUGR/FF' : 'FUGR/I', name: decode(member), group: decode(first) }
      : { type: TYPE_AT.get(collection), name: decode(first) };
    const uri = uriOf(address);
    const readAsStructure = this.release === '7.50' && address.type === 'TABL/DS';
    const table = readAsStructure ? this.find({ ...address, type: 'TABL/DT' }) : undefined;
    return { ...address, uri, rest, object: this.objects.get(uri) ?? (table && { ...table, uri }) };
  }
}

/** Each piece of text of an object, with its URI. */
export const partsOf = (object) => [
  { uri: KINDS[object.type]?.documentType ? object.uri : `${object.uri}/source/main`, ...object.main },
  ...Object.entries(object.includes).map(([name, part]) => ({ uri: `${object.uri}/includes/${name}`, name, ...part })),
];

export const hasDraft = (object) => partsOf(object).some((part) => part.inactive !== undefined);
export const textOf = (part, version) => (version === 'active' ? part.active : (part.inactive ?? part.active));
