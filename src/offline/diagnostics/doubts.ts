// How a name that could not be verified is listed, and when a missing member is beyond doubt.
import type { Cause, Unknown } from '../model/types/type.js';
import { choiceAmong } from '../parsing/text.js';
import { nearStandardName } from '../standard/index.js';
import type { Globals } from '../workspace/globals.js';
import { typoOf } from './typos.js';

/** `use` is left out for what is no global object, such as a member of an unseen class. */
export interface Doubt extends Partial<Cause> {
  name: string;
  near?: string;
  /** It is not listed as unverified. */
  isOnlyWanted?: boolean;
}

export function entryOf(doubt: Doubt, globals: Globals): string {
  const title = doubt.title ?? titleOf(doubt, globals);
  const near = doubt.title ? doubt.near : title === doubt.name && meantBy(doubt, globals);
  return near ? `${title} (did you mean ${near}?)` : title;
}

function meantBy({ name, use, near }: Doubt, globals: Globals): string | undefined {
  if (!use) return typoOf(name, near);
  const own = typoOf(name, near) ?? typoOf(name, globals.nearObject(name));
  return own ?? typoOf(name, nearStandardName(name, use === 'function_module' ? 'function' : 'type'));
}

/** An object that is named after what it refers to must not seem to be the one that is missing. */
function titleOf({ name, use }: Doubt, globals: Globals): string {
  const isAtHand = (type: string): boolean => globals.find(type, name) !== undefined;
  if (use === 'data_source' && ['DDLX', 'DCLS', 'SRVD', 'BDEF'].some(isAtHand)) return `entity ${name}`;
  return use === 'other' && isAtHand('DTEL') ? `domain ${name}` : name;
}

/** What to write instead, if no release of these owners has the member. */
export function absenceOf(name: string, opens: Unknown[], known: string[]): string | undefined {
  // An association is named as its element, with a leading underscore.
  const bare = (each: string): string => each.replace(/\B_/g, '');
  // SAP's interface views name their elements in camel case. A structure may have both spellings, as BAPI_MARC does.
  const isElement = opens.every(({ gap }) => gap?.lacks && /^I_\w+-$/.test(gap.prefix));
  const meant = isElement && name.length > 7 && known.find((each) => each !== name && bare(each) === bare(name));
  if (meant) return ` Did you mean ${meant.toLowerCase()}?`;
  if (!opens.every(({ gap }) => gap?.lacks?.has(name))) return undefined;
  const home = opens[0]?.gap?.lacks?.get(name);
  return home ? ` It is in ${home}.` : choiceAmong(name, known);
}
