// Resolves the statements of EML against the behavior definition.

import { type Behavior, type BehaviorNode, hasLateNumbering, isSeen, strictness } from '../../behavior/behavior.js';
import { BEHAVIOR } from '../../behavior/explanations.js';
import { fieldIn, titleOf } from '../../behavior/names.js';
import { isProvider } from '../../behavior/rules/context.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import { isOpen } from '../../model/types/families.js';
import { componentOf, type Type, UNKNOWN, type Unknown } from '../../model/types/type.js';
import { typeOf } from '../syntax/nodes.js';
import { evaluateTarget } from '../walk/assignments.js';
import { namedType } from '../walk/type-specs.js';
import type { Walk } from '../walk/walk.js';
import { type Subject, subjectOf, typeFor } from './derived-types.js';
import { EML } from './explanations.js';
import { evaluateOperand } from './operands.js';
import { importRow } from './parameters.js';
import { isExtensionPool, poolBehavior, poolRoot, resolveEntity, resolveIn, resolveRoot } from './paths.js';
import { keyRow, responseType } from './responses.js';
import { exclusionOf, originOf } from './rows.js';
import { isIn, SAVER } from './savers.js';
import type { Request } from './syntax/requests.js';
import type { EmlStatement, Target } from './syntax/statements.js';

function checkFields(walk: Walk, { mode }: EmlStatement, { fields, operands }: Request, node: BehaviorNode): void {
  const [{ variant }] = operands;
  const isConsumer = variant !== 'READ IMPORT' && mode?.name !== 'IN LOCAL MODE' && mode?.name !== 'AUGMENTING';
  const barring = ['READONLY', 'READ ONLY', ...(variant === 'UPDATE' ? ['READONLY:UPDATE'] : [])];
  fields.forEach((field, index) => {
    const element = fieldIn(node, field, walk.diagnostics);
    if (!element) return;
    const exclusion = exclusionOf(node, element);
    const controls = node.fields.get(field.upper);
    const bar = isConsumer ? barring.find((each) => controls?.has(each)) : undefined;
    if (fields.slice(0, index).some(({ upper }) => upper === field.upper))
      walk.error(field, GENERAL.stated_twice, `The field "${field.text}" is listed twice.`);
    else if (exclusion) walk.error(field, GENERAL.unknown_field, `EML has no field "${field.text}". ${exclusion}.`);
    else if (bar) {
      const advice = 'Only its behavior pool can set it, with IN LOCAL MODE.';
      walk.error(field, EML.readonly_field, `"${field.text}" of ${titleOf(node)} is ${bar.toLowerCase()}. ${advice}`);
    }
  });
}

function checkCall(
  walk: Walk,
  { at, member = at, selection, fillsCid, fields }: Request,
  { node, offer }: Subject,
): void {
  if (!offer?.origin || offer.kind === 'event') return;
  const row = importRow(node, offer, walk.globals);
  const parameter = componentOf(row, '%PARAM');
  const chosen = parameter?.kind === 'table' ? parameter.row : parameter;
  if (selection && !offer.parameter?.form.startsWith('deep'))
    walk.error(
      selection,
      EML.field_selection,
      `"${member.text}" has no deep parameter whose fields could be chosen. Write FROM.`,
    );
  else if (chosen?.kind === 'structure' && !chosen.open)
    for (const field of fields.filter(({ upper }) => !componentOf(chosen, upper)))
      walk.error(field, GENERAL.unknown_field, `The parameter of "${member.text}" has no field "${field.text}".`);
  if (fillsCid && !row.open && !componentOf(row, '%CID'))
    walk.error(fillsCid, EML.field_selection, `"${member.text}" has no %cid to fill. Write FROM.`);
}

