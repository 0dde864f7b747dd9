import type { ArgumentKind, BuiltInFunction } from '../../../model/built-in-functions.js';
import {
  isAmong,
  isByteLike,
  isCharacterLike,
  isComputable,
  isScalar,
  isSingle,
  isTable,
} from '../../../model/types/families.js';
import { didYouMean } from '../../../parsing/text.js';
import type { Token } from '../../../parsing/token.js';
import {
  type Argument,
  type Call,
  type Expression,
  hasTableExpression,
  isDataObject,
  typeOf,
} from '../../syntax/nodes.js';
import { constantValue } from '../../walk/declarations.js';
import { integerOf, isArithmetic, isConstant, madeBy } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described, reportFirst } from '../wording.js';

export const builtInPosition = defineRule({
  name: 'built_in_function_position',
  summary: 'A predicate function is a condition, and any other built-in function is a value.',
  wrong: 'DATA(found) = contains( val = `abc` sub = `b` ).',
  right: 'DATA(found) = xsdbool( contains( val = `abc` sub = `b` ) ).',
  on: ['call'],
  check({ builtIn, position, callee }, { report }) {
    if (!builtIn) return;
    const isPredicate = builtIn.result === 'predicate';
    const title = `${builtIn.name}( )`;
    if (position === 'statement')
      report(callee.at, `${title} only returns a value, so it cannot stand alone. Assign its result.`);
    else if (position === 'operand' && isPredicate)
      report(
        callee.at,
        `${title} is a condition and has no value. Use it alone behind IF, or write xsdbool( ${builtIn.name}( … ) ).`,
      );
    else if (position === 'condition' && !isPredicate)
      report(callee.at, `${title} is no condition. Compare its result.`);
  },
});

/** The result of a method or a constructor expression is converted to text, as is an enumeration, but another variable is not. */
function isText(node: Expression): boolean | undefined {
  if (isArithmetic(node)) return false;
  if (typeOf(node).kind === 'enumeration') return true;
  return isDataObject(node) && node.kind !== 'literal' ? isCharacterLike(typeOf(node)) : isScalar(typeOf(node));
}

const EXPECTATIONS: Record<ArgumentKind, [what: string, test: (node: Expression) => boolean | undefined]> = {
  number: ['a number', (node) => isComputable(typeOf(node))],
  count: ['a number', (node) => madeBy(node) !== 'text' && isComputable(typeOf(node))],
  text: ['character-like', isText],
  bytes: ['byte-like', (node) => isByteLike(typeOf(node))],
  table: ['an internal table', (node) => isTable(typeOf(node))],
  row: ['a table expression such as itab[ … ]', hasTableExpression],
  stamp: [
    'a utclong',
    (node) =>
      isAmong(typeOf(node), isDataObject(node) && node.kind !== 'literal' ? ['utclong'] : ['utclong', 'c', 'string']),
  ],
  flag: [
    'abap_true or abap_false, as a constant',
    (node) => isConstant(node) !== false && /^[X ]?$/.test(constantValue(node) ?? ''),
  ],
  long: ['a string or an xstring', (node) => isAmong(typeOf(node), ['string', 'xstring'])],
  any: ['', () => true],
};

function whyNotTaken({ name: title, named, required }: BuiltInFunction, name: Token | undefined): string {
  const form = required.map(([first = '']) => `${first.toLowerCase()} = …`).join(' ');
  if (!name) return `${title}( ) ${form ? `needs named arguments: ${title}( ${form} )` : 'takes no argument'}.`;
  const list =
    named.size > 0 ? ` It has ${[...named.keys()].join(', ').toLowerCase()}.` : ' It takes one without a name.';
  return `${title}( ) has no argument "${name.text}".${didYouMean(name.upper, named.keys()) || list}`;
}

