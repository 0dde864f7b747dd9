import { Diagnostics } from '../diagnostics/diagnostics.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { NO_SOURCE, stoppedBy } from '../diagnostics/source-check.js';
import type { Entity } from '../model/entity.js';
import { builtInText, isOneOf } from '../model/sql/types.js';
import { isSet } from '../parsing/annotations.js';
import { quoted } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import { isExported } from '../workspace/file-part.js';
import type { Globals } from '../workspace/globals.js';
import { checkAnnotations } from './annotations/rules.js';
import { definitionOf } from './definitions.js';
import { CDS } from './explanations.js';
import { cdsEntityNamed, findMember, NOUNS } from './names.js';
import { needsRelease } from './rules/context.js';
import { checkStatedName } from './rules/names.js';
import { Scope } from './scope.js';
import type { AccessRule } from './syntax/access-conditions.js';
import { parseAccessControl } from './syntax/access-control.js';
import { type Expression, newSelect, pathOf } from './syntax/tree.js';

const DEPTH = 'The grammar, the entities and their elements were checked offline; authorization objects were not.';

function checkProjection(
  { entity: token, own, others, mode }: AccessRule,
  { base }: Entity,
  diagnostics: Diagnostics,
): void {
  const advice = `Write WHERE INHERITING CONDITIONS FROM ENTITY ${base?.toLowerCase()}, and put the conditions there.`;
  diagnostics.refuse(CDS.access_rule, [
    [own, `A transactional projection has no conditions of its own. ${advice}`],
    [
      others.find(({ upper }) => upper !== base),
      `A transactional projection inherits from its base, ${base?.toLowerCase()}.`,
    ],
    [mode === 'REDEFINITION' && token, 'The rule of a transactional projection cannot be a REDEFINITION.'],
  ]);
}

function checkConditions(rule: AccessRule, entity: Entity, globals: Globals, diagnostics: Diagnostics): void {
  const { entity: token, operands, comparisons, authorized, roots } = rule;
  const select = { ...newSelect(token), sources: [{ path: pathOf(token), name: token, needsNoArguments: true }] };
  const stated = definitionOf(entity.name, globals)?.parameters ?? [];
  const scope = new Scope({ kind: 'other', parameters: stated }, select, globals, diagnostics);
  const has = (operand: Expression | undefined, types: string): boolean =>
    operand?.kind === 'path' && isOneOf(scope.typeOf(operand), types);
  const error = ({ at }: Expression, text: string): void => diagnostics.error(at, CDS.access_rule, text);
  const parameters = entity.parameters.map(({ name }) => name);
  for (const operand of operands) {
    if (operand.kind === 'parameter' && !entity.open && !parameters.includes(operand.name.upper))
      error(operand, `${token.text} has no parameter "${operand.name.text}".`);
    if (operand.kind !== 'path') continue;
    scope.visit(operand);
    if (has(operand, 'large FLTP'))
      error(operand, `A condition cannot read an element of type ${builtInText(scope.typeOf(operand))}.`);
    else if (entity.kind === 'hierarchy' && operand.steps.length === 1)
      error(operand, 'A condition on a hierarchy can read only the elements of its directory.');
  }
  for (const operand of authorized.filter((each) => has(each, 'RAW')))
    error(operand, 'An element of type RAW cannot be compared with an authorization field.');
  for (const { operator, operands: sides } of comparisons) {
    const [left, ...values] = sides;
    for (const value of values) {
      if (value.kind === 'session' && left?.kind === 'path')
        needsRelease({ globals, diagnostics }, 816, value.at, 'A session variable on the right side');
      if (value.kind !== 'literal' || !value.token) continue;
      if (has(left, 'RAW')) error(value, 'An element of type RAW cannot be compared with a literal.');
      else if (operator.endsWith('LIKE') && has(left, 'DATN TIMN number'))
        error(value, 'LIKE needs an element that holds text.');
      else if (value.token.kind === 'number' && has(left, 'letters'))
        error(value, `This element holds text, so write '${value.token.text}' in quotes.`);
    }
  }
  for (const [root, source] of roots) {
    const [{ name }, further] = root.steps;
    const member = findMember(entity, name.upper);
    const text = `"${name.text}" must be an association to ${source.text}.`;
    // Public exports hold the _BaseEntity of SAP's template unchanged.
    if (!member && !entity.open) diagnostics.warning(root.at, CDS.access_rule, text);
    else scope.visit(root);
    if (member && !further && !('target' in member && (member.target ?? source.upper) === source.upper))
      error(root, text);
  }
}

