// Only names that a real system (release 7.58) called unknown. Others that look foreign, such as BOOL, BOOLEAN
// and FLOAT, are dictionary types that real programs use.

const FOREIGN_TYPES = new Map([['INT', 'i']]);

const ABSENT = new Set([
  'ABAP_INT4_TAB',
  'CX_SY_DESCR_NO_OBJECT',
  'CX_SY_TYPE_NOT_FOUND',
  'IF_OBJECT',
  'IF_PUBLIC_SECTION',
  'INT8_TABLE',
]);

/** What to write instead of another language's type name. */
export function foreignType(upperCaseName: string): string | undefined {
  return FOREIGN_TYPES.get(upperCaseName);
}

/** Whether the name only sounds like one of SAP's objects. */
export function absentObject(upperCaseName: string): boolean {
  return ABSENT.has(upperCaseName);
}
