// The syntax tree of a behavior definition. Keywords are kept in upper case, with the token that begins them.
import type { Fault } from '../../parsing/cursor.js';
import type { Span, Token } from '../../parsing/token.js';

export type Kind = 'managed' | 'unmanaged' | 'projection' | 'interface' | 'abstract' | 'extension';

/** Such as INTERNAL, FEATURES:INSTANCE or LOCK MASTER. */
export type Keywords = Map<string, Token>;

export interface Typing {
  /** A type, an entity or $SELF. */
  name: Token;
  form: 'flat' | 'deep' | 'deep table' | 'entity';
}

/** A determination or validation that a determine action runs. */
export interface Assigned {
  kind: 'determination' | 'validation';
  entity?: Token;
  name: Token;
}

export interface Operation {
  kind: 'standard' | 'action' | 'function' | 'determination' | 'validation' | 'event' | 'association' | 'key';
  /** Of a standard operation, its keyword. */
  name: Token;
  keywords: Keywords;
  /** The name behind AS or ABBREVIATION. */
  alias?: Token;
  parameter?: Typing;
  result?: Typing;
  /** The triggering fields, or those of a key. */
  fields: Token[];
  assigned: Assigned[];
  /** Of an association. */
  create?: Operation;
  /** Of a default function, the operation that it is for. A create by association has none. */
  owner?: Operation;
  /** The key of a key function, or the event that one is derived from. */
  basis?: Token;
}

export interface FieldControl {
  keywords: Keywords;
  fields: Token[];
}

export interface Mapping {
  type: Token;
  control?: Token;
  /** DEEP, EXTEND, CORRESPONDING, EXTENSIBLE and SUB. */
  keywords: Keywords;
  except: Token[];
  /** A parameter has no `own` field. */
  pairs: { own?: Token; other: Token; control?: Token }[];
}

/** What a side effect names: associations, then a member of the entity they lead to. */
export interface Reference {
  kind: 'field' | 'action' | 'function' | 'event' | 'entity' | 'member';
  path: Token[];
  name?: Token;
  /** The keyword that its definition must have. */
  needs?: string;
}

export interface EntityBehavior {
  name: Token;
  form: 'define' | 'extend' | 'scalar';
  alias?: Token;
  /** The interface's view of an entity that an extension adds. */
  using?: Token;
  keywords: Keywords;
  /** What a characteristic names, by its keywords. */
  named: Map<string, Token>;
  classes: Token[];
  groups: Token[];
  /** The keywords of each operation and field control that stands in a group. */
  grouped: Set<Keywords>;
  operations: Operation[];
  fieldControls: FieldControl[];
  mappings: Mapping[];
  sideEffects: Reference[];
}

export interface Definition {
  kind?: Kind;
  at?: Token;
  keywords: Keywords;
  strict: number;
  /** The interface that an extension goes through. */
  using?: Token;
  classes: Token[];
  foreign: { name: Token; alias?: Token }[];
  contexts: Token[];
  /** Names that are not looked into. */
  skipped: Span[];
  /** The context that privileged mode disables. */
  disabled?: Token;
  entities: EntityBehavior[];
  faults: Fault[];
}

export function newOperation(kind: Operation['kind'], name: Token, keywords: Keywords = new Map()): Operation {
  return { kind, name, keywords, fields: [], assigned: [] };
}
