// Flat structures as runs of like fields: ABENUNICODE_FRAGMENT_VIEW. Alignment gaps are left out of account.
import { isCharacterLike, isFlat } from './families.js';
import type { Base, Structure, Type } from './type.js';

interface Fragment {
  /** Or the name of an enumeration. */
  base: string;
  /** In characters, bytes or fields. NaN where it is not known. */
  size: number;
}

/** In characters or bytes, of what has parts and a fixed length. */
export function lengthOf(type: Type): number | undefined {
  if (type.kind !== 'elementary' || type.base === 'p') return undefined;
  if (type.base === 'd') return 8;
  if (type.base === 't') return 6;
  return type.length || undefined;
}

export function fieldsOf(type: Type): Type[] {
  return type.kind === 'structure' ? type.components.flatMap((each) => fieldsOf(each.type)) : [type];
}

/** Undefined where a field is not elementary. */
export function fragmentsOf(structure: Structure): Fragment[] | undefined {
  const fragments: Fragment[] = [];
  for (const field of fieldsOf(structure)) {
    if (field.kind === 'enumeration') {
      fragments.push({ base: field.name, size: 1 });
      continue;
    }
    if (field.kind !== 'elementary') return undefined;
    const base = isCharacterLike(field) ? 'c' : field.base;
    const size = lengthOf(field) ?? field.length ?? 1;
    const last = fragments.at(-1);
    if (last?.base === base && base !== 'p') last.size += size;
    else fragments.push({ base, size });
  }
  return fragments;
}

/** The last fragment that both have may differ in size, unless it is a packed number or reaches into the next of the other. */
export function layoutsDiffer(one: Fragment[], other: Fragment[]): boolean {
  const common = Math.min(one.length, other.length);
  return one.slice(0, common).some(({ base, size }, index) => {
    const twin = other[index];
    const [ending, going] = one.length < other.length ? [size, twin?.size] : [twin?.size, size];
    const overlaps = one.length !== other.length && Number(ending) > Number(going);
    const isSizeFixed = index < common - 1 || base === 'p' || overlaps;
    return base !== twin?.base || (isSizeFixed && Math.abs(size - twin.size) > 0);
  });
}

/** Whether data that is seen through the structure `view` certainly does not fill it. */
export function failsToCover(data: Type, view: Type): boolean {
  const [own, wanted] = [data, view].map((type) => {
    const fields = fieldsOf(type).map((each) => ({ name: '', type: each }));
    return isFlat(type) ? fragmentsOf({ kind: 'structure', components: fields }) : undefined;
  });
  if (!own || !wanted) return false;
  const isShort = own.length < wanted.length || Number(own[wanted.length - 1]?.size) < Number(wanted.at(-1)?.size);
  return isShort || layoutsDiffer(own, wanted);
}

const BYTES: Partial<Record<Base, number>> = {
  b: 1,
  s: 2,
  i: 4,
  int8: 8,
  f: 8,
  decfloat16: 8,
  decfloat34: 16,
  utclong: 8,
};

/** Without alignment gaps. NaN where it is deep or not known. */
export function leastBytesOf(type: Type): number {
  if (type.kind === 'structure') return type.components.reduce((sum, each) => sum + leastBytesOf(each.type), 0);
  if (type.kind !== 'elementary') return Number.NaN;
  return BYTES[type.base] ?? (lengthOf(type) ?? type.length ?? Number.NaN) * (isCharacterLike(type) ? 2 : 1);
}
