import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { builtInType, dictionaryName, faultOf } from '../model/dictionary-types.js';
import { fixedLengthOf, unequal } from '../model/sql/types.js';
import type { Rule } from '../rule.js';
import type { Globals } from '../workspace/globals.js';
import { DICTIONARY } from './explanations.js';
import type { Typing } from './typing.js';

const COMPLEX: Record<string, string> = {
  structure: 'a structure',
  table: 'a table type',
  data_reference: 'a reference',
  object_reference: 'a reference',
};

const OF_ABAP: Record<string, string> = {
  ABAP_BOOL: 'abap_boolean',
  C: 'abap.char( n )',
  D: 'abap.dats',
  F: 'abap.fltp',
  I: 'abap.int4',
  N: 'abap.numc( n )',
  P: 'abap.dec( n, m )',
  STRING: 'abap.string( 0 )',
  T: 'abap.tims',
  X: 'abap.raw( n )',
  XSTRING: 'abap.rawstring( 0 )',
};

const SHORTEST: Record<string, number> = { LCHR: 256, LRAW: 256, STRING: 256, RAWSTRING: 256, UNIT: 2 };
const MOST_DIGITS: Record<string, number> = { DF16_DEC: 15, DF34_DEC: 31 };

/** The dictionary is stricter about lengths than CDS and SQL are. */
function sizeFault({ at, name: stated, length = 0, decimals = 0 }: Typing): string | undefined {
  const name = dictionaryName(builtInType(stated)) ?? '';
  const [shortest = 0, most = Infinity] = [SHORTEST[name], MOST_DIGITS[name]];
  const fixed = fixedLengthOf(name);
  if (length > 0 && length < shortest) {
    const advice = name === 'STRING' ? ' Write 0 for no limit, or take SSTRING.' : '';
    return `A length of type ${name} is at least ${shortest}.${advice}`;
  }
  if (length > most) return `Type ${name} has at most ${most} digits.`;
  if (name === 'CURR' && decimals === 0) return 'Type CURR needs at least one decimal.';
  // What an XML file states in vain may be corrected on import.
  if (!/^abap\b/i.test(at.part.text.slice(at.start, at.end))) return undefined;
  if (length > 0 && unequal(length, fixed)) return `Type ${name} always has the length ${fixed}.`;
  return decimals > 0 && /^(CHAR|NUMC|RAW|INT\d)$/.test(name) ? `Type ${name} has no decimals.` : undefined;
}

/** As `checkTyping`, for what is defined in the dictionary itself. */
export function checkDictionaryTyping(
  typing: Typing,
  globals: Globals,
  diagnostics: Diagnostics,
  elementaryFor?: string,
): void {
  const { at, name, isBuiltIn, reference } = typing;
  checkTyping(typing, globals, diagnostics, elementaryFor);
  if (reference) return;
  const fault = isBuiltIn && !faultOf(typing) && sizeFault(typing);
  if (fault) diagnostics.error(at, DICTIONARY.built_in_type, fault);
  if (!isBuiltIn && !elementaryFor && globals.holds('DDLS', name))
    diagnostics.error(
      at,
      DICTIONARY.not_a_type,
      `${name.toLowerCase()} is a CDS entity, which the dictionary cannot use as a type.`,
    );
}

/** `elementaryFor` names what must have an elementary type, as the subject of a sentence. */
export function checkTyping(typing: Typing, globals: Globals, diagnostics: Diagnostics, elementaryFor?: string): void {
  const { at, name, reference } = typing;
  const error = (rule: Rule, text: string): void => diagnostics.error(at, rule, text);
  if (reference && elementaryFor)
    error(DICTIONARY.not_elementary, `${elementaryFor} needs an elementary type, not a reference.`);
  if (reference && (/^(DATA|ANY|OBJECT)$/.test(name) || globals.isClass(name))) return;
  if (typing.isBuiltIn) {
    const fault = faultOf(typing);
    if (fault) error(DICTIONARY.built_in_type, fault);
    return;
  }
  const meant = reference ? undefined : OF_ABAP[name];
  if (meant) {
    error(DICTIONARY.built_in_type, `${name.toLowerCase()} is a type of ABAP, not of the dictionary. Write ${meant}.`);
    return;
  }
  const type = globals.type(name);
  const complex = type && COMPLEX[type.kind];
  if (complex && elementaryFor)
    error(
      DICTIONARY.not_elementary,
      `${elementaryFor} needs an elementary type, but ${name.toLowerCase()} is ${complex}.`,
    );
  if (type) diagnostics.checkRelease(at, name, 'type');
  else if (globals.isClass(name))
    error(DICTIONARY.not_a_type, `${name.toLowerCase()} is a class or interface, so only a reference can point to it.`);
  else diagnostics.missing(at, name, reference === 'class' ? 'class' : 'type');
}
