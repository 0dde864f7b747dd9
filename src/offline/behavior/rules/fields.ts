import { definitionOf } from '../../cds/definitions.js';
import type { Element } from '../../model/entity.js';
import { compatible, isNo } from '../../model/types/compatibility.js';
import { typeText } from '../../model/types/printing.js';
import { elementary } from '../../model/types/type.js';
import { annotation } from '../../parsing/annotations.js';
import type { Token } from '../../parsing/token.js';
import { hasLateNumbering, isSeen, parentOf } from '../behavior.js';
import { BEHAVIOR } from '../explanations.js';
import { fieldIn, titleOf } from '../names.js';
import type { Keywords } from '../syntax/tree.js';
import { type EntityRule, isProvider, stated, strictly } from './context.js';

const UUID = elementary('x', 16);
const CONTRADICTIONS = [
  ['READONLY', 'MANDATORY'],
  ['READONLY', 'MANDATORY:CREATE'],
] as const;
const STATIC = /^(READONLY|MANDATORY)/;
const NEEDLESS = [
  ['READONLY', 'READONLY:UPDATE'],
  ['READONLY', 'FEATURES:INSTANCE'],
];

/** The own characteristic and that of the base. A projection adds none to a field that has one, but readonly, or one for another operation. */
function opposedBy(inherited: Set<string> | undefined, own: Keywords, isProjection: boolean): string[] | undefined {
  const words = [...own.keys()].filter((word) => word !== 'READONLY');
  const pairs = words.flatMap((word) => [...(inherited ?? [])].map((base) => [word, base]));
  return pairs.find((pair) => {
    const [word = '', base] = pair;
    const isAdded =
      isProjection &&
      !inherited?.has(word) &&
      !base?.startsWith(word) &&
      !word.startsWith(`${base}:`) &&
      !pair.every((each) => each.includes(':')) &&
      pair.every((each) => STATIC.test(each));
    return isAdded || CONTRADICTIONS.some((each) => each.every((one) => pair.includes(one)));
  });
}

/** Why the field cannot have these characteristics. */
function misfitOf(
  { definition, source, node, globals }: Parameters<EntityRule>[0],
  { name, key }: Element,
  words: string[],
): string | undefined {
  const isSuppressed = (field = ''): boolean | undefined => node.fields.get(field)?.has('SUPPRESS');
  if (definition.kind === 'projection' && words.includes('FEATURES:INSTANCE') && !node.fields.get(name)?.has('MODIFY'))
    return 'has the feature control of its base. Only a field that is marked "modify" gets its own here';
  if (words.includes('MODIFY') && words.includes('SUPPRESS')) return 'is marked "modify", so it cannot be suppressed';
  const isMixed = new Set(words).size > 1 && words.some((each) => !/:(CREATE|UPDATE)/.test(each));
  if (node.base && isMixed && !words.includes('MODIFY'))
    return 'has one characteristic here, or "mandatory : create" with "readonly : update"';
  if (!words.includes('SUPPRESS') || definition.kind === 'abstract') return undefined;
  if (key) return 'is a key, so it cannot be suppressed';
  const associations = isSeen(node.entity) ? node.entity.associations : [];
  if (associations.some(({ role, ownFields }) => role === 'parent' && ownFields?.includes(name)))
    return 'links to the parent, so it cannot be suppressed';
  if ([...source.named].some(([what, field]) => what.includes('ETAG') && field.upper === name))
    return 'is an ETag, so it cannot be suppressed';
  const amount = definitionOf(node.name, globals)?.selects[0]?.items.find(
    (item) =>
      annotation(item.annotations, 'SEMANTICS.AMOUNT.CURRENCYCODE')?.value?.text === name &&
      !isSuppressed(item.name?.upper),
  );
  return amount && `is the currency of ${amount.name?.text}, so it is suppressed only together with that`;
}

export const fieldControls: EntityRule = (context) => {
  const { definition, source, node, diagnostics } = context;
  const all = new Map<string, string[]>();
  for (const { keywords, fields } of source.fieldControls) {
    for (const [, at] of stated(keywords, 'READ ONLY'))
      strictly(context, at, BEHAVIOR.strict_mode, '"read only" is obsolete. Write "readonly".');
    for (const field of fields) {
      const element = fieldIn(node, field, diagnostics);
      const words = [...(all.get(field.upper) ?? []), ...keywords.keys()];
      const clash = [...CONTRADICTIONS, ...NEEDLESS].find((pair) => pair.every((each) => words.includes(each)));
      all.set(field.upper, words);
      const opposed = opposedBy(node.inherited.get(field.upper), keywords, definition.kind === 'projection');
      if (opposed)
        diagnostics.error(
          field,
          BEHAVIOR.not_in_base,
          `"${field.text}" is ${opposed[1]?.toLowerCase()} in the base, so it cannot be ${opposed[0]?.toLowerCase()} here.`,
        );
      else if (clash)
        diagnostics.warning(
          field,
          BEHAVIOR.field_characteristics,
          `"${field.text}" cannot be both ${clash.join(' and ').toLowerCase()}.`,
        );
      const misfit = element && misfitOf(context, element, words);
      if (misfit) diagnostics.error(field, BEHAVIOR.field_characteristics, `"${field.text}" ${misfit}.`);
      if (!element || !keywords.has('NUMBERING:MANAGED')) continue;
      if (!element.key)
        diagnostics.error(field, BEHAVIOR.numbering, `Only a key field can be numbered, and "${field.text}" is none.`);
      else if (isNo(compatible(element.type, UUID)))
        diagnostics.error(
          field,
          BEHAVIOR.numbering,
          `Managed numbering needs a UUID of type raw(16), but "${field.text}" is ${typeText(element.type)}.`,
        );
    }
  }
};

export const numbering: EntityRule = ({ definition, source, node, diagnostics }) => {
  if (!isProvider(definition)) return;
  const error = (at: Token, text: string): void => diagnostics.error(at, BEHAVIOR.numbering, text);
  const early = source.keywords.get('EARLY NUMBERING');
  const managed = source.fieldControls.map(({ keywords }) => keywords.get('NUMBERING:MANAGED')).find(Boolean);
  const first = early ?? managed;
  const parent = parentOf(node);
  if (early && hasLateNumbering(node)) error(early, 'An entity has either early or late numbering.');
  else if (first && definition.kind === 'unmanaged' && !node.behavior.isDraft)
    error(first, 'Without draft, an unmanaged business object assigns its keys when it creates.');
  else if (parent && hasLateNumbering(parent) && !hasLateNumbering(node))
    strictly(
      { definition, diagnostics },
      source.name,
      BEHAVIOR.numbering,
      `${titleOf(parent)} has late numbering, so its child needs "late numbering", too.`,
    );
};
