// What can be assigned and compared, as ABENCONVERSION_RULES and ABENLOGEXP_RULES define it.

import {
  type Answer,
  answerOf,
  compatible,
  componentsFit,
  type Hierarchy,
  isNo,
  isReferenceType,
  isUpcast,
  isVague,
} from './compatibility.js';
import { COVERS, isCharacterLike, isFlat, isOpen, isReference } from './families.js';
import { fragmentsOf, layoutsDiffer } from './layout.js';
import { typeText } from './printing.js';
import { type Base, type Elementary, elementary, type Structure, type Table, type Type, UNKNOWN } from './type.js';

const BY_NAME = '. CORRESPONDING #( ) copies by name';

function isText(base: Base): boolean {
  return base === 'c' || base === 'string';
}

function elementaryConverts(from: Base, to: Base): Answer {
  if (from === to) return true;
  if (from === 'utclong' || to === 'utclong') return answerOf(isText(from) || isText(to));
  return answerOf(!(from === 'd' && to === 't') && !(from === 't' && to === 'd'));
}

/** Within a deep structure a reference may be cast up, and of a table only the rows must be compatible. */
function deepConverts(from: Type, to: Type, hierarchy: Hierarchy): Answer {
  if (isReferenceType(from) && isReferenceType(to)) return isUpcast(from, to, hierarchy);
  if (from.kind === 'table' && to.kind === 'table')
    return from.row && to.row && deepConverts(from.row, to.row, hierarchy);
  if (from.kind === 'structure' && to.kind === 'structure')
    return componentsFit(from, to, (one, other) => deepConverts(one, other, hierarchy));
  return compatible(from, to);
}

function structuresConvert(from: Structure, to: Structure, hierarchy: Hierarchy): Answer {
  const same = deepConverts(from, to, hierarchy);
  if (!isNo(same)) return same;
  const flat = [isFlat(from), isFlat(to)];
  if (flat.includes(false))
    return `a structure with strings, tables or references must match exactly, but ${same}${BY_NAME}`;
  const [one, other] = [fragmentsOf(from), fragmentsOf(to)];
  if (flat.includes(undefined) || !one || !other) return undefined;
  return layoutsDiffer(one, other) ? `their layouts differ: ${same}${BY_NAME}` : undefined;
}

/** In either direction. */
function structureConverts(structure: Structure, field: Elementary): Answer {
  if (isFlat(structure) === false) return 'the structure is not flat';
  const isCharacters = isCharacterLike(structure);
  if (isCharacters !== false) return isCharacters;
  const reason = 'the structure is not character-like';
  if (field.base !== 'c') return reason;
  const first = structure.hasUnknownLayout ? undefined : fragmentsOf(structure)?.[0];
  return first && (first.base !== 'c' || first.size < (field.length ?? 0)) ? reason : undefined;
}

function rowsConvert({ row: from }: Table, { row: to }: Table, hierarchy: Hierarchy): Answer {
  if (!from || !to) return undefined;
  const answer = convertible(from, to, hierarchy);
  if (!isNo(answer)) return answer;
  return `a row of ${typeText(from, true)} cannot become one of ${typeText(to, true)}${answer && `: ${answer}`}`;
}

/** The types that it may have at run time. One that may be a structure or an enumeration is taken as unknown. */
function instancesOf(type: Type): Type[] {
  if (type.kind !== 'generic') return [type];
  return /^(simple|any structure)$/.test(type.name) ? [UNKNOWN] : COVERS[type.name].map((base) => elementary(base));
}

export function convertible(from: Type, to: Type, hierarchy: Hierarchy): Answer {
  if (from === to) return true;
  if (isOpen(from) || isOpen(to)) return undefined;
  if (isReferenceType(from) && isReferenceType(to)) return isUpcast(from, to, hierarchy);
  if (isReferenceType(from) || isReferenceType(to)) return '';
  if (from.kind === 'table' && to.kind === 'table') return rowsConvert(from, to, hierarchy);
  if (from.kind === 'table' || to.kind === 'table') return '';
  if (from.kind === 'generic' || to.kind === 'generic') {
    const mayConvert = (one: Type): boolean =>
      instancesOf(to).some((other) => !isNo(convertible(one, other, hierarchy)));
    return instancesOf(from).some(mayConvert) ? undefined : '';
  }
  if (to.kind === 'enumeration')
    return answerOf(!isNo(compatible(from, to)), 'only its own values, or CONV, can be assigned to an enumeration');
  if (from.kind === 'enumeration')
    return answerOf(to.kind === 'elementary' && isText(to.base), 'CONV gives the value of an enumeration');
  if (from.kind === 'elementary' && to.kind === 'elementary') return elementaryConverts(from.base, to.base);
  // Without Unicode, a flat structure is a text.
  if (hierarchy.language?.isNonUnicode && isFlat(from) !== false && isFlat(to) !== false) return undefined;
  if (from.kind === 'structure' && to.kind === 'structure') return structuresConvert(from, to, hierarchy);
  if (from.kind === 'structure' && to.kind === 'elementary') return structureConverts(from, to);
  return from.kind === 'elementary' && to.kind === 'structure' ? structureConverts(to, from) : undefined;
}

/** Whether a downcast could succeed at all. */
export function castable(from: Type, to: Type, hierarchy: Hierarchy): Answer {
  if (isOpen(from) || isOpen(to)) return undefined;
  if (!isReference(from) || !isReference(to)) return 'only references can be cast';
  if (isVague(from) || isVague(to)) return undefined;
  if (
    from.kind === 'object_reference' &&
    to.kind === 'object_reference' &&
    (hierarchy.isInterface(from) !== false || hierarchy.isInterface(to) !== false)
  )
    return undefined;
  const [up, down] = [convertible(from, to, hierarchy), convertible(to, from, hierarchy)];
  return isNo(up) && isNo(down) ? 'neither is a special case of the other' : undefined;
}

export function comparable(left: Type, right: Type, hierarchy: Hierarchy): Answer {
  if (isReference(left) && isReference(right))
    return left.kind === right.kind || isVague(left) || isVague(right) ? undefined : '';
  if (left.kind === 'table' && right.kind === 'table')
    return left.row && right.row && comparable(left.row, right.row, hierarchy);
  const answer = convertible(left, right, hierarchy);
  const reverse = convertible(right, left, hierarchy);
  if (left.kind === 'enumeration' || right.kind === 'enumeration')
    return isNo(answer) || isNo(reverse) ? 'an enumeration is only compared with its own values' : answer;
  if (!isNo(answer)) return answer;
  return isNo(reverse) ? answer.replace(BY_NAME, '') : undefined;
}
