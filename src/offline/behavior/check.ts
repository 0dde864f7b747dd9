import { CDS } from '../cds/explanations.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { NO_SOURCE, stoppedBy } from '../diagnostics/source-check.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { type Behavior, isSeen, nodeNamed } from './behavior.js';
import { behaviorIn } from './build.js';
import { definitionIn, extendedBy } from './definitions.js';
import { nodeIn } from './names.js';
import { associations, dependents, masters } from './rules/associations.js';
import type { Context, EntityRule } from './rules/context.js';
import { draft, draftTable } from './rules/draft.js';
import { entity, groups, persistence, uniqueNames } from './rules/entities.js';
import { additions, checkExtended, checkExtensionKeywords } from './rules/extensions.js';
import { fieldControls, numbering } from './rules/fields.js';
import { checkHeader } from './rules/header.js';
import { mappings } from './rules/mappings.js';
import { operations } from './rules/operations.js';
import { parameters } from './rules/parameters.js';
import { placement } from './rules/placement.js';
import { reuse } from './rules/projections.js';
import { determineActions, sideEffects, triggers } from './rules/triggers.js';

const DEPTH = 'The grammar, the entities and what the behavior says of them were checked offline.';
/** These hold for what an extension adds, too. */
const MEMBER_RULES: EntityRule[] = [
  placement,
  groups,
  fieldControls,
  mappings,
  operations,
  parameters,
  triggers,
  determineActions,
  sideEffects,
];
const ENTITY_RULES: EntityRule[] = [
  entity,
  persistence,
  masters,
  dependents,
  associations,
  numbering,
  draft,
  draftTable,
  reuse,
  uniqueNames,
  ...MEMBER_RULES,
];

function checkExtension(context: Context, extended: Behavior): void {
  const { definition, diagnostics } = context;
  if (!extended.isExtensible && !extended.open && definition.at)
    diagnostics.error(
      definition.using ?? definition.at,
      CDS.not_extensible,
      `The behavior of ${extended.name} does not say "extensible".`,
    );
  else {
    checkExtended(context, extended);
    for (const source of definition.entities) {
      const added = nodeNamed(extended, (source.using ?? source.name).upper);
      const node = source.form === 'extend' ? nodeIn(extended, source.name, diagnostics) : added;
      if (!isSeen(node)) continue;
      // Through an interface, it names the base's fields of a new entity.
      const own = source.using && isSeen(node.base) ? node.base : node;
      if (source.form === 'extend') additions({ ...context, source, node });
      for (const rule of [uniqueNames, ...MEMBER_RULES]) rule({ ...context, source, node: own });
    }
  }
}

export function checkBehavior(object: SourceObject, globals: Globals): OfflineReport {
  const part = object.sources.get('main');
  const definition = definitionIn(object);
  if (!part || !definition) return unchecked(NO_SOURCE);
  const diagnostics = new Diagnostics(globals);
  const stopped = stoppedBy(definition.faults, part, diagnostics, 'parser_error');
  if (stopped || !definition.at) return stopped ?? unchecked(NO_SOURCE);
  const context: Context = { name: object.name, definition, globals, diagnostics };
  const behavior = behaviorIn(object, globals);
  checkHeader(context, definition.at, behavior);
  if (definition.kind === 'extension') checkExtensionKeywords(context);
  if (definition.kind !== 'extension' && isSeen(behavior)) {
    for (const node of behavior.nodes.filter(({ source }) => definition.entities.includes(source)))
      for (const rule of ENTITY_RULES) rule({ ...context, source: node.source, node });
  } else if (isSeen(behavior)) checkExtension(context, behavior);
  else
    diagnostics.doubt(
      definition.at,
      behavior.cause ?? { name: `behavior of ${extendedBy(object, globals) ?? 'the extended object'}` },
    );
  return diagnostics.report('semantics', DEPTH);
}
