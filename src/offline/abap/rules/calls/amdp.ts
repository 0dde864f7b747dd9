// Methods that the database runs: ABENAMDP_PROCEDURE_METHODS and ABENAMDP_FUNCTION_METHODS.
import { dictionaryName } from '../../../model/dictionary-types.js';
import { implementsInterface } from '../../../model/hierarchy.js';
import { type ClassSymbol, type Method, type Parameter, resultOf, type Signature } from '../../../model/symbols.js';
import { isAmong, isGeneric, isString } from '../../../model/types/families.js';
import { fieldsOf, lengthOf } from '../../../model/types/layout.js';
import { literalFits, NO_NUMBER } from '../../../model/types/literals.js';
import { typeText } from '../../../model/types/printing.js';
import type { Type } from '../../../model/types/type.js';
import { quoted, type Span, type Token } from '../../../parsing/token.js';
import type { Setting } from '../../../rule.js';
import type { Procedure } from '../../syntax/signatures.js';
import type { Instruction } from '../../syntax/statements.js';
import { holderOf } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { reportFirst, type Suspicion } from '../wording.js';

const LONGEST_TEXT = 5000;
export const BY_DATABASE = 'METHOD run BY DATABASE PROCEDURE FOR HDB LANGUAGE SQLSCRIPT';

/** An example is the class from its public section up to the end of its method. */
export const IN_DATABASE_CLASS: Setting = {
  file: 'zcl_example.clas.abap',
  frame: 'CLASS zcl_example DEFINITION PUBLIC. PUBLIC SECTION.\n§\nENDMETHOD. ENDCLASS.',
};
const MARKER = 'INTERFACES if_amdp_marker_hdb.\n';
const REST = `ENDCLASS.\nCLASS zcl_example IMPLEMENTATION.\n${BY_DATABASE}.\nDECLARE n INTEGER;`;
export const UP_TO_METHOD = `${MARKER}METHODS run IMPORTING VALUE(id) TYPE mandt.\nENDCLASS.\nCLASS zcl_example IMPLEMENTATION.`;

/** Of the methods that the checked source declares. */
export const DECLARATIONS = new WeakMap<Method, Procedure>();

export function isFunction(node: Instruction): boolean {
  return node.captures.some(({ role }) => role.endsWith('FUNCTION'));
}

export function hasOption(node: Instruction, option: string): boolean {
  return node.all('option').some(({ token }) => token?.upper === option);
}

function mayBeElementary({ kind }: Type): boolean {
  return kind === 'elementary' || kind === 'unknown';
}

function mayBeRelation(type: Type): boolean {
  const row = type.kind === 'table' ? type.row : undefined;
  if (row?.kind === 'structure') return row.components.every((each) => mayBeElementary(each.type));
  return row?.kind === 'unknown';
}

function faultOf(
  { name, section, type, byValue, optional, hasDefault }: Parameter,
  forFunction: boolean,
): string | undefined {
  if (section === 'RETURNING' && !forFunction)
    return 'cannot be RETURNING in a database procedure. Make it EXPORTING, or the method a DATABASE FUNCTION';
  if (forFunction && (section === 'EXPORTING' || section === 'CHANGING'))
    return `cannot be ${section} in a database function, which has only IMPORTING and RETURNING`;
  if (!byValue) return `must be passed by value to the database: VALUE(${name.toLowerCase()})`;
  if (isGeneric(type) && type.kind !== 'table') return `needs a complete type for the database, not ${typeText(type)}`;
  if (!mayBeElementary(type) && !mayBeRelation(type))
    return `must be elementary, or a table whose rows are structures of elementary components, not ${typeText(type)}`;
  if (
    name.startsWith('%_') ||
    name === 'ENDMETHOD' ||
    (name === 'CONNECTION' && (forFunction || section !== 'IMPORTING'))
  )
    return 'has a name that is reserved for the database';
  if (name === 'CONNECTION' && isAmong(type, ['c']) === false) return 'must have the type dbcon_name';
  if (section === 'CHANGING' && isString(type) && dictionaryName(type) !== 'SSTRING')
    return 'cannot be a CHANGING string for the database';
  if (section === 'CHANGING' && optional) return 'cannot be optional for the database, as only inputs can';
  if (fieldsOf(type).some((each) => isAmong(each, ['c', 'n']) && Number(lengthOf(each)) > LONGEST_TEXT))
    return `cannot have more than ${LONGEST_TEXT} characters for the database`;
  if (hasDefault && (type.kind === 'table' || isString(type)) && !dictionaryName(type))
    return `cannot have a DEFAULT for the database, being ${typeText(type, true)}`;
  if (optional && !hasDefault && type.kind === 'elementary' && name !== 'CONNECTION')
    return 'needs DEFAULT instead of OPTIONAL for the database';
  return undefined;
}

