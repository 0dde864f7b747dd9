// The conditions of an access rule.

import type { Cursor } from '../../parsing/cursor.js';
import { bracketed, name, separated } from '../../parsing/ddl-source.js';
import type { Span, Token } from '../../parsing/token.js';
import { CDS } from '../explanations.js';
import { COMPARISONS, comparison, literal, path, variable } from './expressions.js';
import type { Expression, Operation, Path } from './tree.js';

export interface AccessRule {
  entity: Token;
  /** What the conditions read of the entity. */
  operands: Expression[];
  /** The entities whose conditions it inherits. */
  others: Token[];
  /** Where its first condition stands that is not inherited from an entity. */
  own?: Token;
  mode?: string;
  /** The word INHERIT, where the rule begins with it. */
  inherits?: Token;
  /** The roles and aspects that it names. */
  policies: Token[];
  comparisons: Operation[];
  /** The elements that are compared with authorization fields. */
  authorized: Expression[];
  /** The paths behind ROOT WITH, with the entity that each must lead to. */
  roots: [Path, Token][];
  /** Of AS PROJECTION ON. */
  base?: Token;
  optional: string[];
  /** The NOT whose condition is being read. */
  negation?: Token;
  isVoid: boolean;
  /** Whether it inherits from SUPER. */
  refines?: Token;
}

const USER_ASPECTS = ['USER', 'USER_ALIAS', 'USER_BUSINESS_PARTNER_NUMBER'];
const FUNCTIONS = [
  'SACF_CHECK_IN_USE',
  'OPTIONAL_ELEMENT_EXISTS',
  'SWITCH_RUNTIME_STATE',
  'TOGGLE_RUNTIME_STATE',
  'CONTEXT_NODE_EXISTS',
];
const STEPS = [
  'ROOT WITH',
  'ELEMENT',
  'PARAMETERS WITH',
  'PFCG_FILTER',
  'PREFIX WITH',
  'CONDITIONS ON ANY OF',
  'IF ALL CONDITIONS VOID THEN',
];

/** Passes over what stands in braces or brackets. */
export function enclosed(cursor: Cursor, opener: string, closer: string): void {
  cursor.expect(opener);
  let depth = 1;
  const closes = (): boolean => {
    const [last, next] = [cursor.peek(-1).text, cursor.peek().text];
    depth += last === opener ? 1 : last === closer ? -1 : 0;
    return depth === 1 && next === closer;
  };
  if (!cursor.is(closer)) cursor.skip(closes);
  cursor.expect(closer);
}

function value(cursor: Cursor): Expression {
  if (cursor.is('-')) cursor.next();
  return literal(cursor) ?? variable(cursor) ?? cursor.stop('a value in single quotes');
}

/** The name of an authorization object, field or function needs no quotes. */
function nameOrValue(cursor: Cursor): Expression {
  return literal(cursor) ?? { kind: 'literal', at: name(cursor) };
}

function refuseNot(cursor: Cursor, { negation }: AccessRule, what: string): void {
  if (negation) cursor.reject(negation, CDS.access_rule, `NOT cannot stand before ${what}.`);
}

export function leftSide(cursor: Cursor, rule: AccessRule): Expression {
  const operand = literal(cursor) ?? variable(cursor) ?? path(cursor, 'an element');
  if (operand.kind !== 'literal') rule.operands.push(operand);
  if (operand.kind === 'path' && rule.optional.includes(operand.steps[0].name.upper))
    refuseNot(cursor, rule, 'an optional element');
  if (cursor.accept('BYPASS WHEN IS')) cursor.expectOne('INITIAL OR NULL', 'INITIAL', 'NULL');
  return operand;
}

/** `left` has a list for what stands in braces. `operator` is given where the left side has no brackets. */
function aspect(cursor: Cursor, rule: AccessRule, left: (Expression | Expression[])[], operator?: Token): void {
  const token = name(cursor);
  const reject = (text: string, at: Span = token): never => cursor.reject(at, CDS.access_rule, text);
  if (USER_ASPECTS.includes(token.upper)) {
    if (operator && !/^(=|<>|\?=?)$/.test(operator.text)) reject('The user is compared by =, <> or ?=.', operator);
    if (left.length !== 1) reject('The user is compared with one element.');
    return;
  }
  if (left.length > 0) refuseNot(cursor, rule, 'an aspect with elements');
  if (operator) reject(`Write ( element ) = ASPECT ${token.text}, with brackets around the left side.`);
  if (token.upper !== 'PFCG_AUTH') {
    rule.policies.push(token);
    if (cursor.accept('FILTER BY')) enclosed(cursor, '(', ')');
    return;
  }
  cursor.expect('(');
  nameOrValue(cursor);
  if (cursor.accept('IN SCENARIO')) nameOrValue(cursor);
  let fields = 0;
  while (cursor.accept(',') && !cursor.is(')')) {
    const isMapping = cursor.accept('PFCG_MAPPING =');
    nameOrValue(cursor);
    if (!isMapping && cursor.accept('=')) nameOrValue(cursor);
    else {
      const element = left[fields++];
      if (element && Array.isArray(element) !== Boolean(isMapping))
        reject('Elements in braces and PFCG_MAPPING = … go together.', cursor.peek(-1));
      if (element && !Array.isArray(element)) rule.authorized.push(element);
    }
  }
  cursor.expect(')');
  if (fields !== left.length)
    cursor.reject(
      token,
      CDS.authorization_fields,
      `Each element on the left needs one authorization field, but there are ${left.length} and ${fields}.`,
    );
}

