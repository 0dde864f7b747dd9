// Readers and locators as targets of large objects.

import { isNoneOf } from '../../../model/sql/types.js';
import type { Type } from '../../../model/types/type.js';

const HANDLE = /^(?:CL_ABAP_DB_([CX])_(?:READER|LOCATOR)|IF_ABAP_DB_([CB])LOB_HANDLE)$/;

/** Why a column of this type cannot go into the reference. What is not seen may be a class. */
export function handleFault(column: Type, reference: Type): string | undefined {
  const target = reference.kind === 'data_reference' ? reference.target : reference;
  const name =
    target.kind === 'object_reference' ? target.name : target.kind === 'unknown' ? target.cause?.name : 'OBJECT';
  if (name === undefined) return undefined;
  if (/^(OBJECT|CL_ABAP_DB_._WRITER)$/.test(name)) return 'it is no reader and no locator';
  const [, first, kind = first] = HANDLE.exec(name) ?? [];
  const wanted = kind === undefined ? 'STRING RAWSTRING' : kind === 'C' ? 'STRING' : 'RAWSTRING';
  return isNoneOf(column, wanted) ? `it takes a column of type ${wanted.replace(' ', ' or ')}` : undefined;
}