function checkAccess(
  walk: Walk,
  { mode }: EmlStatement,
  { at, member, association }: Request,
  { offer }: Subject,
): void {
  const token = member ?? association ?? at;
  const phase = /^(FINALIZE|ADJUST_NUMBERS)$/.exec(walk.scope.routine?.name ?? '')?.[0].replace('_', '');
  const phases = ['FINALIZE', 'ADJUSTNUMBERS'].filter((each) => offer?.origin?.has(each));
  if (phase && phases.length > 0 && !phases.includes(phase) && isIn(walk, SAVER))
    walk.error(token, EML.eml_misplaced, `"${token.text}" is a save action for ${phases.join().toLowerCase()} only.`);
  if (offer?.keywords.has('INTERNAL') && !mode && !poolRoot(walk) && !walk.scope.class?.isForTesting)
    walk.diagnostics.warning(
      token,
      EML.internal_operation,
      `"${token.text}" is internal: it works only when the behavior pool is the caller.`,
    );
}

function walkRequest(walk: Walk, statement: EmlStatement, request: Request, node: BehaviorNode | Unknown): void {
  // GET FEATURES is read like GET PERMISSIONS, but has other types.
  const isTyped = isSeen(node) && !/^GET (FEATURES|GLOBAL)/.test(statement.verb);
  const subject = isTyped
    ? subjectOf(walk, node, request.operands[0].variant, request, statement.mode?.name === 'IN LOCAL MODE' || undefined)
    : undefined;
  if (subject) {
    if (request.member) checkCall(walk, request, subject);
    else checkFields(walk, statement, request, subject.target ?? subject.node);
    checkAccess(walk, statement, request, subject);
  }
  for (const { variant, value, isResult } of request.operands)
    evaluateOperand(walk, value, isSeen(node) ? typeFor(walk, subject, variant, value.at) : node, isResult);
}

function checkMode(walk: Walk, { mode, at, verb }: EmlStatement, behavior: Behavior): void {
  const { name, definition, isExtensible, open } = behavior;
  const pool = poolBehavior(walk);
  const isOther = isSeen(pool) && pool.name !== name && !isExtensionPool(walk);
  const isForeign = isOther && !pool.base && isProvider(definition);
  const base = isSeen(pool) && isSeen(pool.base) && !pool.base.base ? pool.base : undefined;
  const misplaced = (text: string): Unknown => walk.error(at, EML.eml_misplaced, text);
  if (definition.kind === 'abstract')
    walk.error(at, GENERAL.no_behavior, `The behavior of ${name} is abstract, so EML cannot use it.`);
  else if (verb === 'SET ENTITIES' && behavior.base)
    misplaced(`${name} is a ${definition.kind}, so only its base can be blocked.`);
  else if (verb === 'SET ENTITIES' && isOther) misplaced(`Only a behavior pool of ${name} can block it.`);
  else if (verb === 'RAISE ENTITY' && isForeign) misplaced(`Only a behavior pool of ${name} can raise its events.`);
  else if (/^GET (FEATURES|GLOBAL)/.test(verb) && strictness(behavior) > 0)
    walk.error(at, BEHAVIOR.strict_mode, `${name} is strict, so it has no GET FEATURES. Write GET PERMISSIONS.`);
  else if (mode?.name === 'AUGMENTING' && base && base.name !== name)
    misplaced(`AUGMENTING changes the request to the base. Write ${base.name.toLowerCase()}.`);
  if (isForeign && mode?.name === 'IN LOCAL MODE')
    walk.diagnostics.warning(
      mode.at,
      EML.eml_misplaced,
      `IN LOCAL MODE works only for this pool's own business object, not for ${name}.`,
    );
  if (mode?.name === 'PRIVILEGED' && !definition.keywords.has('WITH PRIVILEGED MODE') && !isExtensible && !open)
    walk.error(mode.at, EML.no_privileged_mode, `PRIVILEGED needs "with privileged mode" in the behavior of ${name}.`);
}

function lacksLock(node: BehaviorNode | Unknown): boolean {
  if (!isSeen(node) || node.behavior.open) return false;
  return node.base ? lacksLock(node.base) : ![...node.source.keywords.keys()].some((each) => each.startsWith('LOCK'));
}

