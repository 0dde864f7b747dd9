// Operands, expressions and clauses.
import { describeRules } from '../../rule.js';
import { AS_BODY, AS_CLAUSE, AS_ELEMENT, inView } from './settings.js';

export const EXPRESSIONS = describeRules({
  aggregate_place: {
    summary: 'An aggregate stands in the element list or behind HAVING, and not inside another.',
    wrong: 'where sum( size ) > 9 group by id',
    right: 'group by id having sum( size ) > 9',
    setting: AS_CLAUSE,
  },
  arithmetic_types: {
    summary:
      'The operands of a calculation have types that go together; amounts of type CURR are only added and subtracted.',
    wrong: 'cast( price * size as abap.dec(31,2) ) as total',
    right: 'cast( price as abap.dec(15,2) ) * size as total',
    setting: AS_ELEMENT,
  },
  average_type: {
    summary: 'AVG states a type that can hold the average.',
    wrong: 'avg( size ) as average',
    right: 'avg( size as abap.dec(12,2) ) as average',
    setting: inView('define view entity ZExample as select from zbox {\n§\n}'),
  },
  classic_syntax: {
    summary: 'A view entity names a parameter with $parameters, and has its annotations in front of the elements.',
    wrong: 'where size = :p_size',
    right: 'where size = $parameters.p_size',
    setting: inView(
      'define view entity ZExample with parameters p_size : abap.int4\n  as select from zbox { key id }\n§',
    ),
  },
  count_operand: {
    summary: 'COUNT takes * or DISTINCT.',
    wrong: 'count( name ) as names',
    right: 'count( distinct name ) as names',
    setting: inView('define view entity ZExample as select from zbox {\n§\n}'),
  },
  double_equals: {
    summary: 'Equality is written with one "=".',
    wrong: 'where size == 1',
    right: 'where size = 1',
    setting: AS_CLAUSE,
  },
  enumerated_type: {
    summary: 'A CDS type is well defined, and has the enumerated constant that is named.',
    wrong: 'ZSize.#large as kind',
    right: 'ZSize.#big as kind',
    setting: inView(AS_ELEMENT.frame, {
      'zsize.drty.acds': 'define type ZSize : abap.int4 enum { small = initial; big = 1; }',
    }),
  },
  expression_place: {
    summary: 'GROUP BY and the conditions of joins, associations and filters take only some kinds of operands.',
    wrong: '{ upper( name ) as big, count( * ) as boxes } group by upper( name )',
    right: '{ upper( name ) as big, count( * ) as boxes } group by name',
    setting: AS_BODY,
  },
  foreign_syntax: {
    summary: 'CDS has no IN and no subqueries, and its clauses follow the element list.',
    wrong: 'where size in ( 1, 2 )',
    right: 'where size = 1 or size = 2',
    setting: AS_CLAUSE,
  },
  function_operand: {
    summary: 'The operands of a built-in function have the types that it takes.',
    wrong: 'concat( name, size ) as caption',
    right: 'concat( name, cast( size as abap.char(11) ) ) as caption',
    setting: AS_ELEMENT,
  },
  impossible_cast: {
    summary: 'CAST converts only between certain types, some of them only with fitting lengths.',
    wrong: 'cast( size as abap.numc(11) ) as digits',
    right: 'cast( cast( size as abap.char(11) ) as abap.numc(11) ) as digits',
    setting: AS_ELEMENT,
  },
  large_object: {
    summary: 'A string or another large object cannot be compared, grouped or be part of a key.',
    wrong: "where note = 'A'",
    right: "where name = 'A'",
    setting: AS_CLAUSE,
  },
  not_a_number: {
    summary: 'Arithmetic, SUM and the numeric functions take numbers of certain types.',
    wrong: 'name + 1 as next_size',
    right: 'size + 1 as next_size',
    setting: AS_ELEMENT,
  },
  not_comparable: {
    summary: 'The operands of a comparison have types that can be compared.',
    wrong: 'where name = 1',
    right: "where name = '1'",
    setting: AS_CLAUSE,
  },
  not_grouped: {
    summary: 'Beside an aggregate, every other element is in GROUP BY.',
    wrong: '{ key name, sum( size ) as total }',
    right: '{ key name, sum( size ) as total } group by name',
    setting: AS_BODY,
  },
  operand_count: {
    summary: 'A built-in function gets all the operands that it takes, by name where they have names.',
    wrong: "concat( name, '-', name ) as twice",
    right: "concat( concat( name, '-' ), name ) as twice",
    setting: AS_ELEMENT,
  },
  order_by: {
    summary: 'A view has no order; whoever reads it sorts.',
    wrong: 'where size > 1 order by size',
    right: 'where size > 1',
    setting: AS_CLAUSE,
  },
  result_types: {
    summary: 'The results of CASE and COALESCE have a common type.',
    wrong: "case when size > 9 then size else 'none' end as shown",
    right: 'case when size > 9 then size else 0 end as shown',
    setting: AS_ELEMENT,
  },
  typed_literal: {
    summary: 'A typed literal stands in a view entity and holds a value of its type.',
    wrong: "abap.dats'2024-01-31' as since",
    right: "abap.dats'20240131' as since",
    setting: AS_ELEMENT,
  },
  unknown_function: {
    summary: 'A function is one of those that CDS has.',
    wrong: 'to_upper( name ) as big',
    right: 'upper( name ) as big',
    setting: AS_ELEMENT,
  },
  unknown_session_variable: {
    summary: 'A session variable is one of those that CDS has.',
    wrong: '$session.uname as reader',
    right: '$session.user as reader',
    setting: AS_ELEMENT,
  },
});
