// Compatibility and the typing check, as ABENCOMPATIBILITY and ABENTYPING_CHECK_GENERAL define them.

import { COVERS, isCharacterLike, isGeneric, isOpen } from './families.js';
import { keyText, typeText } from './printing.js';
import type {
  DataReference,
  Elementary,
  Generic,
  Key,
  ObjectReference,
  SecondaryKey,
  Structure,
  Table,
  Type,
} from './type.js';

/** Yes, unknown, or no with its reason. The reason is empty where the two types say it all. */
export type Answer = true | undefined | string;

export interface Hierarchy {
  readonly language?: { isNonUnicode?: boolean };
  /** Whether every object of `special` is also one of `general`. */
  isSubtype(special: ObjectReference, general: ObjectReference): boolean | undefined;
  isInterface(type: ObjectReference): boolean | undefined;
}

export function isNo(answer: Answer): answer is string {
  return typeof answer === 'string';
}

export function answerOf(holds: boolean | undefined, reason = ''): Answer {
  return holds === false ? reason : holds;
}

export function all(answers: Answer[]): Answer {
  return answers.find(isNo) ?? (answers.includes(undefined) ? undefined : true);
}

/** REF TO an unseen name, which may be a class or a data type. */
export function isVague(type: Type): boolean {
  return type.kind === 'data_reference' && type.target.kind === 'unknown';
}

function sameSize(actual: Elementary, formal: Elementary): Answer {
  if (formal.length === undefined) return true;
  if (actual.length === undefined) return undefined;
  const differences = [actual.length - formal.length, (actual.decimals ?? 0) - (formal.decimals ?? 0)];
  return all(differences.map((each) => (Number.isNaN(each) ? undefined : answerOf(each === 0))));
}

/** What is listed of a structure that is known in part may tell it from another. The margins allow for other releases. */
function outgrows(partial: Structure, other: Structure): boolean {
  const [own, others] = [partial.components, other.components];
  if (!partial.open?.gap) return false;
  if (!other.open && own.length > 1.25 * others.length + 4) return true;
  if (Math.min(own.length, others.length) < 30 || partial.name === other.name) return false;
  const names = new Set(others.map(({ name }) => name));
  return 2 * own.filter(({ name }) => names.has(name)).length < Math.min(own.length, others.length);
}

/** Pairs the components of two structures by their position. */
export function componentsFit(actual: Structure, formal: Structure, fits = compatible): Answer {
  if (outgrows(actual, formal) || outgrows(formal, actual)) return 'the structures have different components';
  if (actual.open || formal.open || actual.hasUnknownLayout || formal.hasUnknownLayout) return undefined;
  const [have, want] = [actual.components.length, formal.components.length];
  if (have !== want) return `one structure has ${have} component(s), the other ${want}`;
  return all(
    actual.components.map(({ name, type }, index) => {
      const other = formal.components[index]?.type ?? type;
      const answer = fits(type, other);
      if (!isNo(answer)) return answer;
      return `component ${name.toLowerCase()} is ${typeText(type, true)}, not ${typeText(other, true)}`;
    }),
  );
}

function positionsOf({ components }: Key, row: Type | undefined): string | undefined {
  if (typeof components === 'string') return components;
  const names = row?.kind === 'structure' && !row.open ? row.components.map(({ name }) => name) : [];
  const positions = components.map((name) => (name === 'TABLE_LINE' ? 'row' : names.indexOf(name)));
  return positions.includes(-1) ? undefined : positions.join();
}

function sameKey(actual: Table, formal: Table): Answer {
  if (!formal.key) return true;
  if (!actual.key || actual.key === 'unknown' || formal.key === 'unknown') return undefined;
  const reason = `the keys differ: ${keyText(actual.key, actual.category)} against ${keyText(formal.key, formal.category)}`;
  if (actual.key.unique === !formal.key.unique && formal.key.unique !== undefined) return reason;
  const [have, want] = [positionsOf(actual.key, actual.row), positionsOf(formal.key, formal.row)];
  if (have === undefined || want === undefined) return undefined;
  if (have === want) return true;
  if (have !== 'default' && want !== 'default') return reason;
  // The standard key is short for a list of components, which may be the other's.
  const { row } = actual;
  const hasStandardKey =
    row?.kind === 'structure' ? row.components.some(({ type }) => isCharacterLike(type)) : row?.kind === 'elementary';
  return (have === 'empty' || want === 'empty') && hasStandardKey ? reason : undefined;
}

