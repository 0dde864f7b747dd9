// A case is a statement in which «wrong¦right» marks the one mistake and its repair.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { languageOf } from '../../../../src/offline/release.js';
import { tempFolder } from '../../../support/product.js';
import { checkClass, errorsOf } from '../../harness.js';
import { DATA, FILES } from './shop.js';

const workspace = tempFolder(FILES);
const T = 'INTO TABLE @DATA(t).';
const column = (text) => `SELECT ${text} AS x FROM zorder ${T}`;

const CASES = {
  sql_operand_type: [
    column('name && @«s¦row-name»'),
    `SELECT id FROM zorder WHERE code = '«EX¦00012»' AND id = @( 1 ) ${T}`,
    column('STDDEV( «id¦CAST( id AS FLTP )» )'),
    column('NTILE( «0¦2» ) OVER( ORDER BY id )'),
    column("hextobin( '«0G¦0F»' )"),
    column('«NULL¦CAST( NULL AS INT4 )»'),
    column("CASE WHEN name LIKE «name¦'A%'» THEN 1 END"),
    `SELECT id FROM zorder WHERE id = «3000000000¦3» ORDER BY id ${T.slice(0, -1)} OFFSET 1.`,

    column('is_valid( «name¦day» )'),
    'SELECT id FROM zorder INTO CORRESPONDING FIELDS OF TABLE rows FOR ALL ENTRIES IN items WHERE «name = items-text¦id = items-pos».',
    column('upper( «note¦name» )'),
    column('MAX( «note¦name» )'),
    column('div( «amount¦id», 2 )'),
    column('left( name, «11¦10» )'),
    column('CAST( day AS «UTCLONG¦DATN» )'),
    column('AVG( id AS «INT4¦DEC( 12, 2 )» )'),
    column('AVG( amount AS DEC( «5¦9», 2 ) )'),
    column("CASE id WHEN «'A'¦1» THEN 1 END"),
    `SELECT id FROM zorder WHERE id IN ( SELECT «text¦pos» FROM zitem ) ${T}`,
    `SELECT amount AS x FROM zorder UNION SELECT CAST( id AS DEC( 15, «3¦2» ) ) AS x FROM zitem ${T}`,
    'SELECT id FROM zorder WHERE day = @«sy-uzeit¦sy-datum» INTO TABLE @DATA(t).',
    'INSERT zitem FROM ( SELECT id, «name¦id» AS pos FROM zorder ).',
  ],
  sql_function: [
    column('tstmp_to_dats( «amount, name¦tstmp = dec`1`, tzone = name» )'),
    column("like_regexpr( «regex¦pcre» = 'a', value = name )"),
  ],
  sql_literal: [
    column('int4`«+0¦0»`'),
    column('dats`«20241301¦20241201»`'),
    `SELECT id FROM zorder WHERE name LIKE 'a' ESCAPE '«##¦#»' ${T}`,
  ],
  sql_host_expression: [`SELECT id FROM zorder WHERE name LIKE «@( |{ s }%| )¦@s» ${T}`],
  sql_window: [
    column('«upper¦MAX»( name ) OVER( )'),
    column('SUM( id ) OVER( «¦ORDER BY id» ROWS BETWEEN 1 PRECEDING AND CURRENT ROW )'),
    column('SUM( id ) OVER( ORDER BY id ROWS BETWEEN 1 «FOLLOWING¦PRECEDING» AND CURRENT ROW )'),
  ],
  sql_aggregate_position: [`SELECT id, GROUPING( id ) AS g FROM zorder GROUP BY «id¦GROUPING SETS ( ( id ) )» ${T}`],
  sql_grouping: [
    `SELECT id, GROUPING( «name¦id» ) AS x FROM zorder GROUP BY GROUPING SETS ( ( id ) ) ${T}`,
    `SELECT upper( name ) AS x FROM zorder GROUP BY «lower¦upper»( name ) ${T}`,
  ],
  sql_column_count: [`SELECT id FROM zitem WHERE ( id, pos ) IN ( ( 1, 2«, 3¦» ) ) ${T}`],
  sql_missing_alias: [`SELECT id FROM zorder UNION SELECT pos «¦AS id» FROM zitem ${T}`],
  sql_data_source: [`WITH +a AS ( SELECT id FROM zorder ) SELECT id FROM «zitem¦+a» ${T}`],
  sql_client_column: [
    'INSERT zitem «¦CLIENT SPECIFIED» FROM ( SELECT client, id, pos FROM zitem USING ALL CLIENTS ).',
    `SELECT id FROM «zi_item¦zitem» USING ALL CLIENTS ${T}`,
  ],
  sql_unknown_source: [
    `WITH +a AS ( SELECT id FROM zorder ) WITH ASSOCIATIONS ( JOIN TO MANY zitem AS _i ON +a~id = «zitem¦_i»~id )
      SELECT id FROM +a ${T}`,
  ],
  sql_combination: [
    `SELECT \\_item-pos AS x FROM zi_order ORDER BY «PRIMARY KEY¦id» ${T}`,
    `SELECT «\\_item-pos¦id» AS x FROM zi_order FOR ALL ENTRIES IN @rows WHERE id = @rows-id ${T}`,
    `SELECT id FROM zorder WHERE NOT «NOT id = 1¦( NOT id = 1 )» ${T}`,
    column('id * «- id¦( - id )»'),
    'OPEN CURSOR «WITH HOLD¦» @DATA(c) FOR SELECT id FROM zorder CONNECTION other.',

    `SELECT id FROM zorder UNION SELECT id FROM zitem ORDER BY «zorder~¦»id ${T}`,
    `WITH +a AS ( SELECT id FROM zorder ) SELECT id FROM +a ORDER BY «PRIMARY KEY¦id» ${T}`,
    'SELECT SINGLE FOR UPDATE id FROM «zi_item¦zitem» INTO @n.',
    'DELETE FROM zitem ORDER BY id «¦UP TO 1 ROWS».',
    `SELECT id FROM HIERARCHY( SOURCE zu CHILD TO PARENT ASSOCIATION _p START WHERE id = 1
      «¦MULTIPLE PARENTS ALLOWED» CYCLES BREAKUP ) ${T}`,
  ],
  sql_work_area: [
    `DATA: BEGIN OF one, id TYPE i, BEGIN OF marks, id TYPE «i¦c», END OF marks, END OF one.
      SELECT SINGLE id FROM zorder INTO @one INDICATORS NULL STRUCTURE marks.`,

    `DATA: BEGIN OF one, id TYPE i, BEGIN OF marks, id TYPE c, END OF marks, END OF one.
      SELECT SINGLE id FROM zorder INTO @one INDICATORS NULL «BITFIELD¦STRUCTURE» marks.`,
  ],
};