/** `declaration` is left out where the parameters stand in another source. */
function checkSignature(
  signature: Signature,
  forFunction: boolean,
  name: Span,
  declaration: Procedure | undefined,
  { report }: RuleContext,
): void {
  const { parameters, exceptions, raising } = signature;
  const result = resultOf(signature);
  for (const parameter of parameters.filter((each) => each.name !== 'CALL_HINTS')) {
    const { type } = parameter;
    const spec = declaration?.parameters.find((each) => each.name.upper === parameter.name);
    const given = spec?.fallback;
    const fault = [
      faultOf(parameter, forFunction),
      result?.type.kind === 'elementary' && type.kind === 'table' && 'cannot be a table in a scalar function',
      given && holderOf(given)?.role === 'data' && 'needs a literal or constant as DEFAULT for the database',
      given?.kind === 'literal' && literalFits(given, type) === NO_NUMBER && 'needs a number as DEFAULT',
    ].find(Boolean);
    if (fault) report(spec?.name ?? name, `The parameter "${parameter.name.toLowerCase()}" ${fault}.`);
  }
  reportFirst(report, [
    [exceptions.length > 0 && name, 'A method that the database runs cannot have EXCEPTIONS.'],
    [forFunction && !result && name, 'A database function needs a RETURNING parameter.'],
    [result?.type.kind === 'table' && raising.length > 0 && name, 'A table function cannot have RAISING.'],
  ]);
}

export const databaseSignature = defineRule({
  name: 'amdp_signature',
  summary: 'A method that the database runs passes elementary values and flat tables by value.',
  wrong: `${MARKER}METHODS run IMPORTING id TYPE i.\n${REST}`,
  right: `${MARKER}METHODS run IMPORTING VALUE(id) TYPE i.\n${REST}`,
  setting: IN_DATABASE_CLASS,
  on: ['MethodImplementation'],
  check(node, context) {
    const { routine } = context.walk.scope;
    const name = node.token('name');
    if (!node.find('database') || !name || !routine?.method || routine.signature.open) return;
    const declaration = DECLARATIONS.get(routine.method);
    // With AMDP OPTIONS, the declaration has been checked.
    if (!declaration?.database) checkSignature(routine.signature, isFunction(node), name, declaration, context);
  },
});

export const optionsSignature = defineRule({
  ...databaseSignature,
  on: ['Methods'],
  check(node, context) {
    const signature = node.database && node.method?.signature();
    if (signature) checkSignature(signature, resultOf(signature) !== undefined, node.name, node, context);
  },
});

function placeFaults(owner: ClassSymbol, name: Token): Suspicion[] {
  const isUnmarked = implementsInterface(owner, 'IF_AMDP_MARKER_HDB') === false;
  return [
    [owner.pool !== undefined && name, 'The database runs only methods of global classes.'],
    [isUnmarked && name, `${owner.name} needs INTERFACES if_amdp_marker_hdb for a method that the database runs.`],
    [/^(CLASS_)?CONSTRUCTOR$/.test(name.upper) && name, 'The database cannot run a constructor.'],
  ];
}