export function checkAccessControl(object: SourceObject, globals: Globals): OfflineReport {
  const part = object.sources.get('main');
  if (!part) return unchecked(NO_SOURCE);
  const diagnostics = new Diagnostics(globals, 'check_ddic');
  const { annotations, name, isRole, isSwitchable, defined, skipped, rules, faults } = parseAccessControl(part);
  const stopped = stoppedBy(faults, part, diagnostics);
  if (stopped || !name) return stopped ?? unchecked(NO_SOURCE);
  // Exports of older systems hold roles with another name.
  checkStatedName(name, object.name, diagnostics, isExported(object.xml) ? 'warning' : 'error');
  if (defined) checkStatedName(defined, name.upper, diagnostics);
  if (!isRole && diagnostics.errorCount === 0)
    return unchecked('The offline engine checks roles, not access policies; a SAP system can.');
  for (const at of isRole ? skipped : []) diagnostics.doubt(at, { name: quoted(at) });
  checkAnnotations(annotations, 'other', { diagnostics, source: 'classic' });
  if (isRole && !isSet(annotations, 'MAPPINGROLE'))
    diagnostics.error(name, CDS.mapping_role, 'A role needs @MappingRole: true in front of DEFINE ROLE.');
  for (const [index, rule] of rules.entries()) {
    const { entity: token, others, mode, refines, inherits } = rule;
    const earlier = rules.slice(0, index);
    const isRedefined = earlier.some((each) => each.mode === 'REDEFINITION' && each.entity.upper === token.upper);
    for (const policy of rule.policies.filter(({ upper }) => !globals.holds('DCLS', upper)))
      diagnostics.missing(policy, policy.upper, 'other');
    diagnostics.refuse(CDS.access_rule, [
      [rule.isVoid && token, 'A rule needs a condition other than VOID.'],
      [isRedefined && mode === 'REDEFINITION' && token, 'An entity has only one rule that is a REDEFINITION.'],
      [earlier.some((each) => each.inherits) && inherits, 'A role has only one rule that begins with INHERIT.'],
      [mode !== 'REDEFINITION' && refines, 'INHERITING CONDITIONS FROM SUPER needs REDEFINITION behind the entity.'],
      [
        isSwitchable && !mode?.startsWith('COMBINATION') && token,
        'A rule of a switchable role needs COMBINATION MODE.',
      ],
      [isSwitchable && (others[0] ?? inherits), 'A switchable role cannot inherit.'],
    ]);
    const itself = others.find(({ upper }) => upper === token.upper);
    if (itself) diagnostics.warning(itself, CDS.access_rule, 'An entity cannot inherit its own conditions.');
    for (const other of others) cdsEntityNamed(other, globals, diagnostics);
    const entity = cdsEntityNamed(token, globals, diagnostics);
    if (!entity) continue;
    if (entity.kind === 'abstract' || entity.kind === 'custom')
      diagnostics.error(
        token,
        CDS.wrong_source,
        `${token.text} is ${NOUNS[entity.kind]}, which has no data in the database to protect.`,
      );
    if (entity.kind === 'projection' && entity.contract !== 'SQL_QUERY') checkProjection(rule, entity, diagnostics);
    else if (rule.base && entity.kind !== 'other')
      diagnostics.error(
        token,
        CDS.access_rule,
        `AS PROJECTION ON needs a transactional projection, which ${token.text} is not.`,
      );
    checkConditions(rule, entity, globals, diagnostics);
  }
  return diagnostics.report('semantics', DEPTH);
}
