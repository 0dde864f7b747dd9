import type { Element } from '../../model/entity.js';
import { compatible, isNo } from '../../model/types/compatibility.js';
import { isInferred } from '../../model/types/inference.js';
import { typeText } from '../../model/types/printing.js';
import { componentOf } from '../../model/types/type.js';
import { didYouMean } from '../../parsing/text.js';
import type { Token } from '../../parsing/token.js';
import { DRAFT_ACTIONS, hasLateNumbering, isSeen } from '../behavior.js';
import { BEHAVIOR } from '../explanations.js';
import { type EntityRule, isProvider, stated } from './context.js';
import { tableNamed } from './entities.js';

const FURTHER_DRAFT_ACTIONS = ['ADDITIONALSAVE', 'SHARE'];
const ADMINISTRATION = 'SYCH_BDL_DRAFT_ADMIN_INC';
/** The draft actions that take each. */
const ADDITIONS = { OPTIMIZED: ['ACTIVATE'], 'FEATURES:INSTANCE': ['EDIT'], 'AUTHORIZATION:NONE': ['EDIT', 'PREPARE'] };

function spelt(action: string): string {
  return action[0] + action.slice(1).toLowerCase();
}

export const draft: EntityRule = ({ definition, source, node, diagnostics }) => {
  const { name, keywords, operations } = source;
  const error = (at: Token, text: string): void => diagnostics.error(at, BEHAVIOR.draft, text);
  const isRoot = node === node.behavior.nodes[0];
  const provides = isProvider(definition);
  if (!node.behavior.isDraft) {
    const all = [keywords, ...operations.map((each) => each.keywords)];
    for (const [text, at] of all.flatMap((each) => stated(each, 'DRAFT TABLE', 'TOTAL ETAG', 'DRAFT', 'WITH DRAFT')))
      error(at, `${text} needs "${provides ? 'with' : 'use'} draft;" in the header.`);
    for (const { name, keywords: own } of operations) {
      const used = own.has('USE') && node.offers.find((each) => each.name === name)?.origin?.has('DRAFT');
      if (used) error(name, `"${name.text}" is a draft action, so it needs "use draft;" in the header.`);
      if (own.has('EXTENSIBLE')) error(name, 'Only with draft can a determine action be extensible.');
    }
    return;
  }
  if (definition.keywords.has('WITH BOPF DRAFT') || definition.keywords.has('AS DEPENDENT')) return;
  const totalEtag = keywords.get('TOTAL ETAG');
  if (provides && !keywords.has('DRAFT TABLE')) error(name, `With draft, ${name.text} needs "draft table …".`);
  else if (provides && keywords.has('LOCK MASTER') && !totalEtag)
    error(name, `With draft, ${name.text} needs "total etag …" behind "lock master".`);
  const actions = operations.filter(({ kind }) => kind === 'action');
  for (const action of provides ? actions : []) {
    const { upper, text } = action.name;
    const known = [...DRAFT_ACTIONS, ...FURTHER_DRAFT_ACTIONS];
    const right = `"draft ${upper === 'PREPARE' ? 'determine ' : ''}action ${text}"`;
    if (!action.keywords.has('DRAFT')) {
      if (isRoot && DRAFT_ACTIONS.includes(upper))
        error(action.name, `With draft, this name is reserved. Write ${right}.`);
    } else if (!known.includes(upper)) error(action.name, `"${text}" is no draft action.${didYouMean(upper, known)}`);
    else if (!isRoot) error(action.name, 'Draft actions belong to the root entity.');
    else if (action.keywords.has('DETERMINE') !== (upper === 'PREPARE')) error(action.name, `Write ${right}.`);
    else if (DRAFT_ACTIONS.includes(upper))
      for (const [keyword, owners] of Object.entries(ADDITIONS))
        for (const [addition, at] of owners.includes(upper) ? [] : stated(action.keywords, keyword))
          error(at, `Of the draft actions, only ${spelt(owners[0] ?? '')} takes ${addition}.`);
  }
  const missing = DRAFT_ACTIONS.filter((each) => !actions.some((action) => action.name.upper === each));
  const isInternal = (action: string): boolean =>
    !provides &&
    (!isSeen(node.base) ||
      node.base.offers.some((each) => each.name.upper === action && each.keywords.has('INTERNAL')));
  const needed = missing.filter((each) => !isInternal(each));
  if (
    isRoot &&
    (definition.strict > 0 || (definition.kind === 'interface' && isSeen(node.base) && node.base.behavior.isDraft)) &&
    needed.length > 0 &&
    !actions.some(
      (each) =>
        each.keywords.has('DRAFT') &&
        !DRAFT_ACTIONS.includes(each.name.upper) &&
        !FURTHER_DRAFT_ACTIONS.includes(each.name.upper),
    )
  )
    error(
      name,
      `In ${definition.strict ? 'strict mode' : 'an interface'}, the draft actions must be ${provides ? 'declared' : 'reused'}. Missing: ${needed.map(spelt).join(', ')}.`,
    );
};

export const draftTable: EntityRule = (context) => {
  const { source, node, globals, diagnostics } = context;
  const name = source.named.get('DRAFT TABLE');
  const table = name && tableNamed(context, name);
  if (!name || !table || !isSeen(node.entity)) return;
  const error = (text: string): void =>
    diagnostics.error(name, BEHAVIOR.draft_table, `The draft table ${name.text} ${text}`);
  const columns = new Map(table.elements.map((each) => [each.name, each.type]));
  const fields = node.entity.elements.filter((each) => !node.fields.get(each.name)?.has('SUPPRESS') && !each.virtual);
  const wanted = [...fields.map((each) => each.name), ...(hasLateNumbering(node) ? ['DRAFTUUID'] : [])];
  const missing = table.open ? [] : wanted.filter((each) => !columns.has(each));
  if (missing.length > 0)
    error(`lacks ${missing.join(', ').toLowerCase()}. It needs a column for each field, named as the entity names it.`);
  const type = globals.type(name.upper);
  const include = `"%admin" : include ${ADMINISTRATION.toLowerCase()};`;
  if (!table.open && !columns.has('DRAFTENTITYCREATIONDATETIME')) error(`lacks the administrative fields: ${include}`);
  else if (type?.kind === 'structure' && !type.open && !componentOf(type, '%ADMIN'))
    diagnostics.warning(
      name,
      BEHAVIOR.draft_table,
      `In the draft table ${name.text}, the administrative fields need their group name: ${include}`,
    );
  const keysOf = (elements: Element[]): string[] => elements.filter(({ key }) => key).map((each) => each.name);
  const keys = keysOf(fields);
  if (
    !table.open &&
    keysOf(table.elements)
      .filter((each) => keys.includes(each))
      .join() !== keys.join()
  )
    error(`must have the entity's key behind its client: ${keys.join(', ').toLowerCase()}.`);
  for (const { name: field, type } of fields) {
    const column = columns.get(field);
    if (column && ![column, type].some(isInferred) && isNo(compatible(column, type)))
      error(`has ${field.toLowerCase()} as ${typeText(column)}, but the entity has it as ${typeText(type)}.`);
  }
};
