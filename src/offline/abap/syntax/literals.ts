import { GENERAL } from '../../diagnostics/explanations.js';
import type { Token } from '../../parsing/token.js';
import type { AbapCursor } from './cursor.js';
import { SYNTAX } from './explanations.js';
import { isDynamic, parseDynamic, parseExpression } from './expressions.js';
import type { Expression, Literal, Template } from './nodes.js';

const MOST_DIGITS = 31;

function unquoted(text: string): string {
  const quote = text.charAt(0);
  return text.slice(1, -1).replaceAll(quote + quote, quote);
}

export function parseLiteral(cursor: AbapCursor): Literal {
  const first = cursor.peek();
  if (first.kind === 'literal') {
    let value = unquoted(cursor.next().text);
    while (cursor.is('&') && cursor.peek(1).kind === 'literal') {
      cursor.index++;
      if (cursor.peek().text[0] !== first.text[0])
        cursor.reject(cursor.peek(), GENERAL.syntax, '"&" joins literals with the same kind of quotes. Write &&.');
      value += unquoted(cursor.next().text);
    }
    const isTextSymbol = cursor.touches('(') && cursor.touches(')', 2) && cursor.peek(1).text.length <= 3;
    if (isTextSymbol && first.text[0] === '`') cursor.stop();
    if (isTextSymbol) cursor.index += 3;
    const form = first.text[0] === '`' ? 'string' : 'text';
    return { kind: 'literal', at: cursor.from(first), form, value, ...(isTextSymbol && { isTextSymbol }) };
  }
  const next = cursor.peek(1);
  const isSigned = (first.upper === '-' || first.upper === '+') && !next.spaced;
  if (isSigned) cursor.index++;
  if (isSigned && next.kind === 'word')
    cursor.reject(first, SYNTAX.missing_blank, `A sign needs a blank before a name: ${first.text} ${next.text}.`);
  const { text } = cursor.expectKind('number', 'an operand');
  if (text.length > MOST_DIGITS)
    cursor.reject(cursor.peek(-1), GENERAL.syntax, `A number has at most ${MOST_DIGITS} digits. Put it in quotes.`);
  return { kind: 'literal', at: cursor.from(first), form: 'number', value: isSigned ? first.text + text : text };
}

export function parseMessage(cursor: AbapCursor): Token {
  if (!/^[AEISWX]\d{3}$/.test(cursor.peek().upper)) cursor.stop('a message such as e001(class)');
  return cursor.run();
}

function parseOption(cursor: AbapCursor): Template['embedded'][number]['options'][number] {
  if (!cursor.is('=', 1)) cursor.stop('"}" or a format option such as WIDTH = 10');
  const name = cursor.name('a format option');
  if (name.upper === 'ALPHA' || name.upper === 'XSD') cursor.since(740.02, name, `The format option ${name.upper}`);
  cursor.index++;
  const value: Expression = isDynamic(cursor) ? parseDynamic(cursor) : parseExpression(cursor);
  return { name, value };
}

export function parseTemplate(cursor: AbapCursor): Template {
  const first = cursor.next();
  cursor.since(702, first, 'A string template');
  const embedded: Template['embedded'] = [];
  const isText = (): boolean => cursor.peek().kind === 'template' && cursor.peek().text[0] === '}';
  for (let text = first; text.text.endsWith('{'); text = cursor.next()) {
    if (!cursor.peek().spaced)
      cursor.reject(
        { ...text, start: Math.max(text.start, text.end - 1) },
        SYNTAX.missing_blank,
        'In a string template, "{" must be followed by a blank; \\{ is a plain brace.',
      );
    const value = cursor.nested(() => parseExpression(cursor));
    const options = [];
    while (!isText()) options.push(parseOption(cursor));
    const { part, start, spaced } = cursor.peek();
    if (!spaced && cursor.peek(-1).kind !== 'literal')
      cursor.reject(
        { part, start, end: start + 1 },
        SYNTAX.missing_blank,
        'In a string template, a blank must come before "}".',
      );
    embedded.push({ value, options });
  }
  return { kind: 'template', at: cursor.from(first), embedded };
}
