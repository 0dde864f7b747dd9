// A projection mirrors its base: its place in the tree, its key and its associations.

import type { Entity } from '../../model/entity.js';
import type { Globals } from '../../workspace/globals.js';
import { CDS } from '../explanations.js';
import { NOUNS } from '../names.js';
import { type Item, lastStep, pathsOf, type Redirection, type Step } from '../syntax/tree.js';
import { type Check, type Context, keysOf } from './context.js';

const PHRASES = {
  composition: 'REDIRECTED TO COMPOSITION CHILD',
  parent: 'REDIRECTED TO PARENT',
  association: 'REDIRECTED TO',
};
const ROLES = { composition: 'a composition', parent: 'an association to parent', association: 'a plain association' };

/** A query may be made on an interface, which is a projection too. Undefined where the chain is not seen. */
function projects({ base = '' }: Entity, original: string, globals: Globals): boolean | undefined {
  if (base === original) return true;
  const between = globals.entity(base);
  return between && between.kind !== 'other' ? between.base === original : undefined;
}

function checkRedirection(
  item: Item,
  { role, target }: Redirection,
  { definition, name, scope, globals, diagnostics }: Context,
): void {
  const error = (text: string): void => diagnostics.error(target, CDS.wrong_redirection, text);
  const entity = scope.entity(target);
  const meaning = item.value?.kind === 'path' ? scope.ofPath(item.value) : undefined;
  const original = meaning?.kind === 'association' ? meaning.association : undefined;
  if (
    definition.selects.some(({ associations }) => associations.some((each) => each.name.upper === original?.name)) &&
    definition.kind === 'projection'
  )
    error('An association that is defined here needs no redirection. Give it the target that it should have.');
  if (definition.kind !== 'projection' && !definition.isExtension)
    error('Only a projection view can redirect an association.');
  if (meaning?.kind === 'element' && meaning.type.kind !== 'unknown')
    error(`${item.name?.text} is an element. Only an association can be redirected.`);
  if (original?.target && role !== 'association' && role !== original.role)
    error(`${item.name?.text} is ${ROLES[original.role]}. Write ${PHRASES[original.role]}.`);
  if (entity.kind === 'unknown' || entity.kind === 'other') return;
  const wanted = original?.target ? `a projection of ${original.target.toLowerCase()}` : 'a projection view';
  if (entity.kind !== 'projection')
    error(
      `${target.text} is ${NOUNS[entity.kind]}, but the new target must be ${wanted}. To keep the old target, leave the redirection out.`,
    );
  else if (original?.target && original.target !== entity.name && projects(entity, original.target, globals) === false)
    error(`${target.text} is a projection of ${entity.base?.toLowerCase()}, but the new target must be ${wanted}.`);
  const leadsBack = entity.associations.some((each) => each.role === 'parent' && each.target === name.upper);
  if (role === 'composition' && !entity.open && !leadsBack)
    error(`The child ${target.text} must expose its parent with REDIRECTED TO PARENT ${name.text}.`);
}

export const redirections: Check = (context) => {
  const { select, scope, diagnostics } = context;
  const parents = select.items.filter(({ redirection }) => redirection?.role === 'parent');
  for (const item of [...select.redefinitions, ...select.items])
    if (item.redirection) checkRedirection(item, item.redirection, context);
  diagnostics.refuse(CDS.wrong_redirection, [
    [parents[1]?.at, 'A projection is redirected to one parent only.'],
    [
      select.redefinitions.find((each) => scope.ofItem(each).joins.length > 0)?.at,
      'Only an association of the base can be redefined, not a path.',
    ],
  ]);
};

/** A transactional projection chooses and renames. Only an analytical one calculates. */
export const projectsOnly: Check = ({ definition: { kind, contract }, name, select, diagnostics }) => {
  if (kind !== 'projection' || contract?.startsWith('TRANSACTIONAL') === false) return;
  for (const { value, redirection } of select.items) {
    const cast = value?.kind === 'call' && value.name.upper === 'CAST' ? value : undefined;
    const shown = cast?.operands[0] ?? value;
    diagnostics.refuse(CDS.projection_expression, [
      [
        /^(arithmetic|case|call|literal|session)$/.test(shown?.kind ?? '') && value?.at,
        'A projection cannot calculate. Move this to its base view.',
      ],
      [
        !cast?.preserves && cast?.at,
        'A projection casts only to a data element, with PRESERVING TYPE. Convert in its base view.',
      ],
    ]);
    if (contract && redirection?.role === 'parent')
      diagnostics.error(
        name,
        CDS.provider_contract,
        'A child takes the provider contract from its root. Remove it here.',
      );
  }
};