function replacement(cursor: Cursor, rule: AccessRule, source: Token | undefined): void {
  if (cursor.expectOne(...STEPS) === 'ROOT WITH') {
    const root = path(cursor, 'an association');
    if (source) rule.roots.push([root, source]);
    cursor.accept('INCLUDING PARAMETERS');
    return;
  }
  let depth = 0;
  cursor.skip(() => {
    depth += Number(/^[([]$/.test(cursor.peek(-1).text)) - Number(/^[)\]]$/.test(cursor.peek(-1).text));
    return depth === 0 && (cursor.is(',') || cursor.is('}'));
  });
}

function inheritance(cursor: Cursor, rule: AccessRule): boolean {
  const known = rule.others.length;
  if (cursor.accept('INHERITING CONDITIONS FROM')) {
    if (cursor.expectOne('ENTITY', 'SUPER') === 'ENTITY') rule.others.push(name(cursor));
    else rule.refines = cursor.peek(-1);
    cursor.acceptOne('DEFAULT TRUE', 'DEFAULT FALSE');
  } else if (cursor.accept('INHERIT')) {
    rule.policies.push(name(cursor));
    if (cursor.accept('FOR GRANT SELECT ON')) rule.others.push(name(cursor));
  } else return false;
  if (cursor.accept('REPLACING {')) {
    separated(cursor, () => replacement(cursor, rule, rule.others[known]));
    cursor.expect('}');
  }
  return true;
}

/** The brackets in front of = ASPECT. */
function elementTuple(cursor: Cursor, rule: AccessRule): (Expression | Expression[])[] {
  const element = (): Expression => leftSide(cursor, rule);
  const left = bracketed(cursor, () => {
    if (!cursor.accept('{')) return element();
    const list = separated(cursor, element);
    return cursor.expect('}') && list;
  });
  cursor.expectOne('=', '?=');
  cursor.expect('ASPECT');
  return left;
}

function choice(cursor: Cursor, rule: AccessRule): void {
  const known = rule.operands.length;
  grouped(cursor, rule, '(', ')');
  const element = rule.operands.slice(known).find(({ kind }) => kind === 'path');
  if (element) cursor.reject(element.at, CDS.access_rule, 'The condition of IF cannot read an element.');
  for (const word of ['THEN', 'ELSE']) if (cursor.expect(word)) grouped(cursor, rule, '{', '}');
}

function predicate(cursor: Cursor, rule: AccessRule): void {
  if (cursor.is('NOT')) {
    const outer = rule.negation;
    rule.negation = cursor.next();
    cursor.nested(() => predicate(cursor, rule));
    rule.negation = outer;
    return;
  }
  if (!cursor.is('VOID') && !cursor.is('( VOID')) rule.isVoid = false;
  if (inheritance(cursor, rule)) {
    refuseNot(cursor, rule, 'inherited conditions');
    return;
  }
  if (!cursor.is('( INHERITING')) rule.own ??= cursor.peek();
  if (cursor.acceptOne('TRUE', 'FALSE', 'VOID')) return;
  if (cursor.accept('IF')) choice(cursor, rule);
  else if (cursor.is('(', 1) && cursor.is('=>', 3) && !cursor.is('CONTEXT_NODE_VALUES')) {
    cursor.expectOne(...FUNCTIONS);
    enclosed(cursor, '(', ')');
    cursor.expectOne('IS INITIAL', 'IS NOT INITIAL');
  } else test(cursor, rule);
}

function test(cursor: Cursor, rule: AccessRule): void {
  cursor.acceptOne('ALL', 'EXISTS');
  if (cursor.is('(')) {
    const known = rule.operands.length;
    const left = cursor.attempt(() => elementTuple(cursor, rule));
    if (!left) rule.operands.length = known;
    if (left) aspect(cursor, rule, left);
    else grouped(cursor, rule, '(', ')');
    return;
  }
  const isFunction = cursor.is('CONTEXT_NODE_VALUES (');
  const left = isFunction ? nameOrValue(cursor) : leftSide(cursor, rule);
  if (isFunction) enclosed(cursor, '(', ')');
  if (cursor.is('ASPECT', 1)) {
    const operator = cursor.peek();
    cursor.expectOne(...COMPARISONS, '?=');
    cursor.next();
    aspect(cursor, rule, [left], operator);
  } else if (cursor.accept('?='))
    rule.comparisons.push({ kind: 'comparison', operator: '=', operands: [left, value(cursor)], at: left.at });
  else rule.comparisons.push(comparison(cursor, left, value));
}

export function condition(cursor: Cursor, rule: AccessRule): void {
  do predicate(cursor, rule);
  while (cursor.acceptOne('AND', 'OR'));
}

function grouped(cursor: Cursor, rule: AccessRule, opener: string, closer: string): void {
  cursor.expect(opener);
  cursor.nested(() => condition(cursor, rule));
  cursor.expect(closer);
}
