// Only names that a real system (release 7.58) called unknown, or that the documentation rules out.
// Others that look foreign, such as BOOL, BOOLEAN
// and FLOAT, are dictionary types that real programs use.

const FOREIGN_TYPES = new Map(Object.entries({ INT: 'i', B: 'int1', S: 'int2' }));

const ABSENT = new Set(['ABAP_INT4_TAB', 'IF_OBJECT', 'IF_PUBLIC_SECTION', 'INT8_TABLE']);

/**
 * We declare every CX_SY_ class that SAP's documentation, its lists of released objects or public exports name, but for
 * these, whose superclasses they do not give.
 */
const UNDECLARED_EXCEPTION =
  /^CX_SY_(ASSIGN_ILLEGAL_COMPONENT|BDEF_DERIVED_TYPE_ERROR|CASE_NOT_FOUND|CLIENT|(GENERIC|INCORRECT)_KEY|TABLINE_\w+|MESSAGE_IN_PLUGIN_MODE|REMOTE_SESSION_\w+|RMC_\w+|SEND_DYNPRO_NO_RECEIVER)$/;

/** What to write instead of another language's type name. */
export function foreignType(upperCaseName: string): string | undefined {
  return FOREIGN_TYPES.get(upperCaseName);
}

/** For a name that we do not declare. */
export function isInvented(upperCaseName: string): boolean {
  return ABSENT.has(upperCaseName) || (upperCaseName.startsWith('CX_SY_') && !UNDECLARED_EXCEPTION.test(upperCaseName));
}