const reportOn = (body) => checkClass({ body: DATA + body }, undefined, { workspace });

for (const [rule, statements] of Object.entries(CASES))
  test(`${rule} is found, and not in the repair`, () => {
    for (const statement of statements) {
      const [wrong, right] = ['$1', '$2'].map((side) => errorsOf(reportOn(statement.replace(/«(.*)¦(.*)»/, side))));
      assert.deepEqual([...new Set(wrong.map((each) => each.rule))], [rule], `${statement}\n${JSON.stringify(wrong)}`);
      assert.deepEqual(right, [], statement);
    }
  });

test('a spatial function is unverified, and its operands are read', () => {
  assert.deepEqual(reportOn(column('st_nonsense( id )')).unverified, ['ST_NONSENSE']);
  assert.equal(errorsOf(reportOn(column('st_area( nonsense )')))[0].rule, 'sql_unknown_column');
});

test('with GROUP BY, CORRESPONDING FIELDS may leave a column out', () => {
  const query = 'SELECT id, code FROM zorder GROUP BY id, code INTO CORRESPONDING FIELDS OF TABLE @rows.';
  assert.deepEqual(errorsOf(reportOn(query)), []);
});

test('up to 7.58, the database is joined with one internal table', () => {
  const body = `${DATA}SELECT r~id FROM @rows AS r JOIN zorder AS o ON o~id = r~id JOIN @items AS i ON i~id = r~id ${T}`;
  const report = checkClass({ body }, undefined, { workspace, language: languageOf({ release: '7.58' }) });
  assert.match(errorsOf(report)[0].text, /Only one internal table/);
});