function checkCombination(
  builtIn: BuiltInFunction,
  { arguments: passed, callee }: Call,
  { report }: RuleContext,
): void {
  const names = passed.flatMap(({ name }) => name ?? []);
  const among = (group: string[]): Token[] => names.filter(({ upper }) => group.includes(upper));
  const lacking = builtIn.required.find((group) => among(group).length === 0);
  const title = `${builtIn.name}( )`;
  if (lacking) report(callee.at, `${title} lacks its argument ${lacking.slice(0, 3).join(' or ').toLowerCase()}.`);
  else if (passed.length === 0 && builtIn.unnamed) report(callee.at, `${title} lacks its argument.`);
  for (const [first, second] of builtIn.alternatives.map(among))
    if (first && second && first.upper !== second.upper)
      report(second, `${title} takes either ${first.text} or ${second.text}, not both.`);
}

function checkParticulars({ name, named }: BuiltInFunction, passed: Argument[], { report }: RuleContext): void {
  const main = passed.find((each) => !each.name || each.name.upper === 'TABLE')?.value;
  const type = typeOf(main);
  const isJoined = name === 'concat_lines_of' && type.kind === 'table';
  const given = passed.map((each) => each.name?.upper);
  const afterGap = passed.find(
    (each) => /^VAL[3-9]$/.test(each.name?.upper ?? '') && !given.includes(`VAL${Number(each.name?.upper[3]) - 1}`),
  );
  const size = passed.find((each) => /^(PREC|DEC)$/.test(each.name?.upper ?? ''));
  const count = Number(integerOf(size?.value));
  const structure = passed.find(
    (each) => named.get(each.name?.upper ?? 'VAL') === 'text' && typeOf(each.value).kind === 'structure',
  );
  reportFirst(report, [
    [name === 'line_index' && main?.kind === 'row' && main.index?.at, 'line_index( ) searches by key, not by index.'],
    [
      name === 'line_index' && main?.kind === 'component' && hasTableExpression(main) && main.name,
      'line_index( ) takes a row, not a component of it.',
    ],
    [
      isJoined && /^(hashed|any)$/.test(type.category) && main?.at,
      'concat_lines_of( ) needs a standard or sorted table.',
    ],
    [isJoined && type.row && isSingle(type.row) === false && main?.at, 'concat_lines_of( ) needs character-like rows.'],
    [
      name === 'replace' &&
        given.some((each) => /^(OFF|LEN)$/.test(each ?? '')) &&
        passed.find((each) => /^(SUB|REGEX|PCRE|OCC|CASE)$/.test(each.name?.upper ?? ''))?.name,
      'replace( ) either searches, or takes off and len.',
    ],
    [
      /^(a?(cos|sin|tan)h?)$/.test(name) && isAmong(type, ['decfloat16', 'decfloat34']) && main?.at,
      `${name}( ) takes no decimal floating point number. Use CONV f( ).`,
    ],
    [
      size &&
        (size.name?.upper === 'PREC' ? count < 1 || (name === 'rescale' && count > 34) : count < -6144) &&
        size.value.at,
      `${name}( ) takes a prec from 1 on, or a dec from -6144 on.`,
    ],
    [afterGap?.name, 'The arguments are numbered without a gap.'],
    [structure?.value.at, `${name}( ) takes no structure. Name one of its components.`],
  ]);
}

export const builtInArguments = defineRule({
  name: 'built_in_function_argument',
  summary: 'A built-in function takes its own arguments, each of the kind that it needs.',
  wrong: 'DATA(part) = substring( val = `abc` offset = 1 ).',
  right: 'DATA(part) = substring( val = `abc` off = 1 ).',
  on: ['call'],
  check(call, context) {
    const { builtIn, arguments: passed } = call;
    if (!builtIn) return;
    for (const { name, value } of passed) {
      const kind = name ? builtIn.named.get(name.upper) : builtIn.unnamed;
      if (!kind) return context.report(name ?? value.at, whyNotTaken(builtIn, name));
      const [what, test] = EXPECTATIONS[kind];
      if (test(value) === false)
        context.report(value.at, `${described(value)} must be ${what} for ${builtIn.name}( ).`);
    }
    checkParticulars(builtIn, passed, context);
    if (passed.every(({ name }) => name)) checkCombination(builtIn, call, context);
  },
});
