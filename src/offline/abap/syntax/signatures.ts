// METHODS, EVENTS, FORM and FUNCTION, with their parameters.

import type { Method, Parameter } from '../../model/symbols.js';
import type { Type } from '../../model/types/type.js';
import type { Span, Token } from '../../parsing/token.js';
import { type HandlerSpec, parseHandler } from '../eml/syntax/handlers.js';
import type { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import { parseOperand, parsePath } from './expressions.js';
import type { Expression } from './nodes.js';
import { namesParameter, parseTypeSpec, type TypeSpec } from './type-specs.js';

export interface ParameterSpec {
  section: Parameter['section'];
  name: Token;
  byValue: boolean;
  spec?: TypeSpec;
  optional: boolean;
  fallback?: Expression;
  /** Typed with the obsolete addition STRUCTURE. */
  isCast?: boolean;
  /** Found. */
  type?: Type;
}

export interface Procedure {
  kind: 'Methods' | 'Events' | 'Form' | 'Function';
  at: Span;
  name: Token;
  isStatic: boolean;
  /** ABSTRACT, FINAL, REDEFINITION, FOR TESTING, DEFAULT IGNORE, DEFAULT FAIL, READ-ONLY or DEFINITION. */
  additions: Map<string, Token>;
  parameters: ParameterSpec[];
  preferred?: Token;
  raising: Expression[];
  exceptions: Token[];
  event?: { name: Token; owner: Expression };
  /** The addition FOR of a RAP handler. */
  handler?: HandlerSpec;
  /** The CDS function that it implements. */
  implements?: Token;
  /** The addition AMDP OPTIONS. `client` is INDEPENDENT, CURRENT, DEPENDENT or a parameter. */
  database?: { at: Token; client?: Token };
  /** Found. */
  method?: Method;
}

const KINDS = {
  METHODS: 'Methods',
  'CLASS-METHODS': 'Methods',
  EVENTS: 'Events',
  'CLASS-EVENTS': 'Events',
  FORM: 'Form',
  FUNCTION: 'Function',
} as const;
const KEYWORDS = Object.keys(KINDS) as (keyof typeof KINDS)[];
const SECTIONS: Record<Procedure['kind'], Parameter['section'][]> = {
  Methods: ['IMPORTING', 'EXPORTING', 'CHANGING', 'RETURNING'],
  Events: ['EXPORTING'],
  Form: ['TABLES', 'USING', 'CHANGING'],
  Function: ['IMPORTING', 'EXPORTING', 'CHANGING', 'TABLES'],
};
const ADDITIONS = ['ABSTRACT', 'FINAL', 'REDEFINITION', 'FOR TESTING', 'DEFAULT IGNORE', 'DEFAULT FAIL'];
const LIST_ENDS = /^(IMPORTING|EXPORTING|CHANGING|RETURNING|RAISING|EXCEPTIONS|USING|TABLES|PREFERRED)$/;

function continuesList(cursor: AbapCursor, kind: Procedure['kind']): boolean {
  const { kind: tokenKind, upper } = cursor.peek();
  if (tokenKind !== 'word' || (kind === 'Methods' && upper === 'RETURNING')) return false;
  // The parameter behind these may be named TYPE.
  if (kind === 'Form' && (upper === 'USING' || upper === 'CHANGING')) return false;
  if (cursor.is('TYPE', 1) || cursor.is('LIKE', 1)) return !cursor.is('TYPE', 2) || !LIST_ENDS.test(upper);
  if (LIST_ENDS.test(upper)) return false;
  const mayBeginStatement = kind === 'Form' || /^(CLASS|METHODS|DATA|TYPES|END\w+)$/.test(upper);
  return !(mayBeginStatement && cursor.beginsStatement());
}

function continuesExceptions(cursor: AbapCursor): boolean {
  const { kind, upper } = cursor.peek();
  return kind === 'word' && !cursor.beginsStatement() && !LIST_ENDS.test(upper) && upper !== 'METHODS';
}

function parseParameter(cursor: AbapCursor, section: Parameter['section'], { kind, event }: Procedure): ParameterSpec {
  if (section === 'RETURNING' && cursor.is('TYPE') && !cursor.is('TYPE', 1))
    cursor.reject(cursor.peek(), SYNTAX.returning_by_value, 'The result needs a name: RETURNING VALUE(result) TYPE ….');
  const isWrapped = /^!?(VALUE|REFERENCE)$/.test(cursor.peek().upper) && cursor.touches('(', 1);
  const byValue = isWrapped && cursor.peek().upper.endsWith('VALUE');
  if (isWrapped) cursor.index += 2;
  const name = kind === 'Form' ? cursor.hyphenated('a parameter') : cursor.name('a parameter');
  if (isWrapped) cursor.expect(')');
  if (isWrapped && (name.spaced || cursor.peek(-1).spaced))
    cursor.reject(name, SYNTAX.blank_in_parameter, `No blanks stand within these parentheses: VALUE(${name.text}).`);
  const parameter: ParameterSpec = { section, name, byValue, optional: event !== undefined };
  const isClassic = kind === 'Form' || kind === 'Function';
  if (cursor.is('TYPE') || cursor.is('LIKE')) parameter.spec = parseTypeSpec(cursor, true);
  else if (isClassic && cursor.peek(1).kind === 'word' && cursor.accept('STRUCTURE')) {
    parameter.spec = { kind: 'named', like: true, at: cursor.peek(), name: parsePath(cursor, 'a structure') };
    parameter.isCast = true;
  } else if (!isClassic && !event) cursor.stop('TYPE');
  const isSized =
    (cursor.is('LENGTH') || cursor.is('DECIMALS')) && cursor.peek(1).kind !== 'word' && cursor.peek(1).kind !== 'end';
  if (isSized || cursor.touches('('))
    cursor.reject(
      cursor.peek(),
      SYNTAX.anonymous_type,
      'A parameter cannot state a length or decimals. Declare a type first, as in "TYPES ty_text TYPE c LENGTH 20.", and write TYPE ty_text.',
    );
  if (event && parameter.spec)
    cursor.reject(
      parameter.spec.at,
      SYNTAX.handler_parameter,
      "A handler's parameter has the type that the event gives it. Name it alone.",
    );
  if (kind === 'Form' || namesParameter(cursor)) return parameter;
  if (event && (cursor.is('OPTIONAL') || cursor.is('DEFAULT')))
    cursor.reject(
      cursor.peek(),
      SYNTAX.handler_parameter,
      'The event decides whether a parameter is optional. Name it alone.',
    );
  if (section === 'RETURNING' || (section === 'EXPORTING' && kind === 'Methods')) {
    if (cursor.is('OPTIONAL') || cursor.is('DEFAULT'))
      cursor.reject(
        cursor.peek(),
        SYNTAX.optional_output,
        'An output is always optional and has no default. Leave this out.',
      );
    return parameter;
  }
  if (cursor.accept('DEFAULT')) parameter.fallback = parseOperand(cursor);
  parameter.optional ||= parameter.fallback !== undefined || cursor.accept('OPTIONAL') !== undefined;
  return parameter;
}

function parseDatabaseOptions(cursor: AbapCursor, procedure: Procedure): void {
  const database: Procedure['database'] = { at: cursor.peek(-2) };
  let options = ['READ-ONLY', 'CDS SESSION CLIENT', 'CLIENT INDEPENDENT'];
  for (let option: string | undefined = cursor.expectOne(...options); option; option = cursor.acceptOne(...options)) {
    if (option === 'READ-ONLY') procedure.additions.set(option, cursor.peek(-3));
    else database.client = option === 'CLIENT INDEPENDENT' ? cursor.peek(-1) : cursor.name('an IMPORTING parameter');
    if (database.client) options = ['READ-ONLY'];
  }
  procedure.database = database;
}

function parseMethodAdditions(cursor: AbapCursor, procedure: Procedure): void {
  for (let addition = cursor.acceptOne(...ADDITIONS); addition; addition = cursor.acceptOne(...ADDITIONS))
    procedure.additions.set(addition, cursor.peek(-addition.split(' ').length));
  if (cursor.accept('FOR EVENT'))
    procedure.event = {
      name: cursor.name('an event'),
      owner: cursor.expect('OF') && parsePath(cursor, 'a class or interface'),
    };
  else if (cursor.acceptOne('FOR TABLE FUNCTION', 'FOR SCALAR FUNCTION')) procedure.implements = cursor.name();
  else if (cursor.accept('AMDP OPTIONS')) parseDatabaseOptions(cursor, procedure);
  else if (cursor.acceptOne('FOR DDL OBJECT', 'FOR SQL SERVICE', 'NOT AT END OF MODE')) {
    if (cursor.accept('OPTIONS')) cursor.expectOne('CDS CLIENT REQUIRED', 'CDS SESSION CLIENT REQUIRED');
  } else if (cursor.is('FOR')) procedure.handler = parseHandler(cursor);
}

function parseExceptions(cursor: AbapCursor, procedure: Procedure): void {
  if (cursor.accept('RAISING')) {
    do {
      const isResumable = cursor.is('RESUMABLE (') && cursor.accept('RESUMABLE (');
      procedure.raising.push(parsePath(cursor, 'an exception class'));
      if (isResumable) cursor.expect(')');
    } while (continuesExceptions(cursor));
  } else if (procedure.kind !== 'Form' && cursor.accept('EXCEPTIONS')) {
    do procedure.exceptions.push(cursor.hyphenated('an exception'));
    while (continuesExceptions(cursor));
  }
}

function parseParameters(cursor: AbapCursor, procedure: Procedure): void {
  const { kind } = procedure;
  let open = SECTIONS[kind];
  for (let section = cursor.acceptOne(...open); section; section = cursor.acceptOne(...open)) {
    if (procedure.event && section !== 'IMPORTING')
      cursor.reject(
        cursor.peek(-1),
        SYNTAX.handler_parameter,
        `An event handler cannot have ${section}: it only receives the event's parameters, behind IMPORTING.`,
      );
    // An old subroutine may repeat a section, or leave one empty.
    if (kind === 'Form' && !continuesList(cursor, kind)) continue;
    do procedure.parameters.push(parseParameter(cursor, section, procedure));
    while (section !== 'RETURNING' && continuesList(cursor, kind));
    if (section === 'IMPORTING' && cursor.accept('PREFERRED PARAMETER')) procedure.preferred = cursor.name();
    if (kind === 'Methods' || kind === 'Events') open = open.slice(open.indexOf(section) + 1);
  }
}

export function parseProcedure(cursor: AbapCursor): Procedure {
  const first = cursor.peek();
  const keyword = cursor.expectOne(...KEYWORDS);
  const kind = KINDS[keyword];
  const name = kind === 'Form' || kind === 'Function' ? cursor.run() : cursor.name();
  const procedure: Procedure = {
    kind,
    at: first,
    name,
    isStatic: keyword.startsWith('CLASS'),
    additions: new Map(),
    parameters: [],
    raising: [],
    exceptions: [],
  };
  if (kind === 'Methods') parseMethodAdditions(cursor, procedure);
  if (kind === 'Form' && (cursor.is('DEFINITION') || cursor.is('IMPLEMENTATION')))
    procedure.additions.set(cursor.peek().upper, cursor.next());
  if (procedure.additions.has('REDEFINITION') && !cursor.atEnd && LIST_ENDS.test(cursor.peek().upper))
    cursor.reject(
      cursor.peek(),
      SYNTAX.redefinition_signature,
      'A redefinition keeps the signature of the superclass. Leave the parameters out.',
    );
  parseParameters(cursor, procedure);
  if (kind !== 'Events') parseExceptions(cursor, procedure);
  if (kind === 'Methods' && LIST_ENDS.test(cursor.peek().upper))
    cursor.reject(
      cursor.peek(),
      SYNTAX.signature_order,
      `${cursor.peek().upper} cannot stand here. The order is IMPORTING, EXPORTING, CHANGING, RETURNING, then RAISING or EXCEPTIONS, each once.`,
    );
  return procedure;
}
