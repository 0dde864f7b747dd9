// Whether a value can go where a statement puts it.

import { type Answer, compatible, isNo, isReferenceType } from '../../../model/types/compatibility.js';
import { castable, convertible } from '../../../model/types/conversion.js';
import { isAmong } from '../../../model/types/families.js';
import { lengthOf } from '../../../model/types/layout.js';
import { contrasted, typeText } from '../../../model/types/printing.js';
import type { Type } from '../../../model/types/type.js';
import type { Span } from '../../../parsing/token.js';
import { type Expression, isDataObject, type Transfer, typeOf } from '../../syntax/nodes.js';
import type { Walk } from '../../walk/walk.js';
import { calculationOf } from '../operands.js';
import { defineRule } from '../rule.js';
import { because, described } from '../wording.js';

/** A data object must have the row's type. The result of an expression is converted. */
function rowFits({ source, from, to }: Transfer, walk: Walk): Answer {
  const converts = convertible(from, to, walk);
  if (isNo(converts) || (source && !isDataObject(source)) || isReferenceType(to)) return converts;
  const isPadded = from.kind === 'elementary' && isAmong(from, ['c', 'x']) && isAmong(to, [from.base]);
  if (source && isPadded && !((lengthOf(from) ?? 0) > (lengthOf(to) ?? Number.NaN))) return undefined;
  const answer = compatible(from, to);
  if (!isNo(answer)) return answer;
  const reason = answer || 'a row must have exactly its type';
  if (!source) return reason;
  return `${reason}; write ${source.kind === 'literal' && isAmong(to, ['string']) ? `\`${source.value}\`` : 'CONV #( … )'}`;
}

/** Where the structure that it refers to is declared, unless that is in the dictionary. */
function originOf(type: Type): Span | undefined {
  return type.kind === 'data_reference' && type.target.kind === 'structure'
    ? type.target.components.at(-1)?.at
    : undefined;
}

/** Why an assignment is refused that the types alone would allow. */
function whyNotTaken({ source, from, to }: Transfer): string | undefined {
  if (!source || from === to) return undefined;
  if (calculationOf(source) === 'bits' && isAmong(to, ['x', 'xstring', 'c', 'string']) === false)
    return 'a bit operator gives only bytes or their text';
  const [one, other] = [originOf(from), originOf(to)];
  const differ = one && other && (one.start !== other.start || one.part.text !== other.part.text);
  return differ && isDataObject(source)
    ? 'both must refer to the same structured type, not just to types with the same components'
    : undefined;
}

function answerTo(node: Transfer, walk: Walk): Answer {
  const { from, to } = node;
  switch (node.mode) {
    case 'conversion':
      return whyNotTaken(node) ?? convertible(from, to, walk);
    case 'downcast':
      return castable(from, to, walk);
    case 'row':
      return rowFits(node, walk);
    case 'alias':
      return compatible(from, to);
  }
}

const VERBS = {
  conversion: 'cannot be converted to',
  downcast: 'cannot be cast to',
  row: 'is not compatible with',
  alias: 'is not compatible with',
};

export const valueFits = defineRule({
  name: 'type_mismatch',
  summary: 'A value can be converted to the type of its target; a row that goes in by key has the row type.',
  given: 'DATA names TYPE string_table.',
  wrong: 'names = `a`.',
  right: 'names = VALUE #( ( `a` ) ).',
  on: ['transfer'],
  check(node, { walk, report }) {
    const answer = answerTo(node, walk);
    if (!isNo(answer)) return;
    const [source, target] = node.titles();
    const [have, want] = contrasted(node.from, node.to);
    report(
      node.at,
      `${source.replace(/^[a-z]/, (letter) => letter.toUpperCase())} (${have}) ${VERBS[node.mode]} ${target} (${want})${because(answer)}`,
    );
  },
});

/** CONV and EXACT lead from an enumeration to its base type or its name, and back from the base type. */
function enumerationConverts(value: Expression, to: Type, walk: Walk): boolean {
  const from = typeOf(value);
  if (to.kind !== 'enumeration')
    return from.kind !== 'enumeration' || isAmong(to, ['c', 'string']) !== false || !isNo(compatible(from.base, to));
  if (from.kind === 'enumeration') return enumerationConverts({ ...value, type: from.base }, to, walk);
  if (isDataObject(value) && value.kind !== 'literal' && to.base.kind === 'elementary')
    return isAmong(from, [to.base.base]) !== false;
  return !isNo(convertible(from, to.base, walk));
}

export const conversionIsDefined = defineRule({
  ...valueFits,
  on: ['conv', 'exact'],
  check(node, { walk, report }) {
    const { value, operator, typeName } = node;
    const to = typeOf(node);
    if (typeName && isReferenceType(to)) report(typeName.at, `${operator.upper} makes no reference. Use CAST.`);
    else if (value && !enumerationConverts(value, to, walk))
      report(
        value.at,
        `${described(value)} cannot be converted to ${typeText(to, true)}. An enumeration is converted from and to its base type.`,
      );
  },
});
