import { SYNTAX } from '../../syntax/explanations.js';
import { SQL_SYNTAX } from './explanations.js';
import { needsParentheses, type SqlParser } from './parser.js';
import { atSubquery, COMPARISONS, OPERATORS, parseSubquery, parseTerm } from './terms.js';
import { isExpression, type Predicate, type Term } from './tree.js';

const TESTS = /^(IN|BETWEEN|LIKE|IS|NOT)$/;

/** More than an operand with a sign. */
export const isComputed = (term: Term): boolean =>
  isExpression(term) && (term.kind !== 'operation' || term.operands.length > 1);

export function parseCondition(sql: SqlParser): Term {
  const { cursor } = sql;
  const first = cursor.peek();
  const operands: Term[] = [];
  do {
    if (cursor.accept('NOT') && cursor.is('NOT'))
      sql.refuse(cursor.peek(), 'NOT cannot follow NOT. Write NOT ( NOT … ).');
    operands.push(parseRelation(sql));
  } while (cursor.acceptOne('AND', 'OR'));
  return { kind: 'junction', at: cursor.from(first), operators: [], operands };
}

/** That of WHEN, of a filter, an association or a hierarchy, which the database gets as it stands. */
export function parseInnerCondition(sql: SqlParser): Term {
  const condition = parseCondition(sql);
  const visit = (term: Term): void => {
    if (term.kind === 'junction') term.operands.forEach(visit);
    else if (term.kind !== 'predicate' || term.test === 'RANGE' || term.operands.at(-1)?.kind === 'subquery')
      sql.refuse(
        term.at,
        'This condition takes no ranges table, subquery or dynamic part. Join single comparisons with OR.',
      );
    else term.isInner = true;
  };
  visit(condition);
  return condition;
}

function parseRelation(sql: SqlParser): Term {
  const { cursor } = sql;
  const first = cursor.peek();
  if (first.upper === '(') {
    const after = cursor.peek(cursor.closing() + 1).upper;
    if (!COMPARISONS.has(after) && !OPERATORS.has(after) && !TESTS.test(after)) {
      const dynamic = sql.dynamic();
      if (dynamic) return dynamic;
      cursor.index++;
      const inner = cursor.nested(() => parseCondition(sql));
      sql.close(first);
      return inner;
    }
  }
  const isExists = cursor.is('EXISTS (') && cursor.accept('EXISTS');
  const operands = [isExists ? parseSubquery(sql) : parseTerm(sql)];
  const test = isExists ? 'EXISTS' : parseTest(sql, operands);
  const at = cursor.from(first);
  if (operands[0]?.kind === 'tuple' && test !== 'IN') sql.refuse(at, 'A list of operands can only stand before IN.');
  return { kind: 'predicate', at, test, operands };
}

/** What follows the left operand. It adds the other operands. */
function parseTest(sql: SqlParser, operands: Term[]): Predicate['test'] {
  const { cursor } = sql;
  if (COMPARISONS.has(cursor.peek().upper)) {
    const operator = cursor.next();
    if (!operator.spaced && cursor.peek(-2).kind === 'word')
      cursor.reject(operator, SYNTAX.missing_blank, `The operator ${operator.text} needs a blank on each side.`);
    const isQuantified = cursor.is('(', 1) && cursor.acceptOne('ALL', 'ANY', 'SOME');
    operands.push(isQuantified || atSubquery(sql) || cursor.is('( ( SELECT') ? parseSubquery(sql) : parseTerm(sql));
    if (/^(><|=<|=>)$/.test(operator.text))
      sql.laxities.push({ at: operator, rule: SQL_SYNTAX.sql_obsolete, text: 'In a class, write <>, <= or >=.' });
    return '=';
  }
  sql.refuseForeign();
  cursor.wanted('a comparison operator');
  if (cursor.accept('IS')) {
    cursor.accept('NOT');
    return sql.acceptSince(753, 'INITIAL') ? 'IS' : cursor.expectOne('NULL');
  }
  const not = cursor.accept('NOT');
  const isTuple = operands[0]?.kind === 'tuple';
  if (not && isTuple) sql.refuse(not, 'A list of operands takes no NOT IN. Write NOT before the list.');
  const test = cursor.expectOne('IN', 'BETWEEN', 'LIKE');
  if (test !== 'IN') {
    operands.push(parseTerm(sql));
    if (test === 'BETWEEN' ? cursor.expect('AND') : cursor.accept('ESCAPE')) operands.push(parseTerm(sql));
  } else if (atSubquery(sql)) operands.push(parseSubquery(sql));
  else if (cursor.accept('(')) {
    const [open, isSpaced] = [cursor.peek(-1), cursor.peek().spaced];
    for (const each of sql.commas(() => parseTerm(sql))) {
      if (!isTuple && (isComputed(each) || (each.kind === 'host' && needsParentheses(each.value))))
        sql.refuse(each.at, 'The list behind IN holds literals and host variables, not expressions.');
      operands.push(each);
    }
    if (isSpaced) sql.close(open);
    else cursor.expect(')');
    if (isSpaced && operands.length > 2)
      cursor.since(740.05, open, 'A blank behind the opening parenthesis of a list', 0);
  } else {
    operands.push(sql.variable('a ranges table'));
    return 'RANGE';
  }
  return test;
}
