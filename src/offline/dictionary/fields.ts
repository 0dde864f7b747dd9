// The rules for tables and structures, whether they come as DDL or as XML.
import type { Finding } from '../../common/model.js';
import { childText, type XmlElement } from '../../common/xml.js';
import { errorAt } from '../diagnostics/findings.js';
import type { Part } from '../workspace/catalog.js';
import { faultOf as builtInFault } from './built-in-types.js';

interface BuiltInType {
  type: string;
  length: number;
  decimals: number;
}

export function builtInTypeOf(element: XmlElement): BuiltInType {
  const number = (tag: string): number => Number(childText(element, tag));
  return { type: childText(element, 'DATATYPE'), length: number('LENG'), decimals: number('DECIMALS') };
}

export function faultOf(builtIn: BuiltInType): string | undefined {
  return builtInFault({ ...builtIn, name: builtIn.type });
}

export interface Field {
  name: string;
  offset: number | undefined;
  key: boolean;
  builtIn?: BuiltInType;
  /** A data element, structure or table type. */
  type?: string;
  typeOffset?: number;
  include?: boolean;
  suffix?: string;
}

export interface TableDefinition {
  name: string;
  offset?: number;
  isTable: boolean;
  mayBeEmpty?: boolean;
  fields: Field[];
}

const LONGEST_NAME = 30;
const NO_KEY_TYPE = /^(STRING|STRG|RAWSTRING|RSTR|LCHR|LRAW|FLTP)$/;

/** `included` gives the names of the fields that a structure brings along. */
export function fieldErrors(table: TableDefinition, part: Part, included: (structure: string) => string[]): Finding[] {
  const { fields, isTable } = table;
  const errors: Finding[] = [];
  const error = (offset: number | undefined, text: string): number =>
    errors.push(errorAt(part, offset, 'check_ddic', text));
  if (fields.length === 0 && !table.mayBeEmpty) error(table.offset, `${table.name} has no field.`);
  else if (isTable && !fields.some(({ key }) => key)) error(table.offset, `The table ${table.name} has no key field.`);
  const seen = new Set<string>();
  fields.forEach(({ name, offset, key, builtIn, type = '', typeOffset, include, suffix = '' }, index) => {
    for (const each of include ? included(type).map((field) => field + suffix) : [name]) {
      if (seen.has(each)) error(offset, `The field ${each} is defined twice (duplicate field).`);
      seen.add(each);
    }
    if (name.length > LONGEST_NAME) error(offset, `The name ${name} is longer than ${LONGEST_NAME} characters.`);
    if (isTable && key && fields[index - 1]?.key === false)
      error(offset, `The key field ${name || type} must come before all other fields.`);
    if (isTable && key && NO_KEY_TYPE.test(builtIn?.type ?? ''))
      error(offset, `A field of type ${builtIn?.type} cannot be a key field.`);
    const fault = builtIn && faultOf(builtIn);
    if (fault) error(typeOffset ?? offset, `${name}: ${fault}`);
  });
  return errors;
}
