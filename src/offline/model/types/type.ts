// The types of ABAP, of the dictionary and of CDS. Names of components and keys are in upper case.

import type { UnseenObject } from '../../../common/model.js';
import type { Span } from '../../parsing/token.js';

export type Type = Unknown | Elementary | Generic | Enumeration | Structure | Table | DataReference | ObjectReference;

/** No rule says anything about a value of this type. */
export interface Unknown {
  kind: 'unknown';
  /** What would have to be seen. Left out when a fault was reported already. */
  cause?: Cause;
  /** Set where it stands for what our declaration of one of SAP's objects leaves out. */
  gap?: Gap;
}

export interface Cause extends UnseenObject {
  /** What the reader is told instead of the object's name, such as the member that is not known. */
  title?: string;
}

export interface Gap {
  /** What stands before a member's name, as in "VBAK-". */
  prefix: string;
  /** No code that we know of names a member that is left out. */
  isSmall?: boolean;
  /** Fields that only some releases have. They may be named, and clash with no other field. */
  varying?: string[];
  /** Members that no release has, each with the object that has it, if any. */
  lacks?: Map<string, string | undefined>;
}

export type Base =
  | 'b'
  | 's'
  | 'i'
  | 'int8'
  | 'p'
  | 'decfloat16'
  | 'decfloat34'
  | 'f'
  | 'c'
  | 'n'
  | 'd'
  | 't'
  | 'x'
  | 'string'
  | 'xstring'
  | 'utclong';

export interface Elementary {
  kind: 'elementary';
  base: Base;
  /** Of c, n, p and x only. Left out where the type is generic; NaN where it is fixed but not known. */
  length?: number;
  decimals?: number;
  /** The dictionary's built-in type as DDL spells it, in upper case: CHAR, CURR, CLNT. */
  dictionary?: string;
  /** Set where the catalog has the size from inference or memory. */
  isInferred?: boolean;
}

export interface Generic {
  kind: 'generic';
  name: 'any' | 'data' | 'simple' | 'clike' | 'csequence' | 'numeric' | 'decfloat' | 'xsequence' | 'any structure';
}

export interface Enumeration {
  kind: 'enumeration';
  /** With its class, so that it tells the type from all others. */
  name: string;
  base: Type;
}

export interface Component {
  name: string;
  /** Where ABAP declares it. */
  at?: Span;
  type: Type;
}

export interface Structure {
  kind: 'structure';
  name?: string;
  /** The class or interface that declares that name. */
  owner?: string;
  /** In order, with those of included structures among them. */
  components: Component[];
  /** Further names for some of the components together: INCLUDE … AS, or RAP's %tky. */
  groups?: Component[];
  /** Set when it may have components that are not listed. */
  open?: Unknown;
  /** Its names are known but not their order, as with RAP's derived types: whether it fits another is unknown. */
  hasUnknownLayout?: boolean;
}

export interface Key {
  /** `default` is the standard key. TABLE_LINE is the whole row. */
  components: string[] | 'default' | 'empty';
  /** Left out where it is generic. */
  unique?: boolean;
}

export interface SecondaryKey extends Key {
  name: string;
  category: 'sorted' | 'hashed';
}

export interface Table {
  kind: 'table';
  name?: string;
  /** The class or interface that declares that name. */
  owner?: string;
  category: 'standard' | 'sorted' | 'hashed' | 'index' | 'any';
  /** Left out where it is generic. */
  row?: Type;
  /** Left out where it is generic. */
  key?: Key | 'unknown';
  /** Another name of the primary key. */
  keyAlias?: string;
  secondaryKeys: SecondaryKey[] | 'unknown';
  hasHeaderLine?: boolean;
}

export interface DataReference {
  kind: 'data_reference';
  target: Type;
}

export interface ObjectReference {
  kind: 'object_reference';
  /** Of a class or interface, or OBJECT. */
  name: string;
  /** The program or class pool, if the class is a local one. */
  pool?: string;
}

export const UNKNOWN: Unknown = { kind: 'unknown' };

export function unseen(name: string, use: UnseenObject['use']): Unknown {
  return { kind: 'unknown', cause: { name, use } };
}

/** What a partial declaration of this object leaves out. */
export function gapIn(
  name: string,
  use: UnseenObject['use'],
  prefix: string,
  grade?: string,
  known?: Pick<Gap, 'varying' | 'lacks'>,
): Unknown {
  return { ...unseen(name, use), gap: { prefix, isSmall: grade === 'common', ...known } };
}

/** Why something made of two parts may have more members. What one is known to lack, the other may have. */
export function eitherOpen(one: Unknown | undefined, other: Unknown | undefined): Unknown | undefined {
  return one?.gap && other ? { ...one, gap: { ...one.gap, lacks: undefined } } : (one ?? other);
}

/** A type that the catalog does not state. Nothing is missing until code names a member of it. */
export const UNSTATED: Unknown = { kind: 'unknown', gap: { prefix: '' } };

export function elementary(base: Base, length?: number, decimals?: number): Elementary {
  return {
    kind: 'elementary',
    base,
    length,
    decimals: base === 'p' && length !== undefined ? (decimals ?? 0) : undefined,
  };
}

export function generic(name: Generic['name']): Generic {
  return { kind: 'generic', name };
}

export function standardTable(row: Type, components: Key['components'] = 'default'): Table {
  return { kind: 'table', category: 'standard', row, key: { components, unique: false }, secondaryKeys: [] };
}

export function rangeTable(type: Type): Table {
  const components = [
    { name: 'SIGN', type: elementary('c', 1) },
    { name: 'OPTION', type: elementary('c', 2) },
    { name: 'LOW', type },
    { name: 'HIGH', type },
  ];
  return standardTable({ kind: 'structure', components });
}

export function componentOf({ components, groups }: Structure, name: string): Type | undefined {
  return (components.find((each) => each.name === name) ?? groups?.find((each) => each.name === name))?.type;
}

export const INTEGER = elementary('i');
export const STRING = elementary('string');
export const XSTRING = elementary('xstring');
export const FLAG = elementary('c', 1);
export const ANY = generic('any');