/** Gives the entity of CONVERT KEY. */
function walkTarget(
  walk: Walk,
  statement: EmlStatement,
  { root, entities, responses }: Target,
): BehaviorNode | undefined {
  const { globals } = walk;
  let behavior = root && resolveRoot(walk, root);
  let converted: BehaviorNode | undefined;
  const done = new Set<string>();
  for (const { path, requests } of entities) {
    const node = root && behavior ? resolveIn(walk, behavior, path.entity) : resolveEntity(walk, path);
    behavior ??= isSeen(node) ? node.behavior : node;
    if (statement.verb === 'CONVERT KEY' && isSeen(node)) converted = node;
    if (statement.verb === 'SET LOCKS' && lacksLock(node))
      walk.error(path.at, GENERAL.unknown_operation, `${path.entity.text} has no "lock master" or "lock dependent".`);
    for (const request of requests) {
      const { at, member, association, operands } = request;
      const key = [
        isSeen(node) ? node.name : path.entity.upper,
        operands[0].variant,
        (member ?? association)?.upper,
      ].join();
      if (done.has(key))
        walk.error(
          at,
          GENERAL.stated_twice,
          `This operation on ${path.entity.text} stands twice in the statement. Join the two tables.`,
        );
      done.add(key);
      walkRequest(walk, statement, request, node);
    }
  }
  if (isSeen(behavior)) checkMode(walk, statement, behavior);
  for (const [name, value] of responses) {
    const type: Type = behavior
      ? responseType(behavior, name, statement.verb === 'COMMIT ENTITIES', globals)
      : (globals.standardType('ABP_BEHV_RESPONSE_TAB') ?? UNKNOWN);
    evaluateOperand(walk, value, type, true);
  }
  return converted;
}

function convertKey(walk: Walk, { at, reads, writes }: EmlStatement, node: BehaviorNode | undefined): void {
  if (node && !node.behavior.open && hasLateNumbering(node) === false)
    walk.error(at, EML.eml_misplaced, `${titleOf(node)} has no late numbering, so its keys are final.`);
  for (const value of writes) evaluateTarget(walk, value, node ? keyRow(node) : UNKNOWN);
  for (const value of [...reads.map(([each]) => each), ...writes].filter((each) => typeOf(each).kind === 'table'))
    walk.error(value.at, EML.derived_type_mismatch, 'CONVERT KEY takes one key, not a table.');
}

export function walkEml(walk: Walk, statement: EmlStatement): void {
  const { targets, reads, writes, typeName, verb } = statement;
  if (typeName) namedType(walk, typeName);
  for (const [value, name = ''] of reads) evaluateOperand(walk, value, walk.globals.standardType(name) ?? UNKNOWN);
  const [converted] = targets.map((target) => walkTarget(walk, statement, target));
  if (verb === 'CONVERT KEY') convertKey(walk, statement, converted);
  else for (const value of writes) evaluateTarget(walk, value, verb === 'SET NAMES' ? UNKNOWN : undefined);
  const operands = [reads[0]?.[0], writes[0]];
  const [flagged, names] = verb === 'SET NAMES' ? operands : verb === 'SET FLAGS' ? operands.reverse() : [];
  if (names && /^(elementary|structure)$/.test(typeOf(names).kind))
    walk.error(names.at, EML.derived_type_mismatch, `${verb} needs a table of names, such as abp_field_name_tab.`);
  const row = typeOf(flagged);
  const hasFlags =
    row.kind === 'structure'
      ? row.open ||
        (row.hasUnknownLayout && !originOf(row)) ||
        componentOf(row, '%CONTROL') ||
        componentOf(row, '%ELEMENT')
      : isOpen(row) || row.kind === 'generic';
  if (flagged && !hasFlags)
    walk.error(flagged.at, EML.derived_type_mismatch, `${verb} needs a derived structure with %control or %element.`);
}
