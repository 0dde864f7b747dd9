// What can be assigned and compared, as ABENCONVERSION_RULES and ABENLOGEXP_RULES define it.
import { type Answer, answerOf, compatible, type Hierarchy, isNo, isUpcast, isVague } from './compatibility.js';
import { isCharacterLike, isFlat, isOpen, isReference } from './families.js';
import { typeText } from './printing.js';
import type { Base, Elementary, Structure, Type } from './type.js';

function elementaryConverts(from: Base, to: Base): Answer {
  if (from === to) return true;
  if (from === 'utclong' || to === 'utclong')
    return answerOf([from, to].some((base) => base === 'c' || base === 'string'));
  return answerOf(!(from + to === 'dt' || from + to === 'td'));
}

function fieldsOf(type: Type): Type[] {
  return type.kind === 'structure' ? type.components.flatMap((each) => fieldsOf(each.type)) : [type];
}

/** The kinds of a flat structure's fragments: runs of characters, runs of bytes, and runs of each other type. */
function fragmentsOf(structure: Structure): { kind: string; size: number }[] | undefined {
  const fragments: { kind: string; size: number }[] = [];
  for (const field of fieldsOf(structure)) {
    if (field.kind !== 'elementary') return undefined;
    const kind = isCharacterLike(field) ? 'c' : field.base;
    const size = field.length ?? (field.base === 'd' ? 8 : field.base === 't' ? 6 : 1);
    const last = fragments.at(-1);
    if (last?.kind === kind && kind !== 'p') last.size += size;
    else fragments.push({ kind, size });
  }
  return fragments;
}

function structuresConvert(from: Structure, to: Structure): Answer {
  const same = compatible(from, to);
  if (!isNo(same)) return same;
  const flat = [isFlat(from), isFlat(to)];
  if (flat.includes(false))
    return `a structure with strings, tables or references must match exactly, but ${same}. CORRESPONDING #( ) copies by name`;
  const [a, b] = [fragmentsOf(from), fragmentsOf(to)];
  if (flat.includes(undefined) || !a || !b) return undefined;
  // Alignment gaps are left out of account, so only a difference before the last common fragment is certain.
  const common = Math.min(a.length, b.length);
  const differs = a.slice(0, common).some(({ kind, size }, index) => {
    const other = b[index];
    return kind !== other?.kind || (index < common - 1 && Math.abs(size - other.size) > 0);
  });
  return differs ? `their layouts differ: ${same}. CORRESPONDING #( ) copies by name` : undefined;
}

function structureConverts(structure: Structure, field: Elementary): Answer {
  if (isFlat(structure) === false) return 'the structure is not flat';
  const isText = isCharacterLike(structure);
  if (isText !== false) return isText;
  const [first] = fieldsOf(structure);
  return field.base === 'c' && first && isCharacterLike(first) !== false
    ? undefined
    : 'the structure is not character-like';
}

export function convertible(from: Type, to: Type, hierarchy: Hierarchy): Answer {
  if (from === to) return true;
  if (isOpen(from) || isOpen(to)) return undefined;
  if (
    (from.kind === 'data_reference' || from.kind === 'object_reference') &&
    (to.kind === 'data_reference' || to.kind === 'object_reference')
  )
    return isUpcast(from, to, hierarchy);
  if (isReference(from) || isReference(to)) return '';
  if (from.kind === 'table' && to.kind === 'table') {
    const rows = from.row && to.row && convertible(from.row, to.row, hierarchy);
    return isNo(rows) && from.row && to.row
      ? `a row of ${typeText(from.row, true)} cannot become one of ${typeText(to.row, true)}${rows && `: ${rows}`}`
      : rows;
  }
  if (from.kind === 'table' || to.kind === 'table') return '';
  if (from.kind === 'generic' || to.kind === 'generic') return undefined;
  if (to.kind === 'enumeration')
    return isNo(compatible(from, to)) ? 'only its own values, or CONV, can be assigned to an enumeration' : true;
  if (from.kind === 'enumeration')
    return answerOf(
      to.kind === 'elementary' && (to.base === 'c' || to.base === 'string'),
      'CONV gives the value of an enumeration',
    );
  if (from.kind === 'elementary')
    return to.kind === 'elementary' ? elementaryConverts(from.base, to.base) : structureConverts(to as Structure, from);
  return to.kind === 'elementary'
    ? structureConverts(from as Structure, to)
    : structuresConvert(from as Structure, to as Structure);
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
  if (left.kind === 'enumeration' && right.kind === 'elementary') return convertible(right, left, hierarchy);
  const answer = convertible(left, right, hierarchy);
  return isNo(answer) ? answer.replace(/\. CORRESPONDING.*/, '') : answer;
}