function hasKey({ secondaryKeys, row }: Table, key: SecondaryKey, owner: Table): boolean {
  const wanted = positionsOf(key, owner.row);
  return (
    secondaryKeys === 'unknown' ||
    secondaryKeys.some(
      (each) => each.category === key.category && (!wanted || (positionsOf(each, row) ?? wanted) === wanted),
    )
  );
}

function coversCategory({ category: general }: Table, { category: special }: Table): boolean {
  return general === special || general === 'any' || (general === 'index' && special !== 'hashed' && special !== 'any');
}

function categoryText({ category }: Table): string {
  return `${category === 'index' ? 'an' : 'a'} ${category} table`;
}

function tableFits(actual: Table, formal: Table): Answer {
  if (!coversCategory(formal, actual)) {
    const reason = `one is ${categoryText(actual)}, the other ${categoryText(formal)}`;
    return coversCategory(actual, formal) ? undefined : reason;
  }
  if (!formal.row) return true;
  const rows = actual.row && compatible(actual.row, formal.row);
  if (isNo(rows)) return rows || 'the row types differ';
  const [have, want] = [actual.secondaryKeys, formal.secondaryKeys];
  const isOpenEnded = have === 'unknown' || want === 'unknown' || isGeneric(formal) || isGeneric(actual);
  return all([
    rows,
    sameKey(actual, formal),
    isOpenEnded ||
      answerOf(
        have.length === want.length && want.every((key) => hasKey(actual, key, formal)),
        'the secondary keys differ',
      ),
  ]);
}

/** Whether the technical properties are the same, or those of `actual` are among those of a generic `formal`. */
export function compatible(actual: Type, formal: Type): Answer {
  if (actual === formal) return true;
  if (formal.kind === 'generic') return isCovered(actual, formal);
  if (actual.kind === 'unknown' || formal.kind === 'unknown') return undefined;
  if (actual.kind === 'generic') return isNo(isCovered(formal, actual)) ? '' : undefined;
  if (isVague(actual) || isVague(formal)) return isReferenceType(actual) && isReferenceType(formal) ? undefined : '';
  if (actual.kind === 'elementary' && formal.kind === 'elementary')
    return actual.base === formal.base ? sameSize(actual, formal) : '';
  if (actual.kind === 'structure' && formal.kind === 'structure') return componentsFit(actual, formal);
  if (actual.kind === 'table' && formal.kind === 'table') return tableFits(actual, formal);
  if (actual.kind === 'data_reference' && formal.kind === 'data_reference')
    return isOpen(actual.target) === isOpen(formal.target) ? compatible(actual.target, formal.target) : '';
  return answerOf(actual.kind === formal.kind && 'name' in actual && 'name' in formal && actual.name === formal.name);
}

function isCovered(actual: Type, { name }: Generic): Answer {
  if (name === 'any' || name === 'data') return true;
  switch (actual.kind) {
    case 'unknown':
      return undefined;
    case 'elementary':
      return answerOf(COVERS[name].includes(actual.base));
    case 'enumeration':
      return answerOf(name === 'simple');
    case 'structure':
      if (name !== 'clike' && name !== 'simple') return answerOf(name === 'any structure');
      return answerOf(isCharacterLike(actual), 'the structure is not flat and character-like');
    case 'generic': {
      const mayBeStructure = name === 'any structure' || actual.name === 'any structure';
      return mayBeStructure || COVERS[actual.name].some((base) => COVERS[name].includes(base)) ? undefined : '';
    }
    default:
      return '';
  }
}

type Reference = DataReference | ObjectReference;

export function isReferenceType(type: Type): type is Reference {
  return type.kind === 'data_reference' || type.kind === 'object_reference';
}

/** Whether a reference can be assigned without a cast. */
export function isUpcast(from: Reference, to: Reference, hierarchy: Hierarchy): Answer {
  if (isVague(from) || isVague(to)) return undefined;
  const downcast = 'that is a downcast, which needs CAST or ?=';
  if (from.kind === 'object_reference' && to.kind === 'object_reference') {
    const holds = hierarchy.isSubtype(from, to);
    return holds === false && hierarchy.isSubtype(to, from) ? downcast : answerOf(holds);
  }
  if (from.kind !== 'data_reference' || to.kind !== 'data_reference') return '';
  return isOpen(to.target) || (isOpen(from.target) ? downcast : compatible(from.target, to.target));
}

/** The typing check. A reference may be cast up only where the receiver cannot change the original. */
export function fitsTyping(actual: Type, formal: Type, upcasts: Hierarchy | undefined): Answer {
  return upcasts && isReferenceType(actual) && isReferenceType(formal)
    ? isUpcast(actual, formal, upcasts)
    : compatible(actual, formal);
}
