import { parseCondition } from './conditions.js';
import type { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import { parseExpression, parseOperand } from './expressions.js';
import type { Argument, Expression, Section } from './nodes.js';

export const METHOD_SECTIONS: Section[] = ['EXPORTING', 'IMPORTING', 'CHANGING', 'RECEIVING', 'EXCEPTIONS'];
export const FUNCTION_SECTIONS: Section[] = ['EXPORTING', 'IMPORTING', 'TABLES', 'CHANGING', 'EXCEPTIONS'];

/** Whether `name =` or `name-name =` comes next. */
export function isNamed(cursor: AbapCursor): boolean {
  let ahead = 1;
  while (cursor.touches('-', ahead)) ahead += 2;
  return cursor.peek().kind === 'word' && cursor.peek(ahead).upper === '=';
}

function parseTruth(cursor: AbapCursor): Expression {
  const condition = parseCondition(cursor);
  return { kind: 'truth', at: condition.at, condition };
}

export function parseNamedArguments(cursor: AbapCursor, section: Section, parseValue = parseExpression): Argument[] {
  const parsed: Argument[] = [];
  do {
    const name = cursor.hyphenated('a parameter');
    cursor.expect('=');
    parsed.push({ section, name, value: parseValue(cursor) });
  } while (isNamed(cursor));
  return parsed;
}

function parseExceptions(cursor: AbapCursor): Argument[] {
  const parsed: Argument[] = [];
  do {
    const name = cursor.hyphenated('an exception');
    // An obsolete short form has no values.
    if (!cursor.is('=')) cursor.notInCloud(name, 'An exception without a value');
    const value: Expression = cursor.accept('=')
      ? parseOperand(cursor)
      : { kind: 'literal', at: name, form: 'number', value: '1' };
    parsed.push({ section: 'EXCEPTIONS', name, value });
    if (/^(SYSTEM|COMMUNICATION)_FAILURE$/.test(name.upper) && !cursor.is('=', 1) && cursor.accept('MESSAGE'))
      cursor.asides.push(parseOperand(cursor));
  } while (
    isNamed(cursor) ||
    cursor.is('OTHERS') ||
    (cursor.peek().kind === 'word' && cursor.peek(-2).upper !== '=' && cursor.peek(-2).upper !== 'MESSAGE')
  );
  return parsed;
}

/** Each section at most once, in their order. */
export function parseSections(cursor: AbapCursor, sections: Section[]): Argument[] {
  const parsed: Argument[] = [];
  let open = sections;
  for (let section = cursor.acceptOne(...open); section; section = cursor.acceptOne(...open)) {
    parsed.push(...(section === 'EXCEPTIONS' ? parseExceptions(cursor) : parseNamedArguments(cursor, section)));
    open = open.slice(open.indexOf(section) + 1);
  }
  const late = sections.find((each) => cursor.is(each));
  if (late)
    cursor.reject(
      cursor.peek(),
      SYNTAX.signature_order,
      `${late} cannot stand here. The order is ${sections.join(', ')}, each once.`,
    );
  return parsed;
}

/** Behind arguments without EXPORTING, only the parenthesis can follow. */
function endShortForm(cursor: AbapCursor, parsed: Argument[]): Argument[] {
  const token = cursor.peek();
  if (token.upper === ',')
    cursor.reject(token, SYNTAX.stray_comma, 'Arguments are not separated by commas. Name each one: a = 1 b = 2.');
  if (METHOD_SECTIONS.some((section) => section === token.upper))
    cursor.reject(
      token,
      SYNTAX.exporting_required,
      `With ${token.upper}, the inputs before it need EXPORTING and their names.`,
    );
  return parsed;
}

export function parseCallArguments(cursor: AbapCursor, callee: Expression): Argument[] {
  if (cursor.is(')')) return [];
  const name = callee.kind === 'name' ? callee.name.upper : '';
  if (name === 'XSDBOOL' || name === 'BOOLC') return [{ section: 'EXPORTING', value: parseTruth(cursor) }];
  if (name === 'BOOLX')
    return parseNamedArguments(cursor, 'EXPORTING', () =>
      cursor.peek(-2).upper === 'BOOL' ? parseTruth(cursor) : parseExpression(cursor),
    );
  if (isNamed(cursor)) return endShortForm(cursor, parseNamedArguments(cursor, 'EXPORTING'));
  if (cursor.peek(1).kind === 'word' && METHOD_SECTIONS.some((section) => cursor.is(section)))
    return parseSections(cursor, METHOD_SECTIONS);
  return endShortForm(cursor, [{ section: 'EXPORTING', value: parseExpression(cursor) }]);
}
