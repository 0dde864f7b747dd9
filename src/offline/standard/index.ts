// Finds our declarations of SAP's objects. An area is unpacked when a name first needs it.
import { inflateRawSync } from 'node:zlib';
import { areas } from '#catalog';
import { nearest } from '../../common/nearest.js';
import { isInvented } from './absent.js';
import { expand, type StandardObject } from './entries.js';

export { foreignType } from './absent.js';
export { familyRelease } from './releases.js';
export type { StandardObject };

/** Types share theirs with classes, tables and views. */
export type NameSpace = 'type' | 'domain' | 'function' | 'include' | 'macro' | 'pool';

const CUSTOMER_NAME = /^[ZY]/;
const MOST_REMEMBERED = 50_000;
const unpacked = new Map<string, Record<string, string>>();
const objects = new Map<string, StandardObject | undefined>();

function entryOf(key: string): string | undefined {
  const listed = `;${key};`;
  const area = areas.find(({ keys }) => keys.includes(listed));
  if (area && !unpacked.has(area.keys))
    unpacked.set(area.keys, JSON.parse(inflateRawSync(Buffer.from(area.packed, 'base64')).toString()));
  return area && unpacked.get(area.keys)?.[key];
}

/** Names are in upper case. A type pool goes by its own name: ABAP_BOOL is in ABAP. */
export function standardObject(name: string, space: NameSpace = 'type'): StandardObject | undefined {
  if (CUSTOMER_NAME.test(name)) return undefined;
  const key = `${space} ${name}`;
  if (!objects.has(key)) {
    if (objects.size > MOST_REMEMBERED) objects.clear();
    const entry = entryOf(key);
    objects.set(key, entry === undefined ? undefined : expand(name.toLowerCase(), entry));
  }
  return objects.get(key);
}

/** Whether the name only sounds like one of SAP's objects. */
export function absentObject(name: string): boolean {
  return isInvented(name) && !standardObject(name);
}

/** The catalog's name that is spelt most like this one. Only names that begin alike are compared. */
export function nearStandardName(name: string, space: NameSpace): string | undefined {
  // The dictionary's names lie too close together.
  if (space === 'type' && !/^(CL|IF|CX|XCO|I)_/.test(name)) return undefined;
  const start = `;${space} ${name.slice(0, 4)}`;
  const rests = areas.flatMap(({ keys }) => keys.split(start).slice(1));
  return nearest(
    name,
    rests.map((rest) => name.slice(0, 4) + rest.split(';', 1)[0]),
  );
}

export function standardNames(space: NameSpace = 'type'): string[] {
  const keys = areas.flatMap((area) => area.keys.split(';'));
  return keys.filter((key) => key.startsWith(`${space} `)).map((key) => key.slice(space.length + 1));
}
