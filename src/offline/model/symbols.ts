// What declarations make. Names are in upper case.
import type { Span } from '../parsing/token.js';
import type { Table, Type, Unknown } from './types/type.js';

export type Visibility = 'public' | 'protected' | 'private';

interface Declared {
  name: string;
  /** Left out for what ABAP itself declares. */
  at?: Span;
  /** Of a member only. */
  owner?: ClassSymbol;
  visibility?: Visibility;
  isStatic?: boolean;
}

export interface Variable extends Declared {
  kind: 'variable';
  type: Type;
  role: 'data' | 'constant' | 'field_symbol' | 'parameter';
  /** Why nothing may write to it, as in "it is a constant". */
  immutable?: string;
  /** With the addition READ-ONLY. */
  isReadOnly?: boolean;
  /** A constant's, where it is a literal. */
  value?: string;
  parameter?: Parameter;
  /** The table whose groups it stands for in LOOP … GROUP BY. */
  members?: Table;
  /** Declared with TABLES, so it has the name of a database table. */
  isWorkArea?: boolean;
  /** Declared inline by a FOR expression, which lets later ones use the name again. */
  isHelper?: boolean;
}

export interface TypeSymbol extends Declared {
  kind: 'type';
  type: Type;
}

export interface Parameter {
  name: string;
  at?: Span;
  section: 'IMPORTING' | 'EXPORTING' | 'CHANGING' | 'RETURNING' | 'USING' | 'TABLES';
  type: Type;
  byValue: boolean;
  optional: boolean;
  hasDefault?: boolean;
  /** Typed with STRUCTURE, so it takes data of other types too. */
  isCast?: boolean;
  isUntyped?: boolean;
}

export interface HandledEvent {
  isStatic: boolean;
  /** A reference to the class or interface behind OF. */
  sender: Type;
}

export interface Signature {
  parameters: Parameter[];
  preferred?: string;
  raising: ClassReference[];
  /** Of an event handler, where its event is seen. */
  event?: HandledEvent;
  /** The classic ones. */
  exceptions: string[];
  /** Of a function module that other systems can call. */
  isRemote?: boolean;
  /** Set when it may have parameters that are not listed. */
  open?: Unknown;
  /** As that of a class. */
  enhanced?: Unknown;
}

export interface Method extends Declared {
  kind: 'method' | 'event';
  owner: ClassSymbol;
  isAbstract?: boolean;
  isFinal?: boolean;
  isRedefinition?: boolean;
  /** With DEFAULT IGNORE or DEFAULT FAIL, so it needs no body. */
  isOptional?: boolean;
  isForTesting?: boolean;
  isHandler?: boolean;
  /** With AMDP OPTIONS READ-ONLY. */
  isReadOnly?: boolean;
  signature(): Signature;
}

export interface Alias extends Declared {
  kind: 'alias';
  owner: ClassSymbol;
  /** As in INTERFACE~MEMBER. */
  target: string;
}

export type Member = Variable | TypeSymbol | Method | Alias;

/** Resolved when it is asked for, because definitions refer to each other. */
export interface ClassReference {
  name: string;
  resolve(): ClassSymbol | Unknown;
}

export interface Implemented extends ClassReference {
  at: Span;
  isPartial: boolean;
  abstractMethods: string[] | 'all';
  finalMethods: string[] | 'all';
}

export interface ClassSymbol {
  kind: 'class' | 'interface';
  name: string;
  at: Span;
  /** The program or class pool of a local one. */
  pool?: string;
  parent?: ClassReference;
  interfaces: Implemented[];
  members: Map<string, Member>;
  friends: string[];
  /** Left out where the superclass decides. */
  creation?: Visibility;
  isAbstract?: boolean;
  isFinal?: boolean;
  isForTesting?: boolean;
  /** With SHARED MEMORY ENABLED. */
  isShared?: boolean;
  /** The root entity behind FOR BEHAVIOR OF. */
  behavior?: string;
  /** It stands behind FOR EVENTS OF instead. */
  isForEvents?: boolean;
  /** One of our declarations of SAP's own, which leave out how parameters are passed. */
  isStandard?: boolean;
  /** Set when it may have members that are not listed. */
  open?: Unknown;
  /** Set when it may have members that are not listed, under a name that `mayBeAdded`. */
  enhanced?: Unknown;
  /** Only a stub names its superclass. */
  mayHaveOtherAncestors?: boolean;
  /** Although it is open, none of its methods is left out. */
  hasAllMethods?: boolean;
  /** Found at its implementation: where that begins, and its methods by their full names. */
  body?: { at: Span; methods: Map<string, Span> };
}

export function resultOf(signature: Signature | undefined): Parameter | undefined {
  return signature?.parameters.find(({ section }) => section === 'RETURNING');
}

export function openSignature(open: Unknown): Signature {
  return { parameters: [], raising: [], exceptions: [], open };
}

/** Whether it looks like what a customer's or an add-on's enhancement adds: ZZ_RUN, IV_ZFLAG, GET_ZZDATE, /ABC/RUN. */
export function mayBeAdded(name: string): boolean {
  return /^[YZ/]|^[A-Z]{1,3}_Z|_(ZZ|YY)|_[YZ]_/.test(name);
}

const SECTIONS: Visibility[] = ['private', 'protected', 'public'];

export function isWider(one: Visibility, other: Visibility): boolean {
  return SECTIONS.indexOf(one) > SECTIONS.indexOf(other);
}
