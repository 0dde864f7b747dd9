// A table or structure, whether it comes as DDL or as XML.
import { childText, descendants, type XmlElement } from '../../common/xml.js';
import type { Annotation } from '../parsing/annotations.js';
import type { Fault } from '../parsing/cursor.js';
import type { Part, Span, Token } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import { parseTable } from './table-source.js';
import { type Typing, xmlTyping } from './typing.js';
import { placeIn, rowsOf, xmlOf } from './xml-file.js';

export interface ForeignKey {
  table: Token;
  /** Each field of the check table, with the table and field that it is compared with, unless that is a literal. */
  pairs: { field: Token; partner: Token[] }[];
}

export interface Field {
  /** Of an include, the name of its group or nothing. */
  name: string;
  at: Span;
  key: boolean;
  type: Typing;
  include?: boolean;
  suffix?: string;
  notNull?: boolean;
  /** Of DDL only, as are the two below. */
  boxed?: Token;
  foreignKey?: ForeignKey;
  annotations?: Annotation[];
  /** The field that holds the currency or unit. */
  reference?: { table: string; field: string; at: Span };
}

export interface TableDefinition {
  name: string;
  at: Span;
  isTable: boolean;
  /** What an append structure is appended to. */
  appendsTo?: string;
  /** The enhancement category, in the words of DDL. */
  category?: string;
  isTemporary?: boolean;
  /** The fields of the secondary indexes. */
  indexed?: { name: string; at: Span }[];
  /** Of DDL only. */
  annotations?: Annotation[];
  fields: Field[];
  faults: Fault[];
}

/** In the order of their numbers in the XML. */
export const CATEGORIES =
  'NOT_CLASSIFIED NOT_EXTENSIBLE EXTENSIBLE_CHARACTER EXTENSIBLE_CHARACTER_NUMERIC EXTENSIBLE_ANY';

function xmlFields(root: XmlElement, part: Part): Field[] {
  return rowsOf(root, 'DD03P_TABLE').flatMap((row): Field[] => {
    const text = (tag: string): string => childText(row, tag).toUpperCase();
    // Such a row repeats a field of an included or nested structure.
    if (Number(text('ADMINFIELD')) || Number(text('DEPTH'))) return [];
    const name = text('FIELDNAME');
    const at = placeIn(part, row, 'FIELDNAME');
    const place = (tag: string): Span => (text(tag) ? placeIn(part, row, tag) : at);
    const key = text('KEYFLAG') === 'X';
    if (name.startsWith('.')) {
      const type = { at: place('PRECFIELD'), name: text('PRECFIELD'), isBuiltIn: false };
      const suffix = /^\.INCLU-(?!-AP)(.*)/.exec(name)?.[1];
      return [{ name: text('GROUPNAME'), at, key, type, include: true, suffix }];
    }
    const field = text('REFFIELD');
    const reference = field ? { table: text('REFTABLE'), field, at: place('REFFIELD') } : undefined;
    return [{ name, at, key, type: xmlTyping(row, 'ROLLNAME', place), reference, notNull: text('NOTNULL') === 'X' }];
  });
}

function fromXml(part: Part): TableDefinition | undefined {
  const root = xmlOf(part);
  const header = root && descendants(root, 'DD02V')[0];
  if (!header) return undefined;
  const category = childText(header, 'TABCLASS');
  return {
    name: childText(header, 'TABNAME').toUpperCase(),
    at: placeIn(part, header, 'TABNAME'),
    isTable: /^(TRANSP|POOL|CLUSTER)$/.test(category),
    appendsTo: category === 'APPEND' ? childText(header, 'SQLTAB').toUpperCase() : undefined,
    category: CATEGORIES.split(' ')[Number(childText(header, 'EXCLASS'))],
    isTemporary: childText(header, 'IS_GTT') === 'X',
    indexed: rowsOf(root, 'DD17V').flatMap((row) => {
      const name = childText(row, 'FIELDNAME').toUpperCase();
      return name ? [{ name, at: placeIn(part, row, 'FIELDNAME') }] : [];
    }),
    fields: xmlFields(root, part),
    faults: [],
  };
}

const definitions = new WeakMap<Part, TableDefinition | undefined>();

/** Undefined when the object has no file that can be read. */
export function tableDefinition({ sources, xml }: SourceObject): TableDefinition | undefined {
  const part = sources.get('main') ?? xml;
  if (part && !definitions.has(part)) definitions.set(part, part === xml ? fromXml(part) : parseTable(part));
  return part && definitions.get(part);
}
