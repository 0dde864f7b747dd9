// CORRESPONDING and MOVE-CORRESPONDING, which pair components by their names.

import { isNo } from '../../../model/types/compatibility.js';
import { convertible } from '../../../model/types/conversion.js';
import { isOpen, isTable, rowOrSelf } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import type { Type } from '../../../model/types/type.js';
import { quoted, type Span } from '../../../parsing/token.js';
import { type Expression, type Mapping, typeOf } from '../../syntax/nodes.js';
import { asHeader } from '../../walk/operands.js';
import type { Walk } from '../../walk/walk.js';
import { spelling } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described, repeatedIn, reportFirst } from '../wording.js';
import { isNeverExact } from './exact.js';

function shapeOf(type: Type): 'structure' | 'table' | 'other' | undefined {
  if (type.kind === 'structure' || type.kind === 'table') return type.kind;
  const mayBeStructure = type.kind === 'generic' && /^(simple|clike|any structure)$/.test(type.name);
  return isOpen(type) || mayBeStructure ? undefined : 'other';
}

interface Manner {
  /** Whether the rows of nested tables are paired by name too. */
  isDeep?: unknown;
  isExact?: unknown;
  /** The components of the target that are not assigned by name. */
  others?: string[];
}

/** The first pair of like-named components that cannot be assigned, as a sentence names it. */
function clashOf(from: Type, to: Type, { others, ...manner }: Manner, walk: Walk): string | undefined {
  if (from.kind !== 'structure' || to.kind !== 'structure' || from === to) return undefined;
  const sources = new Map(from.components.map(({ name, type }) => [name, type]));
  for (const { name, type } of to.components) {
    const source = sources.get(name);
    if (!source || others?.includes(name)) continue;
    const isNested =
      source.kind === type.kind && (type.kind === 'structure' || (type.kind === 'table' && manner.isDeep));
    if (!isNested && (isNo(convertible(source, type, walk)) || (manner.isExact && isNeverExact(source, type))))
      return `${name.toLowerCase()} cannot be converted from ${typeText(source, true)} to ${typeText(type, true)}`;
    const clash = isNested && clashOf(rowOrSelf(source), rowOrSelf(type), manner, walk);
    if (clash) return `${name.toLowerCase()}-${clash}`;
  }
  return undefined;
}

function targetsOf({ pairs, except }: Mapping): Expression[] {
  return [...pairs.map(({ target }) => target), ...except];
}

/** Undefined where it is not known which components are assigned by name. */
function mannerOf(mapping: Mapping, target: Type, given: Manner): Manner | undefined {
  const { exceptsAll, entity, control } = mapping;
  const row = rowOrSelf(target);
  if (exceptsAll || entity || control || (row.kind === 'structure' && row.groups?.length)) return undefined;
  const others = targetsOf(mapping).map(spelling);
  return others.length > 0 ? { isDeep: true, others } : given;
}

function checkPair(
  source: Expression,
  to: Type,
  at: Span,
  manner: Manner | undefined,
  { walk, report }: RuleContext,
): void {
  const from = typeOf(source);
  const [have, want] = [shapeOf(from), shapeOf(to)];
  const needs = 'Components correspond between two structures or two tables';
  if (want === 'other') report(at, `${needs}, but the target is ${typeText(to, true)}.`);
  else if (have === 'other') report(source.at, `${needs}, but ${described(source)} is neither.`);
  else if (have && want && have !== want)
    report(source.at, `${needs}, but ${quoted(source.at)} is a ${have} and the target a ${want}.`);
  else {
    const clash = manner && clashOf(rowOrSelf(from), rowOrSelf(to), manner, walk);
    if (clash) report(source.at, `The component ${clash}.`);
  }
}

const ONLY_TABLES = 'DISCARDING DUPLICATES is only for tables.';

function checkMapping(mapping: Mapping, context: RuleContext): void {
  const targets = targetsOf(mapping);
  reportFirst(context.report, [
    [repeatedIn(targets, spelling)?.at, 'MAPPING and EXCEPT name each component of the target once.'],
    [
      targets.find(({ kind }) => kind === 'component')?.at,
      'A part of a component is mapped in parentheses: ( target = source MAPPING … ).',
    ],
  ]);
  for (const { target, source, fallback, nested, discarding } of mapping.pairs) {
    const [from, to] = [typeOf(source), typeOf(target)];
    const isNested = from.kind === to.kind && shapeOf(from) !== 'other';
    const unfit = [isNested ? undefined : source, fallback].find((each) =>
      isNo(convertible(typeOf(each), to, context.walk)),
    );
    if (unfit) context.report(unfit.at, `${described(unfit)} cannot be converted to ${described(target)}.`);
    else if (nested && targetsOf(nested).length === 0 && !nested.exceptsAll)
      context.report(target.at, 'Parentheses are only for a pair that has its own MAPPING or EXCEPT.');
    else if (source && (nested || isNested))
      checkPair(source, to, target.at, nested ? mannerOf(nested, to, {}) : { isDeep: true }, context);
    if (nested) checkMapping(nested, context);
    if (discarding && isTable(to) === false) context.report(discarding, ONLY_TABLES);
  }
}

export const operandsCorrespond = defineRule({
  name: 'corresponding_operands',
  summary: 'Components correspond between two structures or two tables, and each pair is convertible.',
  wrong: 'DATA(fields) = CORRESPONDING syst( sy-uname ).',
  right: 'DATA(fields) = CORRESPONDING syst( sy ).',
  on: ['corresponding', 'MoveCorresponding'],
  check(node, context) {
    if ('captures' in node) {
      const [value, result] = [node.operand('value'), node.operand('result')];
      const manner = { isDeep: node.find('EXPANDING NESTED TABLES'), isExact: node.find('EXACT') };
      if (value) asHeader(value);
      if (value && result) checkPair(value, asHeader(result), result.at, manner, context);
      return;
    }
    const { value, typeName, operator, mapping, base, lookup, deep, exact } = node;
    const manner = lookup ? undefined : mannerOf(mapping, typeOf(node), { isDeep: deep, isExact: exact });
    const hasRules = targetsOf(mapping).length > 0;
    checkPair(value, typeOf(node), typeName?.at ?? operator, manner, context);
    checkMapping(mapping, context);
    const whole = lookup ? value : base;
    if (whole && isNo(convertible(typeOf(whole), typeOf(node), context.walk)))
      context.report(
        whole.at,
        `${described(whole)} cannot be converted to the result (${typeText(typeOf(node), true)}).`,
      );
    for (const pair of node.values)
      if (isNo(convertible(typeOf(pair.value), typeOf(pair.component), context.walk)))
        context.report(pair.value.at, `${described(pair.value)} cannot be converted to ${described(pair.component)}.`);
    reportFirst(context.report, [
      [(hasRules || lookup) && deep, 'MAPPING, EXCEPT and a lookup table are always deep. Leave out DEEP.'],
      [!lookup && (hasRules || base) && exact, 'EXACT cannot be combined with BASE, MAPPING or EXCEPT.'],
      [!deep && isTable(typeOf(node)) === false && mapping.discarding, ONLY_TABLES],
      [
        lookup && [value, lookup].find((each) => shapeOf(rowOrSelf(typeOf(each))) === 'other')?.at,
        'A lookup needs tables whose rows are structures.',
      ],
    ]);
  },
});