export const databaseMethod = defineRule({
  name: 'amdp_method',
  summary: 'A method that the database runs belongs to a global class with IF_AMDP_MARKER_HDB, and is no constructor.',
  wrong: `METHODS run.\n${REST}`,
  right: `${MARKER}METHODS run.\n${REST}`,
  setting: IN_DATABASE_CLASS,
  on: ['MethodImplementation'],
  check(node, { walk, report, warn }) {
    const { routine, class: owner } = walk.scope;
    const name = node.token('name');
    const method = routine?.method?.isRedefinition ? undefined : routine?.method;
    const declaration = method && DECLARATIONS.get(method);
    if (declaration?.implements && !isFunction(node))
      report(name ?? node.at, 'The method of a CDS function needs BY DATABASE FUNCTION FOR HDB LANGUAGE SQLSCRIPT.');
    const [database, language] = [node.token('database'), node.token('language')];
    if (!database || !name || !owner) return;
    const result = resultOf(routine?.signature);
    const isScalar = isFunction(node) && result?.type.kind !== 'table';
    reportFirst(report, [
      ...(declaration?.database ? [] : placeFaults(owner, name)),
      [database.upper !== 'HDB' && database, 'The only database is HDB.'],
      [
        !/^(SQLSCRIPT|LLANG|GRAPH|SQL)$/.test(language?.upper ?? '') && language,
        'There is no such database language. Write LANGUAGE SQLSCRIPT.',
      ],
      [hasOption(node, 'DETERMINISTIC') && !isScalar && name, 'DETERMINISTIC is only for a scalar function.'],
      [!isFunction(node) && declaration?.database && result && name, 'With RETURNING, write BY DATABASE FUNCTION.'],
    ]);
    // The documentation demands it, but published classes go without.
    if (isFunction(node) && !hasOption(node, 'READ-ONLY') && method && !method.isReadOnly)
      warn(name, 'A database function should have OPTIONS READ-ONLY.');
  },
});

function optionFaults({ database, name, additions }: Procedure, method: Method): Suspicion[] {
  if (!database) return [];
  const { at, client } = database;
  const { parameters } = method.signature();
  const type = parameters.find((each) => each.name === client?.upper && each.section === 'IMPORTING')?.type;
  const isClient =
    /^(CURRENT|(IN)?DEPENDENT)$/.test(client?.upper ?? '') ||
    (type && isAmong(type, ['c']) !== false && (lengthOf(type) ?? 3) === 3);
  return [
    ...placeFaults(method.owner, name),
    [method.isRedefinition && at, 'A redefinition takes no AMDP OPTIONS.'],
    [
      resultOf(method.signature()) && !additions.has('READ-ONLY') && at,
      'With RETURNING, AMDP OPTIONS needs READ-ONLY.',
    ],
    [!isClient && client, 'CDS SESSION CLIENT takes CURRENT, DEPENDENT, or an IMPORTING parameter of type mandt.'],
  ];
}

export const databaseDeclaration = defineRule({
  ...databaseMethod,
  on: ['Methods'],
  check(node, { walk, report }) {
    const { implements: entity, method, parameters, raising } = node;
    if (!method) return;
    DECLARATIONS.set(method, node);
    reportFirst(report, optionFaults(node, method));
    if (!entity) return;
    const isReachable = method.isStatic && method.visibility === 'public' && method.owner.kind === 'class';
    const { kind = 'other', implementation, open } = walk.globals.entity(entity.upper) ?? {};
    const isOther = !!implementation && !open && implementation !== `${method.owner.name}=>${method.name}`;
    reportFirst(report, [
      [!isReachable && entity, 'A CDS function is implemented by CLASS-METHODS in the public section of a class.'],
      [parameters[0]?.name ?? raising[0]?.at, 'The CDS function gives the method its signature. Leave this out.'],
      [!/^(table_function|other)$/.test(kind) && entity, `${quoted(entity)} is no table function.`],
      [isOther && entity, `${quoted(entity)} is IMPLEMENTED BY METHOD ${implementation}, not by this one.`],
    ]);
  },
});