export const contractDemands: Check = ({ definition, name, select, scope, diagnostics }) => {
  const { kind, contract, isTransient, isRoot } = definition;
  const [base] = scope.sources.values();
  const isInterface = contract === 'TRANSACTIONAL_INTERFACE';
  const item = (test: (each: Item) => unknown): Item['at'] | undefined => select.items.find(test)?.at;
  const isOnProjection = kind === 'projection' && base?.kind === 'projection';
  const steps = ({ value }: Item): Step[] => (value?.kind === 'path' ? value.steps : []);
  const isAltered = (each: Item): boolean =>
    each.virtual || each.isLocalized || scope.ofItem(each).joins.length > 0 || steps(each).some(({ filter }) => filter);
  diagnostics.refuse(CDS.provider_contract, [
    [
      (contract === 'ANALYTICAL_QUERY') !== Boolean(isTransient) && name,
      'TRANSIENT and PROVIDER CONTRACT ANALYTICAL_QUERY need each other.',
    ],
    [isInterface && select.associations[0]?.target, 'A transactional interface cannot define associations.'],
    [
      isInterface && item(isAltered),
      'A transactional interface only lists elements and associations of its base, as they are.',
    ],
    [isInterface && isOnProjection && name, 'A transactional interface cannot be made on a projection.'],
    [
      isRoot && !contract && isOnProjection && name,
      'A projection of an interface needs PROVIDER CONTRACT TRANSACTIONAL_QUERY.',
    ],
    [kind !== 'projection' && item(({ isLocalized }) => isLocalized), 'Only a projection view has localized elements.'],
    [
      item((each) => each.isLocalized && steps(each).length < 2),
      'LOCALIZED follows a path to a text, as in _Text.Name : localized.',
    ],
    [
      kind === 'projection' && select.sources[0]?.path.steps[1]?.name,
      'A projection is made on an entity, not on a path.',
    ],
  ]);
};

export const mirrorsBase: Check = ({ definition, name, select, scope, diagnostics }) => {
  const [base] = scope.sources.values();
  if (definition.kind !== 'projection' || definition.contract === 'ANALYTICAL_QUERY') return;
  if (!base || base.kind === 'unknown' || !/^(view|view_entity|projection)$/.test(base.kind)) return;
  const baseName = base.name.toLowerCase();
  if (base.isRoot !== definition.isRoot) {
    const text = base.isRoot
      ? `${baseName} is a root entity, so write DEFINE ROOT VIEW ENTITY.`
      : `${baseName} is no root entity, so remove ROOT.`;
    diagnostics.error(name, CDS.projection_root, text);
  }
  if (base.open) return;
  const isTransactional = definition.contract?.startsWith('TRANSACTIONAL') ?? true;
  if (
    isTransactional &&
    !base.isRoot &&
    base.kind !== 'projection' &&
    !base.associations.some(({ role }) => role === 'parent')
  )
    diagnostics.error(
      name,
      CDS.projection_root,
      `A projection belongs to a business object, but ${baseName} is no root and has no parent. Make it one, or write AS SELECT FROM.`,
    );
  const fieldOf = ({ value }: Item): string | undefined => pathsOf(value).map((path) => lastStep(path).name.upper)[0];
  const keys = select.items.filter(({ key }) => key);
  for (const key of keysOf(base).filter((each) => !keys.some((item) => fieldOf(item) === each))) {
    const at = select.items.find((item) => fieldOf(item) === key)?.name ?? name;
    diagnostics.error(
      at,
      CDS.projection_key,
      `${key.toLowerCase()} is a key element of ${baseName}, so the projection must list it with KEY.`,
    );
  }
  for (const item of keys.filter((each) =>
    base.elements.some(({ name: field, key }) => field === fieldOf(each) && !key),
  ))
    diagnostics.error(item.at, CDS.projection_key, `${item.name?.text} is no key element of ${baseName}. Remove KEY.`);
  const order = keysOf(base);
  const stray = keys.length === order.length ? keys.find((item, index) => fieldOf(item) !== order[index]) : undefined;
  if (stray)
    diagnostics.error(stray.at, CDS.projection_key, `The key elements need the order that they have in ${baseName}.`);
};
