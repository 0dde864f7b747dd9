// The commonest slips, which a list of what was expected would not explain. Most are habits from other languages.
import type { Fault } from '../../parsing/cursor.js';
import { spanning, type Token } from '../../parsing/token.js';
import { isConstructorOperator } from './constructors.js';
import { KEYWORDS, leadingWord } from './keywords.js';

/** Where parsing stopped. Beyond either end of the statement, a token is `end`, which has no text. */
export interface Stop {
  tokens: Token[];
  index: number;
  previous: Token;
  token: Token;
  next: Token;
  end: Token;
}

type Slip = (stop: Stop) => Fault | undefined;

const CONDITIONAL = /^(IF|ELSEIF|WHILE|CHECK|ASSERT)$/;
const FOREIGN_OPERATORS = new Map(
  Object.entries({
    '==': '=',
    '!=': '<>',
    '//': 'DIV for a whole quotient, or " to begin a comment',
    '/*': '" to begin a comment',
    '||': 'OR in a condition, && to join texts',
    '!': 'NOT',
    '%': 'MOD',
    '^': '** for a power, BIT-XOR for bytes',
    '?': 'COND #( WHEN … THEN … ELSE … )',
    '??': 'COND #( WHEN … THEN … ELSE … )',
    '<<': 'SHIFT, or * 2',
    '>>': 'SHIFT, or DIV 2',
  }),
);
const OPPOSITES = new Map(Object.entries({ '=': '<>', EQ: 'NE', CS: 'NS', CP: 'NP', CA: 'NA', CO: 'CN' }));
/** By the first word of a statement and the word at which it stops. */
const ADVICE: [statement: RegExp, word: RegExp, text: string][] = [
  [CONDITIONAL, /^(THEN|DO)$/, 'A condition ends with the period alone. Remove this word.'],
  [/^WHEN$/, /^THEN$/, 'WHEN ends with the period alone. Remove this word.'],
  [/^WHEN$/, /^(,|AND)$/, 'The values of WHEN are joined with OR.'],
  [
    /^WHEN$/,
    /^([<>]=?|<>|=|BETWEEN|IN|IS|TO|THRU|CO|CA|CS|CP)$/,
    'WHEN takes only values, joined with OR. Use IF for a condition.',
  ],
  [/^ELSE$/, /^IF$/, 'Write ELSEIF as one word.'],
  [
    /^DO$/,
    /^(=|FROM|TO|STEP|BY|WHILE|UNTIL)$/,
    'DO takes only "n TIMES", and counts sy-index from 1. Use WHILE for any other range.',
  ],
  [/^ENDDO$/, /^(WHILE|UNTIL)$/, 'ENDDO takes no condition. Leave the loop with EXIT, or use WHILE.'],
  [
    /^END(IF|DO|WHILE|LOOP|CASE|METHOD|CLASS|FORM|TRY)$/,
    /./,
    'A statement that ends a block is one word and a period.',
  ],
  [/^LOOP$/, /^(DESCENDING|REVERSE|BACKWARDS?)$/, 'LOOP runs backwards with STEP -1.'],
  [/^READ$/, /^AND$/, 'The parts of a key follow each other without AND.'],
  [/^(CATCH|LOOP)$/, /^AS$/, 'Write INTO.'],
  [/^(EXIT|CONTINUE|RETURN)$/, /^(IF|WHEN)$/, 'This statement takes no condition. Put it between IF and ENDIF.'],
  [/^EXIT$/, /^(LOOP|DO|WHILE)$/, 'EXIT alone leaves the innermost loop.'],
  [
    /^METHOD$/,
    /^(IMPORTING|EXPORTING|CHANGING|RETURNING|RAISING|\()$/,
    'METHOD takes only the name. The parameters stand behind METHODS, in the definition of the class.',
  ],
  [/^CLASS$/, /^EXTENDS$/, 'Write CLASS … DEFINITION INHERITING FROM.'],
  [
    /^CLASS$/,
    /^(IMPLEMENTS|IMPLEMENTING|INTERFACES)$/,
    'An interface is named with the statement INTERFACES, in the PUBLIC SECTION.',
  ],
  [/./, /^NULL$/, 'ABAP has no NULL. Ask for IS INITIAL, or IS BOUND for a reference.'],
  [/./, /^EMPTY$/, 'Ask for IS INITIAL.'],
  [
    CONDITIONAL,
    /^(LIKE|CONTAINS|MATCHES)$/,
    'Compare with CS for a part, CP for a pattern with * and +, or use contains( ) or matches( ).',
  ],
  [/^APPEND$/, /^(INTO|TABLE)$/, 'Write APPEND … TO itab, or INSERT … INTO TABLE itab.'],
  [/^INSERT$/, /^TO$/, 'Write INSERT … INTO TABLE itab, or APPEND … TO itab.'],
  [CONDITIONAL, /^(INITIAL|BOUND|ASSIGNED|SUPPLIED)$/, 'IS comes first, as in IS NOT INITIAL.'],
  [CONDITIONAL, /^XOR$/, 'ABAP has no XOR for conditions. Write NOT ( a EQUIV b ).'],
];

function isAssignment(tokens: Token[]): boolean {
  return tokens[1]?.upper === '=' || (tokens[1]?.upper === '(' && tokens[4]?.upper === '=');
}

function foreign(at: Fault['at'], text: string): Fault {
  return { at, rule: 'foreign_operator', text };
}

const advice: Slip = ({ tokens, previous, token, end }) => {
  const [first = end] = tokens;
  // A word that is out of place may have been taken for a name, so that parsing only stopped behind it.
  for (const at of [token, previous, tokens.at(token === end ? -2 : tokens.length) ?? end]) {
    const text = ADVICE.find(([statement, word]) => statement.test(first.upper) && word.test(at.upper))?.[2];
    if (text && at !== first) return { at, text: `"${at.text}" cannot stand here. ${text}` };
  }
  return undefined;
};

const modulo: Slip = ({ tokens, index, token }) => {
  const call = tokens[index - 3];
  return token.upper === ',' && call?.upper === 'MOD' ? foreign(call, 'MOD is an operator. Write a MOD b.') : undefined;
};

const splitOperator: Slip = ({ previous, token, next }) => {
  const [left, right] = next.upper === '=' ? [token, next] : [previous, token];
  if (right.upper !== '=' || !/^([-+*/<>?&]|&&|\*\*)$/.test(left.upper)) return undefined;
  const at = spanning(left, right);
  if (right.spaced) return { at, rule: 'stray_blank', text: `Write ${left.text}= without a blank.` };
  return foreign(at, `ABAP has no operator ${left.text}=. It has +=, -=, *=, /= and &&=.`);
};

const negation: Slip = ({ previous, token }) => {
  const opposite = OPPOSITES.get(token.upper);
  return previous.upper === 'NOT' && opposite
    ? { at: spanning(previous, token), text: `Write ${opposite}, or put NOT before the whole comparison.` }
    : undefined;
};

const conditionAsValue: Slip = ({ tokens, index, previous, token }) => {
  const isCondition = CONDITIONAL.test(tokens[0]?.upper ?? '');
  const isComparison = /^([<>]=?|<>|=|EQ|NE|LT|GT|LE|GE|C[OASP])$/.test(token.upper);
  if (isCondition && isComparison && /^([<>]=?|<>|=)$/.test(tokens[index - 2]?.upper ?? ''))
    return { at: token, text: 'A comparison has two operands. Join two comparisons with AND, or use BETWEEN.' };
  if (isCondition || (KEYWORDS.has(leadingWord(tokens)) && !isAssignment(tokens)) || index < 3) return undefined;
  const isLogical =
    (isComparison && (token.upper !== '=' || tokens[index - 2]?.upper === '(')) ||
    /^(IS|AND|OR|BETWEEN)$/.test(token.upper);
  const at = previous.upper === 'NOT' ? previous : isLogical && token;
  return at
    ? { at, text: `"${at.text}" cannot stand here: a condition is no value. Write xsdbool( … ) around it.` }
    : undefined;
};

const list: Slip = ({ token }) =>
  token.upper === '[' && token.spaced
    ? {
        at: token,
        text: '"[" only follows the name of a table, without a blank. The rows of a table are written VALUE #( ( 1 ) ( 2 ) ).',
      }
    : undefined;

const strayBlank: Slip = ({ tokens, previous, token }) => {
  const isSelector = token.upper === '->' || token.upper === '=>';
  const isCall = token.upper === '(' && previous.kind === 'word' && !KEYWORDS.has(leadingWord(tokens));
  return token.spaced && (isSelector || isCall)
    ? { at: token, rule: 'stray_blank', text: `No blank may come before this "${token.text}".` }
    : undefined;
};

const bareConstructor: Slip = ({ previous, token }) =>
  token.kind === 'word' &&
  isConstructorOperator(previous.upper) &&
  previous.upper !== 'VALUE' &&
  previous.upper !== 'REF'
    ? { at: token, text: `${previous.upper} needs parentheses directly behind the type: ${token.text}( ).` }
    : undefined;

const lostOperator: Slip = ({ tokens, index, previous, token, next, end }) => {
  const areOperands =
    [previous, token].every(({ kind }) => kind !== 'symbol' && kind !== 'end') && token.text[0] !== '}';
  return areOperands && index > 2 && isAssignment(tokens) && next === end
    ? {
        at: token,
        text: `An operator is missing before "${token.text.slice(0, 40)}", such as + or, between texts, &&.`,
      }
    : undefined;
};

const increment: Slip = ({ tokens }) => {
  const index = tokens.findIndex(({ upper }, at) => {
    const second = tokens[at + 1];
    return (upper === '+' || upper === '-') && second?.upper === upper && !second.spaced;
  });
  const [first, second] = [tokens[index], tokens[index + 1]];
  if (!first || !second) return undefined;
  return foreign(
    spanning(first, second),
    `ABAP has no operator ${first.text}${first.text}. Write a = a ${first.text} 1.`,
  );
};

const foreignOperator: Slip = ({ previous, token }) => {
  // "%" and "||" also pass for a name and an empty template, so parsing may stop behind them.
  const operator = [token, previous].find(({ upper }) => FOREIGN_OPERATORS.has(upper));
  if (!operator || (operator === previous && operator.kind === 'template')) return undefined;
  return foreign(operator, `ABAP has no operator ${operator.text}. Write ${FOREIGN_OPERATORS.get(operator.upper)}.`);
};

/** "&&" joins texts, so parsing only stops at the second comparison. */
const logicalAnd: Slip = ({ tokens, index, token }) => {
  const operator = tokens.slice(0, index + 1).findLast(({ upper }) => upper === '&&' || upper === '&');
  const isComparison = /^([<>]=?|<>|=|IS|EQ|NE|LT|GT|LE|GE|&&)$/.test(token.upper);
  return operator && isComparison && CONDITIONAL.test(tokens[0]?.upper ?? '')
    ? foreign(operator, `${operator.text} joins texts. Conditions are joined with AND.`)
    : undefined;
};

const brace: Slip = ({ token }) =>
  token.kind === 'symbol' && /^[{}]$/.test(token.text)
    ? {
        at: token,
        text: 'Braces only stand in string templates. A block begins with a period and ends with ENDIF or the like.',
      }
    : undefined;

const semicolon: Slip = ({ token }) =>
  token.upper === ';' ? { at: token, text: 'A statement ends with a period, not with ";".' } : undefined;

const parentheses: Slip = ({ tokens, token, end }) => {
  const open: Token[] = [];
  for (const each of tokens) {
    if (each.upper === '(' || each.upper === '[') open.push(each);
    else if ((each.upper === ')' || each.upper === ']') && !open.pop() && each === token)
      return { at: each, text: `This "${each.text}" closes nothing.` };
  }
  const last = open.at(-1);
  if (!last || token !== end) return undefined;
  return {
    at: last,
    text: `This "${last.text}" is not closed: "${last.text === '(' ? ')' : ']'}" is missing before the period.`,
  };
};

const comma: Slip = ({ tokens, index, token }) => {
  if (token.upper !== ',') return undefined;
  const count = (symbol: string): number => tokens.slice(0, index).filter(({ upper }) => upper === symbol).length;
  const text =
    count('(') + count('[') > count(')') + count(']')
      ? 'Arguments, components and rows follow each other without commas.'
      : 'A comma cannot stand here: it only separates the links of a chain, which begins with a colon.';
  return { at: token, rule: 'stray_comma', text };
};

const tightOperator: Slip = ({ previous, token, next }) => {
  const isOperator = ({ kind, text }: Token): boolean => kind === 'symbol' && /^([-+/]|\*\*?)$/.test(text);
  const operator =
    isOperator(token) && !(token.spaced && next.spaced) ? token : isOperator(previous) && !token.spaced && previous;
  if (operator)
    return { at: operator, rule: 'missing_blank', text: `The operator ${operator.text} needs a blank on each side.` };
  // Such a character may also be part of a name.
  const glued = [token, previous].find(
    ({ kind, text }) => kind === 'word' && /^[^<].*[*<>]$|^[*/<>]+\w+$|\w[*<>]+\w/.test(text),
  );
  const symbol = glued && /[*/<>]+/.exec(glued.text)?.[0];
  return glued && { at: glued, rule: 'missing_blank', text: `The operator ${symbol} needs a blank on each side.` };
};

const barInTemplate: Slip = ({ previous, token }) => {
  if (previous.kind !== 'template' || !previous.text.endsWith('|') || token.kind === 'end') return undefined;
  if (token.spaced && token.kind === 'template') return { at: token, text: 'Two templates are joined with &&.' };
  const at = { ...previous, start: Math.max(previous.start, previous.end - 1) };
  const isCut = !token.spaced || / \|$/.test(previous.text);
  return isCut
    ? { at, rule: 'template_text', text: 'This | ends the string template. Write \\| for a plain bar.' }
    : undefined;
};

const quoteInLiteral: Slip = ({ previous, token }) =>
  previous.kind === 'literal' && !token.spaced && token.kind === 'word'
    ? { at: previous, text: `The literal ends here. Double a ${previous.text[0]} inside it.` }
    : undefined;

const SLIPS = [
  increment,
  splitOperator,
  foreignOperator,
  logicalAnd,
  brace,
  semicolon,
  advice,
  negation,
  conditionAsValue,
  list,
  strayBlank,
  parentheses,
  comma,
  barInTemplate,
  quoteInLiteral,
  tightOperator,
  bareConstructor,
  lostOperator,
];

/** These explain a fault better than any parser can, wherever it stopped. */
const OVERRIDING = [increment, modulo];

export function slipAt(tokens: Token[], index: number, end: Token, isExplained: boolean): Fault | undefined {
  const [previous = end, token = end, next = end] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  for (const slip of isExplained ? OVERRIDING : SLIPS) {
    const fault = slip({ tokens, index, previous, token, next, end });
    if (fault) return fault;
  }
  return undefined;
}
