// What one keyword needs elsewhere in its definition.

import { CDS } from '../../cds/explanations.js';
import type { Rule } from '../../rule.js';
import { BEHAVIOR } from '../explanations.js';
import type { Kind } from '../syntax/tree.js';
import { allKeywords, type Context, stated } from './context.js';

const STRICT = ['STRICT', BEHAVIOR.strict_mode, '"strict ( 2 );" as the second statement'] as const;
/** The keywords, what the header or their entity must then say, the rule, and the kinds for which that holds. */
const NEEDS: [keywords: string[], needed: string, Rule, advice: string, kinds?: Kind[]][] = [
  [
    ['EXTENSIBLE', 'AUXILIARY CLASS', 'CHANGEDOCUMENTS MASTER'],
    ...STRICT,
    ['managed', 'unmanaged', 'projection', 'abstract'],
  ],
  [['AUTHORIZATION', 'FEATURES:INSTANCE'], ...STRICT, ['projection']],
  [['MANDATORY:EXECUTE'], ...STRICT, ['abstract']],
  [['MANDATORY:EXECUTE'], 'WITH CONTROL', BEHAVIOR.field_characteristics, '"with control"', ['abstract']],
  [
    ['WITH CONTROL', 'WITH HIERARCHY', 'DEEP'],
    'WITH HIERARCHY',
    BEHAVIOR.hierarchy_needed,
    '"with hierarchy;" in the header',
    ['abstract'],
  ],
  [
    ['AUTHORIZATION:UPDATE'],
    'AUTHORIZATION',
    BEHAVIOR.operation_additions,
    '"authorization ( … )" behind the entity',
    ['projection'],
  ],
  [['SUB'], 'DEEP', BEHAVIOR.hierarchy_needed, '"deep" before "mapping"', ['abstract']],
  [['BY PRIVILEGED MODE'], 'DISABLING', BEHAVIOR.unknown_context, '"with privileged mode disabling …;"'],
  [
    ['WITH PRIVILEGED MODE'],
    'BASE CONTEXT',
    BEHAVIOR.unknown_context,
    '"disabling base context" behind it',
    ['projection'],
  ],
];

export function checkPrerequisites({ definition, diagnostics }: Context): void {
  const { kind, keywords: header, entities } = definition;
  for (const [keywords, entity] of allKeywords(definition))
    for (const [words, needed, rule, advice, kinds] of NEEDS) {
      const isMet = [header, entity?.keywords, keywords].some((each) => each?.has(needed));
      if (isMet || !kind || kinds?.includes(kind) === false) continue;
      // An action of a projection has feature control without strict mode.
      if (entity?.operations.some((each) => each.keywords === keywords && words.includes('FEATURES:INSTANCE')))
        continue;
      for (const [text, at] of stated(keywords, ...words)) diagnostics.error(at, rule, `${text} needs ${advice}.`);
    }
  const within = allKeywords(definition).flatMap(([keywords, entity]) => (entity ? [keywords] : []));
  for (const keywords of header.has('LIKE ENTITY') ? within : [])
    for (const [text, at] of stated(keywords, 'WITH CONTROL', 'SUPPRESS', 'MANDATORY:EXECUTE'))
      diagnostics.error(at, BEHAVIOR.hierarchy_needed, `${text} cannot stand with "like entity".`);
  const [whole, parts] = [header.get('EXTENSIBLE'), entities.flatMap((each) => each.keywords.get('EXTENSIBLE') ?? [])];
  if (kind === 'extension' || kind === 'interface') return;
  if (whole && parts.length === 0)
    diagnostics.error(
      whole,
      CDS.not_extensible,
      'With "extensible;" in the header, an entity must say "extensible", too.',
    );
  for (const at of whole ? [] : within.flatMap((each) => each.get('EXTENSIBLE') ?? []))
    diagnostics.error(at, CDS.not_extensible, 'What is extensible needs "extensible;" in the header, too.');
}
