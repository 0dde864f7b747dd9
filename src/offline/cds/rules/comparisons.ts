// Which types can be compared, and which can be the results of one expression.

import type { Breach } from '../../diagnostics/diagnostics.js';
import { areComparableInCds } from '../../model/sql/comparability.js';
import { typedLiteralFault } from '../../model/sql/literals.js';
import {
  builtInsOf,
  builtInText,
  clash,
  decimalsOf,
  digitsOf,
  familyOf,
  isNoneOf,
  isOneOf,
  unequal,
  widthOf,
} from '../../model/sql/types.js';
import { isInferred } from '../../model/types/inference.js';
import type { Type } from '../../model/types/type.js';
import { quoted } from '../../parsing/token.js';
import { CDS } from '../explanations.js';
import { argumentOf, contentOf } from '../expression-type.js';
import type { Expression, Operation } from '../syntax/tree.js';
import { type Context, needsRelease } from './context.js';

/** Whether the comparison has the fault, its remedy and its severity. */
type Fault = [isPresent: boolean, remedy: string, severity?: Breach[2]];

function fieldFaults(a: Type, b: Type, isEntity: boolean): Fault[] {
  const either = (types: string, others: string): boolean =>
    (isOneOf(a, types) && isOneOf(b, others)) || (isOneOf(b, types) && isOneOf(a, others));
  const [digits, letters] = isOneOf(a, 'NUMC') ? [a, b] : [b, a];
  const needsLength = either('NUMC', 'NUMC DATS TIMS') || either('CLNT', 'CHAR NUMC') || either('RAW', 'RAW');
  const isOdd =
    either('CURR', 'integer DEC QUAN decfloat FLTP') ||
    (either('CURR', 'CURR') && unequal(decimalsOf(a), decimalsOf(b)));
  return [
    [!areComparableInCds(a, b), 'Convert one of them.'],
    [needsLength && unequal(widthOf(a), widthOf(b)), 'Both need the same length.'],
    [isEntity && either('NUMC', 'CHAR') && widthOf(digits) > widthOf(letters), 'The NUMC must not be the longer one.'],
    [
      isEntity && isOdd,
      'An amount goes only with an amount of as many decimals. Use curr_to_decfloat_amount.',
      'warning',
    ],
  ];
}

function numberFaults(type: Type, literal: string, isEntity: boolean): Fault[] {
  const isWhole = isOneOf(type, 'integer') && /^-?[1-9]\d*$/.test(literal);
  // A classic view only counts the digits.
  const isBeyond = isEntity
    ? typedLiteralFault(type, literal) !== undefined
    : literal.replace('-', '').length > digitsOf(type);
  return [[isWhole && isBeyond, 'It is out of range.']];
}

function textFaults(type: Type, literal: string, isEntity: boolean): Fault[] {
  const width = widthOf(type);
  const severity = literal.trim() === '' ? 'warning' : 'error';
  return [
    [
      isOneOf(type, 'DATN TIMN UTCLONG'),
      `Write a typed literal, abap.${builtInsOf(type)[0]?.toLowerCase()}'…'.`,
      severity,
    ],
    [
      isOneOf(type, 'NUMC DATS TIMS CLNT') && unequal(literal.length, width),
      `The literal needs ${width} digits.`,
      severity,
    ],
    // Public exports hold this in DDIC-based views.
    [
      isOneOf(type, 'letters') && literal.trimEnd().length > width,
      'The literal is too long.',
      isEntity ? 'error' : 'warning',
    ],
  ];
}

/** `ofLiteral` is the severity of a literal of the wrong length or range. */
export function checkComparable(
  first: Expression,
  second: Expression,
  { scope, diagnostics }: Context,
  ofLiteral?: Breach[2],
): void {
  const [left, right] = first.kind === 'literal' ? [second, first] : [first, second];
  const [type, other, { at }] = [scope.typeOf(left), scope.typeOf(right), second];
  const isEntity = scope.dialect === 'entity';
  const isQuoted = familyOf(other) === 'character-like';
  const fixed = right.kind === 'literal' ? right : undefined;
  const literal = fixed && (!fixed.type || isOneOf(other, 'CHAR NUMC integer')) ? contentOf(fixed) : undefined;
  const isGuessed = [type, other].some(isInferred);
  const isTolerated = literal !== undefined && isQuoted && isOneOf(type, 'RAW UTCLONG');
  diagnostics.refuse(CDS.not_comparable, [
    [
      fixed?.constant && !fixed.constant.type && isEntity && type.kind === 'elementary' && at,
      `${quoted(left.at)} has no enumerated type, so it cannot be compared with ${quoted(right.at)}.`,
    ],
    [
      left.kind !== 'literal' && clash(type, other) && !isTolerated && at,
      `${quoted(left.at)} is ${familyOf(type)}, but is compared with what is ${familyOf(other)}.`,
      isGuessed ? 'warning' : 'error',
    ],
  ]);
  if (fixed && left.kind !== 'path') return;
  const faults: Fault[] = !fixed
    ? fieldFaults(type, other, isEntity)
    : literal === undefined
      ? [[!areComparableInCds(type, other), 'Give the literal that type.']]
      : (isQuoted ? textFaults : numberFaults)(type, literal, isEntity);
  const [, remedy, severity] = faults.find(([isPresent]) => isPresent) ?? [];
  if (!remedy) return;
  const shown = literal === undefined ? ` (${builtInText(other)})` : '';
  const text = `${quoted(left.at)} (${builtInText(type)}) cannot be compared with ${quoted(right.at)}${shown}. ${remedy}`;
  diagnostics.refuse(CDS.not_comparable, [[at, text, isGuessed ? 'warning' : ((fixed && ofLiteral) ?? severity)]]);
}

