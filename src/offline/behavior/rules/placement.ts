// Which implementation types may say what.

import type { Token } from '../../parsing/token.js';
import { BEHAVIOR } from '../explanations.js';
import { EXTENSION_POINTS } from '../syntax/definition.js';
import type { Definition, Keywords, Kind } from '../syntax/tree.js';
import { type Context, type EntityRule, stated, strictly } from './context.js';

const PROVIDERS: Kind[] = ['managed', 'unmanaged'];
const REUSERS: Kind[] = ['projection', 'interface'];
const SAVING: [Kind[], string[]] = [['managed'], ['WITH ADDITIONAL SAVE', 'WITH UNMANAGED SAVE']];

/** Keywords that are not listed may stand anywhere. */
const PLACES: Record<'header' | 'entity' | 'field' | 'operation', [Kind[], string[]][]> = {
  header: [
    SAVING,
    [
      PROVIDERS,
      ['WITH DRAFT', 'WITH COLLABORATIVE DRAFT', 'AUXILIARY CLASS', 'WITH CROSS ASSOCIATIONS', 'WITH FRIENDS'],
    ],
    [['unmanaged'], ['SAVE:EARLY']],
    [REUSERS, ['USE DRAFT', 'USE COLLABORATIVE DRAFT', 'USE SIDE EFFECTS', 'WITH MANAGED INSTANCE FILTER']],
    [['abstract'], ['WITH HIERARCHY']],
    [['projection'], ['BASE CONTEXT']],
    [
      [...PROVIDERS, 'projection'],
      ['DISABLING', 'DEFINE OWN AUTHORIZATION CONTEXT', 'DEFINE AUTHORIZATION CONTEXT'],
    ],
    [
      [...PROVIDERS, ...REUSERS],
      ['WITH PRIVILEGED MODE', 'FOREIGN ENTITY'],
    ],
    [PROVIDERS, EXTENSION_POINTS.map((each) => `EXTENSIBLE ${each}`)],
    [['extension'], ['EXTEND OWN AUTHORIZATION CONTEXT']],
    [[...PROVIDERS, 'projection', 'abstract'], ['STRICT']],
  ],
  entity: [
    SAVING,
    [['managed'], ['PERSISTENT TABLE', 'CHANGEDOCUMENTS MASTER', 'CHANGEDOCUMENTS DEPENDENT']],
    [PROVIDERS, ['DRAFT TABLE', 'LOCK MASTER', 'LOCK DEPENDENT', 'TOTAL ETAG', 'EARLY NUMBERING', 'LATE NUMBERING']],
    [PROVIDERS, ['LATE NUMBERING IN PLACE', 'AUTHORIZATION MASTER', 'AUTHORIZATION DEPENDENT', 'GROUP']],
    [
      [...PROVIDERS, 'projection'],
      ['ETAG DEPENDENT', 'SIDE EFFECTS'],
    ],
    // A service consumption model generates abstract definitions with an ETag.
    [
      [...PROVIDERS, 'projection', 'abstract'],
      ['EXTENSIBLE', 'ETAG MASTER'],
    ],
    [['projection'], ['AUTHORIZATION']],
    [['extension'], ['USING']],
    [REUSERS, ['USE ETAG']],
    [['abstract'], ['WITH CONTROL']],
  ],
  field: [
    [PROVIDERS, ['NUMBERING:MANAGED', 'NOTRIGGER', 'NOTRIGGER:WARN']],
    [['projection'], ['MODIFY']],
    [[...PROVIDERS, 'projection'], ['FEATURES:INSTANCE']],
    [[...PROVIDERS, 'projection', 'abstract'], ['MANDATORY']],
    [
      [...PROVIDERS, ...REUSERS],
      ['MANDATORY:CREATE', 'READONLY:UPDATE'],
    ],
    [['abstract'], ['MANDATORY:EXECUTE']],
  ],
  operation: [
    [REUSERS, ['USE']],
    [['projection'], ['AUGMENT']],
    [[...PROVIDERS, 'projection'], ['PRECHECK']],
    [PROVIDERS, ['DRAFT', 'DETERMINE', 'SAVE', 'MANAGED', 'UNMANAGED']],
    [['abstract'], ['DEEP', 'SUB', 'WITH HIERARCHY', 'MANDATORY:EXECUTE']],
    [[...PROVIDERS, 'projection'], ['INTERNAL']],
    [['extension'], ['EXTEND']],
  ],
};
/** What each type can define anew. */
const DEFINES: Partial<Record<Kind, RegExp>> = {
  projection: /^(action|function)$/,
  interface: /^$/,
  abstract: /^association$/,
};

/** An extension is of the kind that it extends, too. */
function kindsOf({ kind, keywords }: Definition): Kind[] {
  if (kind !== 'extension') return kind ? [kind] : [];
  return [keywords.has('FOR PROJECTION') ? 'projection' : keywords.has('FOR ABSTRACT') ? 'abstract' : 'managed', kind];
}

export function checkPlacement(
  { definition, diagnostics }: Context,
  keywords: Keywords,
  place: keyof typeof PLACES,
): void {
  const own = kindsOf(definition);
  for (const [kinds, words] of PLACES[place])
    for (const [text, at] of own.some((each) => kinds.includes(each)) ? [] : stated(keywords, ...words))
      diagnostics.error(
        at,
        BEHAVIOR.wrong_implementation_type,
        `${text} cannot stand in a behavior definition that is "${own[0]}", only in "${kinds.join('" or "')}".`,
      );
}

export const placement: EntityRule = (context) => {
  const { definition, source, diagnostics } = context;
  const [kind, isExtension] = kindsOf(definition);
  const error = (at: Token, text: string): void => diagnostics.error(at, BEHAVIOR.wrong_implementation_type, text);
  const refusal = (what: string): string => `A behavior definition that is "${kind}" cannot define ${what}.`;
  checkPlacement(context, source.keywords, 'entity');
  for (const { keywords } of source.fieldControls) checkPlacement(context, keywords, 'field');
  for (const { keywords, type } of source.mappings)
    if (kind === 'interface') error(type, refusal('a mapping'));
    else checkPlacement(context, keywords, 'operation');
  if (source.form === 'extend' ? !isExtension : source.form === 'scalar' && kind !== 'abstract')
    error(source.name, 'Write "define behavior for" here.');
  const creates = source.operations.flatMap(({ create }) => create ?? []);
  for (const { keywords } of creates)
    checkPlacement(context, new Map([...keywords].filter(([word]) => word !== 'USE')), 'operation');
  for (const { kind: what, name, keywords } of [...source.operations, ...(kind === 'abstract' ? creates : [])]) {
    checkPlacement(context, keywords, 'operation');
    if (keywords.has('USE') || !kind || (DEFINES[kind]?.test(what) ?? true)) continue;
    const advice = /^(determination|validation)$/.test(what)
      ? ''
      : ' Write "use" before it, to pass on that of the base.';
    // Generated abstract definitions of old have standard operations.
    if (kind === 'abstract') strictly(context, name, BEHAVIOR.wrong_implementation_type, refusal(`"${name.text}"`));
    else error(name, refusal(`"${name.text}"`) + advice);
  }
  for (const { keywords } of kind === 'abstract' ? source.fieldControls : [])
    for (const [text, at] of stated(keywords, 'READONLY', 'MANDATORY'))
      strictly(context, at, BEHAVIOR.wrong_implementation_type, refusal(`a field as ${text}`));
};
