// The check of a data definition.

import { Diagnostics } from '../diagnostics/diagnostics.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { NO_SOURCE, stoppedBy } from '../diagnostics/source-check.js';
import { UNKNOWN } from '../model/types/type.js';
import type { Token } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { type Annotated, checkAnnotations } from './annotations/rules.js';
import { buildEntity } from './build.js';
import { definitionIn, definitionOf, extended, extensionsOf } from './definitions.js';
import { entityNamed } from './names.js';
import { amountsAndQuantities } from './rules/amounts.js';
import { analyticalQuery } from './rules/analytical-queries.js';
import { associations, exposedConditions, namesItsParent, withoutIdleConditions } from './rules/associations.js';
import type { Check, Context } from './rules/context.js';
import {
  clientElement,
  elementNames,
  joins,
  keys,
  largeObjects,
  leadingAnnotations,
  sources,
} from './rules/elements.js';
import { checkExtension } from './rules/extensions.js';
import { checkUnion, grouping } from './rules/grouping.js';
import { formFitsKind, implementingClass, providerContract, sqlViewName } from './rules/header.js';
import { hierarchy } from './rules/hierarchies.js';
import { checkLength, checkStatedName } from './rules/names.js';
import { operands } from './rules/operands.js';
import { contractDemands, mirrorsBase, projectsOnly, redirections } from './rules/projections.js';
import { releases } from './rules/releases.js';
import { buffering, clientHandling, extensibility, searching } from './rules/settings.js';
import { declaredTypes, parameters, tableFunctionClient } from './rules/types.js';
import { Scope } from './scope.js';
import type { Definition } from './syntax/tree.js';

const DEPTH =
  'Sources, elements, types, associations, keys, grouping and annotations were checked offline; the lengths of calculated values were not.';
const HEADER_RULES: Check[] = [
  releases,
  formFitsKind,
  sqlViewName,
  parameters,
  providerContract,
  contractDemands,
  implementingClass,
  tableFunctionClient,
  hierarchy,
  clientHandling,
  extensibility,
  buffering,
  searching,
  analyticalQuery,
];
/** Names are resolved first, since only the first error at a place is kept. */
const SELECT_RULES: Check[] = [
  sources,
  operands,
  joins,
  elementNames,
  leadingAnnotations,
  declaredTypes,
  keys,
  clientElement,
  largeObjects,
  associations,
  namesItsParent,
  redirections,
  mirrorsBase,
  projectsOnly,
  exposedConditions,
  grouping,
  amountsAndQuantities,
];

function checkAllAnnotations(
  definition: Definition,
  { entity, diagnostics }: Pick<Context, 'entity' | 'diagnostics'>,
): void {
  const { kind } = definition;
  const isStrict = /^(view_entity|projection|abstract|custom)$/.test(kind);
  const annotated: Annotated = { diagnostics, entity, source: isStrict ? 'entity' : 'classic', kind };
  checkAnnotations(definition.annotations, 'entity', annotated);
  for (const { annotations } of definition.parameters) checkAnnotations(annotations, 'parameter', annotated);
  for (const { annotations } of definition.selects.flatMap(({ items }) => items))
    checkAnnotations(annotations, 'element', annotated);
}

function checkEntity(definition: Definition, name: Token, globals: Globals, diagnostics: Diagnostics): void {
  // It is built from this text: the workspace may hold another copy under the name.
  const entity = buildEntity(name.upper, definition, globals);
  const branches = definition.selects.map((written, index) => {
    const select = definition.kind === 'view' ? withoutIdleConditions(written) : written;
    const scope = new Scope(definition, select, globals, diagnostics);
    const context = { definition, name, entity, select, scope, globals, diagnostics };
    for (const rule of [...(index === 0 ? HEADER_RULES : []), ...SELECT_RULES]) rule(context);
    return context;
  });
  checkUnion(branches);
  checkAllAnnotations(definition, { entity, diagnostics });
}

/** The additions are checked as a part of the extended entity. */
function checkAdditions(extension: Definition, name: Token, globals: Globals, diagnostics: Diagnostics): void {
  const found = entityNamed(name.upper, name, globals, diagnostics);
  const stored = definitionOf(name.upper, globals);
  const base = stored?.faults.length === 0 ? stored : undefined;
  const entity = found.kind === 'unknown' ? undefined : found;
  checkExtension(extension, name, base, entity, globals, diagnostics);
  const siblings = extensionsOf(name.upper, globals);
  const others = siblings.filter((other) => other.name?.part.text !== name.part.text);
  const definition = base ?? extension;
  for (const [index, own] of extension.selects.entries()) {
    const original = base?.selects[index];
    const select = original ? extended(original, [...others.map(({ selects }) => selects[index]), own]) : own;
    const unseenBase = original ? undefined : found.kind === 'unknown' ? found : UNKNOWN;
    const scope = new Scope(definition, select, globals, diagnostics, unseenBase);
    for (const rule of SELECT_RULES) rule({ definition, name, entity, select, scope, globals, diagnostics });
  }
  checkAllAnnotations(extension, { entity: siblings.length > others.length ? entity : undefined, diagnostics });
}

export function checkDataDefinition(object: SourceObject, globals: Globals): OfflineReport {
  const part = object.sources.get('main');
  const definition = definitionIn(object);
  if (!part || !definition) return unchecked(NO_SOURCE);
  const diagnostics = new Diagnostics(globals, 'check_ddic');
  const { name, faults, isExtension, kind } = definition;
  const stopped = stoppedBy(faults, part, diagnostics);
  if (stopped || !name) return stopped ?? unchecked(NO_SOURCE);
  if (!isExtension && kind !== 'view' && kind !== 'table_function') checkStatedName(name, object.name, diagnostics);
  else checkLength(name, diagnostics);
  (isExtension ? checkAdditions : checkEntity)(definition, name, globals, diagnostics);
  return diagnostics.report('semantics', DEPTH, {
    only: true,
    includeOf: (other) => (other === part ? undefined : name.upper),
  });
}