export function refuseLargeObject(expression: Expression, where: string, { scope, diagnostics }: Context): void {
  const type = scope.typeOf(expression);
  // Public exports hold classic views that join by a string.
  if (isOneOf(type, 'large'))
    diagnostics[scope.dialect === 'view' ? 'warning' : 'error'](
      expression.at,
      CDS.large_object,
      `${quoted(expression.at)} has the type ${builtInText(type)}, which cannot be used ${where}.`,
    );
}

function checkPattern({ operands: [text, pattern], escape: token }: Operation, { scope, diagnostics }: Context): void {
  if (!text || !pattern) return;
  const type = scope.typeOf(text);
  const literal = pattern.kind === 'literal' ? pattern.token : undefined;
  const character = token?.text.slice(1, -1).replace(/^(['\\])\1$/, '$1') ?? '';
  const isStray = (rest: string, index: number): boolean => index > 0 && !/^[%_]/.test(rest);
  const pieces = /^[^'\\]$/.test(character)
    ? (literal?.text.replaceAll(character + character, '').split(character) ?? [])
    : [];
  diagnostics.refuse(CDS.not_comparable, [
    [
      (pattern.kind !== 'literal' || literal?.kind === 'number') && pattern.at,
      'The pattern of LIKE is a literal in quotes. Use instr or substring.',
    ],
    [isNoneOf(type, 'text large') && text.at, `LIKE needs a text, but ${quoted(text.at)} is ${familyOf(type)}.`],
    [character.length !== 1 && token, 'ESCAPE takes one character.'],
    [pieces.some(isStray) && pattern.at, `In the pattern, "%", "_" or itself must follow ${character}.`],
  ]);
}

export function checkComparison(comparison: Operation, context: Context): void {
  const { scope, diagnostics } = context;
  const { operator, operands } = comparison;
  const [left, ...others] = operands;
  if (!left) return;
  const type = scope.typeOf(left);
  for (const each of operands) if (each.kind !== 'literal') refuseLargeObject(each, 'in a condition', context);
  if (operator.endsWith('LIKE')) checkPattern(comparison, context);
  else for (const right of others) checkComparable(left, right, context);
  const what = `IS INITIAL for ${builtInsOf(type)[0]}`;
  const isLate = operator === 'IS INITIAL' && isOneOf(type, 'RAW decfloat DATN TIMN UTCLONG');
  diagnostics.refuse(CDS.not_comparable, [
    [isLate && scope.dialect === 'view' && left.at, `A classic view has no ${what}.`],
    [operator === 'IS INITIAL' && isOneOf(type, 'CLNT') && left.at, `CDS has no ${what}.`],
    [
      type.kind === 'enumeration' && /BETWEEN|LIKE/.test(operator) && left.at,
      `An enumerated value cannot be used with ${operator}.`,
    ],
    [left.kind === 'literal' && /^IS|LIKE/.test(operator) && left.at, `${operator} tests an element, not a literal.`],
  ]);
  if (isLate) needsRelease(context, 816, left.at, what);
}

/** Of CASE and COALESCE. */
export function checkResults(results: Expression[], { scope, diagnostics }: Context): void {
  const typed = results.map((each) => argumentOf(each, scope));
  const first = typed.find(({ type }) => familyOf(type));
  const amount = typed.find(({ type }) => scope.dialect === 'entity' && isOneOf(type, 'CURR'));
  const native = typed.find(({ type }) => isOneOf(type, 'DATN TIMN'));
  for (const { at, type, literal } of typed)
    diagnostics.refuse(CDS.result_types, [
      [
        first && clash(first.type, type) && at,
        `${quoted(at)} is ${familyOf(type)}, but another result is ${first && familyOf(first.type)}. Cast one of them.`,
      ],
      [
        native && literal === undefined && !areComparableInCds(native.type, type) && at,
        `${quoted(at)} (${builtInText(type)}) does not go with a result of type ${native && builtInText(native.type)}. Convert one of them.`,
      ],
      [
        amount && literal === undefined && isNoneOf(type, 'CURR') && at,
        `${quoted(at)} (${builtInText(type)}) does not go with an amount of type CURR. Cast one of them.`,
      ],
    ]);
}
