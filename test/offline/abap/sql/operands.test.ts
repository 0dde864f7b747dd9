// What may stand where in ABAP SQL, with which type.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, errorsOf } from '../../harness.js';
import { errorsIn, twinCases } from './warehouse.js';

const DATA = `TYPES: BEGIN OF ts, a TYPE i, b TYPE c LENGTH 4, END OF ts, tt TYPE STANDARD TABLE OF ts WITH EMPTY KEY.
TYPES: BEGIN OF ENUM te, one, END OF ENUM te.
DATA: i TYPE i, c TYPE c LENGTH 10, s TYPE string, p TYPE p, d TYPE d, n TYPE n LENGTH 4, u TYPE utclong, en TYPE te,
  wa TYPE ts, it TYPE tt, so TYPE tt, st TYPE string_table, r TYPE REF TO data, o TYPE REF TO object, da TYPE znode.
FIELD-SYMBOLS <a> TYPE any.
`;
const from = (text, list = 'id') => `SELECT ${list} FROM ${text} INTO TABLE @DATA(q).`;
const column = (text) => from('zall', `${text} AS x`);
const where = (text) => from(`zall AS z WHERE ${text}`);
const set = (text) => `UPDATE zall SET ${text}.`;

const CASES = {
  entity_mapping: ['INSERT znode FROM @da «MAPPING FROM ENTITY¦».'],
  missing_blank: [where('id IN ( 1, «2)¦2 )»')],
  name_too_long: ['SELECT id FROM zall AS «aaaaaaaaaabbbbbbbbbbccccccccccd¦a» INTO TABLE @DATA(q).'],
  native_sql_variable: ['EXEC SQL.\nSELECT id INTO :«en¦i» FROM zall\nENDEXEC.'],
  ranges_table_needed: ['SELECT id FROM zline USING CLIENTS IN «@it¦T000» INTO TABLE @DATA(q).'],
  sql_aggregate_position: [
    'SELECT id FROM zall GROUP BY «id¦GROUPING SETS ( ( id ) )» HAVING GROUPING( id ) = 1 INTO TABLE @DATA(q).',
    from('HIERARCHY_DESCENDANTS_AGGREGATE( SOURCE zh_node( p_top = 1 ) MEASURES «PRODUCT¦SUM»( num ) AS x )'),
    from('HIERARCHY_DESCENDANTS_AGGREGATE( SOURCE zh_node( p_top = 1 ) MEASURES SUM( «DISTINCT¦» num ) AS x )'),
    from('HIERARCHY_DESCENDANTS_AGGREGATE( SOURCE zh_node( p_top = 1 ) MEASURES SUM( num «+ 1¦» ) AS x )'),
    from(
      "HIERARCHY_ANCESTORS_AGGREGATE( SOURCE zh_node( p_top = 1 ) MEASURES STRING_AGG( node_id, ',' «ORDER BY id¦» ) AS x )",
    ),
  ],
  sql_ambiguous_column: ['SELECT id AS «c6¦k», c6 FROM zall ORDER BY c6 INTO TABLE @it.'],
  sql_clause_order: [
    'SELECT FROM zall FIELDS id «BYPASSING BUFFER INTO TABLE @it¦INTO TABLE @it BYPASSING BUFFER».',
    'SELECT id FROM zall «UP TO 1 ROWS¦» WHERE id = 1 INTO TABLE @it.',
    'SELECT id FROM zall INTO TABLE it WHERE id = 1 «UP TO 1 ROWS¦».',
  ],
  sql_client_column: [
    "SELECT a FROM @it AS t «USING CLIENT '100'¦» INTO TABLE @DATA(q).",
    'INSERT znode «USING ALL CLIENTS¦» FROM @da.',
    'INSERT zline FROM ( SELECT id, id AS k FROM «zshared¦zall» ).',
  ],
  sql_column_count: [
    where('id IN ( SELECT «*¦id» FROM zline )'),
    'WITH +a( x«¦, y» ) AS ( SELECT * FROM zshared ) SELECT x FROM +a INTO TABLE @DATA(q).',
    'INSERT zline FROM ( SELECT id, pos, note, cnt«, cnt AS k¦» FROM zline ).',
  ],
  sql_combination: [
    where("id IN ( SELECT id FROM znode «USING CLIENT '100'¦» )"),
    where('id = 1 AND ( id = «i2 + 1¦( i2 + 1 )» OR id = 2 )'),
    where('id = «id + 1¦( id + 1 )»'),
    where('id IN ( 1, «@( i + 1 )¦@i» )'),
    where('( id, i2 ) «NOT¦» IN ( ( 1, 2 ) )'),
    column('CASE WHEN id «IN ( SELECT id FROM zorder )¦IN ( 1, 2 )» THEN 1 END'),
    column('SUM( id ) OVER( ORDER BY «id + 1¦id» )'),
    'SELECT id FROM zi_one( p1 = «abs( 1 )¦1» ) INTO TABLE @DATA(q).',
    "SELECT id FROM zi_node WHERE \\_up-name = 'A' ORDER BY «PRIMARY KEY¦id» INTO TABLE @DATA(q).",
    'SELECT id FROM zi_node\\_up AS u ORDER BY «PRIMARY KEY¦id» INTO TABLE @DATA(q).',
    "SELECT id FROM zi_node FOR ALL ENTRIES IN @it WHERE id = @it-a AND «\\_up-¦»name = 'A' INTO TABLE @DATA(q).",
    "SELECT id FROM zall %_HINTS «MYSQL¦HDB» 'x' INTO TABLE @DATA(q).",
    column("«@'A'¦'A'»"),
    'SELECT id FROM zall INTO TABLE @it «BYPASSING BUFFER PRIVILEGED ACCESS¦PRIVILEGED ACCESS BYPASSING BUFFER».',
    'SELECT id FROM zall INTO TABLE @it BYPASSING BUFFER «BYPASSING BUFFER¦».',
    'SELECT «1¦pos» AS k FROM zline FOR ALL ENTRIES IN @it WHERE id = @it-a INTO TABLE @DATA(q).',
    'SELECT a FROM @it AS t UNION SELECT «a FROM @so AS u¦id AS a FROM zall» INTO TABLE @DATA(q).',
    'SELECT SINGLE «FOR UPDATE¦» a FROM @it AS t INTO @i.',
    'SELECT id FROM zall INTO TABLE «@FIELD-SYMBOL(<q>)¦@DATA(q)».',
    'SELECT id FROM zall UNION SELECT «pos¦id» FROM zline ORDER BY id INTO TABLE @it.',
    'WITH +«1a¦a1» AS ( SELECT id FROM zall ) SELECT id FROM +«1a¦a1» INTO TABLE @DATA(q).',
    from(
      'HIERARCHY_DESCENDANTS_AGGREGATE( SOURCE zh_node( p_top = 1 ) MEASURES SUM( num ) AS x «WITH NOT MATCHED¦WITH TOTAL WITH BALANCE» )',
    ),
    set('id = «id * 2¦CAST( id * 2 AS INT4 )»'),
    set('i2 = «id + 1¦i2 + 1»'),
    set('c20 = «c6 && c8¦concat( c6, c8 )»'),
    'SELECT id FROM zi_node «AS n WITH PRIVILEGED ACCESS¦WITH PRIVILEGED ACCESS AS n» INTO TABLE @it.',
    'SELECT «@abap_true¦pos» AS k FROM zline FOR ALL ENTRIES IN @it WHERE id = @it-a INTO TABLE @DATA(q).',
  ],
  sql_data_source: [
    'WITH +a AS ( SELECT id, pid FROM zi_node ) WITH ASSOCIATIONS ( \\_up REDIRECTED TO «+b¦+a» VIA zi_node ) SELECT id FROM +a INTO TABLE @DATA(q).',
    "WITH +a AS ( SELECT id FROM zall «USING CLIENT '100'¦» ) WITH ASSOCIATIONS ( JOIN TO ONE zline AS _b ON +a~id = _b~id ) SELECT id FROM +a INTO TABLE @DATA(q).",
    'WITH +a AS ( SELECT id FROM «zi_node¦zh_node( p_top = 1 )» AS h ) WITH HIERARCHY h SELECT id, hierarchy_level FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id«, hierarchy_level¦» FROM zh_node( p_top = 1 ) AS h ) WITH HIERARCHY h SELECT id FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id FROM zh_node( p_top = 1 ) AS h ) «¦WITH HIERARCHY h» SELECT id FROM HIERARCHY_DESCENDANTS( SOURCE +a START WHERE id = 1 ) INTO TABLE @DATA(q).',
    set("c6 = 'A' WHERE id IN ( SELECT id FROM «zall¦zline» )"),
  ],
  sql_duplicate_name: [
    'SELECT id FROM zall INTO TABLE @DATA(q) INDICATORS NULL STRUCTURE «id¦ind».',
    'WITH +a( x, «x¦y» ) AS ( SELECT id, c6 FROM zall ) SELECT x FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id, «id¦c6» FROM zall ) SELECT 1 AS k FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id FROM zi_node ) WITH ASSOCIATIONS ( \\_pos, \\_pos «¦AS _b» ) SELECT id FROM +a INTO TABLE @DATA(q).',
  ],
  sql_function: [
    column("like_regexpr( pcre = '1', value = c6«, value = c8¦» )"),
    column('ALLOW_PRECISION_LOSS( «MAX¦SUM»( d2 ) )'),
    column('FIRST_VALUE( «id + 1¦id» ) OVER( ORDER BY id )'),
  ],
  sql_grouping: [
    'SELECT \\_pos[ pos = 1 ]-note AS n, COUNT(*) AS c FROM zi_node GROUP BY \\_pos[ pos = «2¦1» ]-note INTO TABLE @DATA(q).',
    'SELECT \\_up-name AS n, COUNT(*) AS c FROM zi_node GROUP BY «¦\\_up-»name INTO TABLE @DATA(q).',
    'SELECT id + «@i¦1» AS k FROM zall GROUP BY id + «@i¦1» INTO TABLE @DATA(q).',
  ],
  sql_host_expression: [
    "DATA rg TYPE RANGE OF i. SELECT id FROM zall WHERE id IN «@( VALUE #( ( sign = 'I' option = 'EQ' low = 1 ) ) )¦@rg» INTO TABLE @DATA(q).",
  ],
  sql_literal: [
    where("c8 LIKE 'A' ESCAPE «@c¦'#'»"),
    column("CASE WHEN c6 = «`A`¦'A'» THEN 1 END"),
    column('int4`«00¦0»`'),
    column('dec`«00.00¦0.00»`'),
    column('«accp¦numc»`202401`'),
    column('«lchr¦char»`A`'),
    column('dats`«¦20240101»`'),
    column('tims`«¦101010»`'),
    column('rawstring`«0G¦0F»`'),
    column('cuky`«EUR ¦EUR»`'),
    column('lang`« ¦E»`'),
  ],
  sql_missing_alias: ['SELECT id AS «a-b¦ab», c6 FROM zall INTO TABLE @DATA(q).'],
  sql_missing_escape: [where('id = «i2¦z~i2»')],
  sql_obsolete: [
    'SELECT id FROM zall WHERE id «><¦<>» 1 INTO TABLE @DATA(q).',
    'SELECT id AS «1a¦a1» FROM zall WHERE id IS INITIAL AND uuid( ) IS NULL INTO TABLE @DATA(q).',
  ],
  sql_operand_type: [
    where('id IN ( 1, «z~i2¦2» )'),
    'DATA rg TYPE RANGE OF «utclong¦i». SELECT id FROM zall WHERE id IN @rg INTO TABLE @DATA(q).',
    'DATA rg TYPE RANGE OF «te¦i». SELECT id FROM zall WHERE id IN @rg INTO TABLE @DATA(q).',
    where("( id, i2 ) IN ( ( 1, «'A'¦2» ) )"),
    where("«sg¦ss» LIKE 'A%'"),
    where('c8 LIKE «@n¦@c»'),
    "CONSTANTS k TYPE c LENGTH 20 VALUE «'AAAAAAAAAAAAAAAAAAA'¦'A'». SELECT id FROM zall WHERE c6 = @k AND id IS INITIAL INTO TABLE @DATA(q).",
    'CONSTANTS k TYPE i VALUE «300¦3». SELECT id FROM zall WHERE i1 = @k AND id IS INITIAL INTO TABLE @DATA(q).',
    where('(«i¦s»)'),
    where('«@it¦@i» IS INITIAL'),
    column('CASE WHEN c6 = «@<a>¦@c» THEN 1 END'),
    column("CASE WHEN «sg¦c6» = 'A' THEN 1 END"),
    column('SUM( id ) OVER( PARTITION BY «sg¦c6» )'),
    column('SUM( id ) OVER( ORDER BY id ROWS BETWEEN «@i¦1» PRECEDING AND CURRENT ROW )'),
    'SELECT id FROM zi_one( p1 = «char`A`¦int4`1`» ) INTO TABLE @DATA(q).',
    'SELECT id FROM zall %_HINTS HDB «@i¦@c» INTO TABLE @DATA(q).',
    column('«dr¦dd» + dd'),
    column('«big * big¦d2 * d2»'),
    column('c200 && «c200¦c8»'),
    column('concat( c1k, «c1k¦c8» )'),
    column('concat( c6, «@s¦@c» )'),
    column('concat_with_space( c6, c8, «@i¦1» )'),
    column('concat_with_space( c6, c8, «0¦1» )'),
    column("instr( c20, «c6¦'A'» )"),
    'CONSTANTS k TYPE i VALUE «30¦3». SELECT left( c20, @k ) AS x FROM zall INTO TABLE @DATA(q).',
    column("ltrim( c6, «'AB'¦'A'» )"),
    column("ltrim( c6, «c8¦'A'» )"),
    column("replace( c1k, 'A', «'BB'¦'B'» )"),
    column('initcap( «n4¦c6» )'),
    column("like_regexpr( pcre = «1¦'1'», value = c6 )"),
    column("like_regexpr( pcre = '1', value = «id¦c6» )"),
    column("like_regexpr( pcre = '1', value = c6, case_sensitive = «'Y'¦'X'» )"),
    column("replace_regexpr( pcre = '1', value = c6, with = 'a', occurrence = «0¦1» )"),
    column("locate_regexpr( pcre = '1', value = c6, start = «'A'¦1» )"),
    column("substring_regexpr( pcre = '1', value = c6, group = «c6¦1» )"),
    column('abs( «dr¦dd» )'),
    column('ceil( «id¦d2» )'),
    column('round( d2, «i8¦i2» )'),
    column('coalesce( «NULL¦id», NULL )'),
    column('CAST( id AS CHAR( «5¦11» ) )'),
    column('CAST( c6 AS NUMC( «8¦6» ) )'),
    column('CAST( «c6¦c8» AS DATS )'),
    column('CAST( r4 AS RAW( «8¦4» ) )'),
    column('CAST( c6 AS «UNIT( 2 )¦CHAR( 2 )» )'),
    column('CAST( c6 AS «ACCP¦NUMC» )'),
    column('CAST( id AS «DF34_DEC( 20, 2 )¦D34N» )'),
    column('CAST( «dp¦dd» AS DEC( 20, 2 ) )'),
    column('CAST( «dr¦dd» AS INT4 )'),
    column('CAST( id AS INT4«( 10 )¦» )'),
    column('CAST( c8 AS DATS«( 8 )¦» )'),
    column('CAST( c8 AS CHAR( 8«, 2¦» ) )'),
    column('CAST( c8 AS CHAR( «@i¦8» ) )'),
    column('CAST( c8 AS CHAR( «1400¦1333» ) )'),
    column('CAST( NULL AS CHAR«¦( 5 )» )'),
    column("STRING_AGG( c6, «1¦','» )"),
    column('bintohex( «r300¦r4» )'),
    column('hextobin( «c1k¦c6» )'),
    column('as_geo_json( «c6¦NULL» )'),
    column('unit_conversion( quantity = «fl¦d2», source_unit = un, target_unit = un )'),
    column('unit_conversion( quantity = d2, source_unit = «id¦un», target_unit = un )'),
    column(
      "unit_conversion( quantity = d2, source_unit = un, target_unit = un, on_error = «'FAIL'¦@sql_unit_conversion=>c_on_error-fail» )",
    ),
    column(
      'currency_conversion( amount = d2, source_currency = cu, target_currency = cu, exchange_rate_date = «ti¦da» )',
    ),
    column('tstmp_add_seconds( tstmp = d0, seconds = «id¦d0» )'),
    column('LEAD( id, «@i¦1» ) OVER( ORDER BY id )'),
    column("LAG( id, 1, «'A'¦0» ) OVER( ORDER BY id )"),
    'SELECT id FROM zall INTO TABLE @it UP TO «2147483647¦1» ROWS.',
    'SELECT «sg¦c6» FROM zall ORDER BY «sg¦c6» INTO TABLE @DATA(q).',
    'SELECT DISTINCT * FROM «zblob¦zline» INTO TABLE @DATA(q).',
    "SELECT id FROM zline USING CLIENT «@i¦'100'» INTO TABLE @DATA(q).",
    'DATA rg TYPE RANGE OF «i¦mandt». SELECT id FROM zline USING CLIENTS IN @rg INTO TABLE @DATA(q).',
    'DATA e TYPE REF TO cl_osql_extended_result. SELECT id FROM zall INTO TABLE @DATA(q) EXTENDED RESULT «@i¦@e».',
    'SELECT «d0¦i2» AS k FROM zall UNION SELECT id AS k FROM zline INTO TABLE @DATA(q).',
    'OPEN CURSOR «@c¦@DATA(k)» FOR SELECT id FROM zall.',
    from('HIERARCHY( SOURCE zi_node CHILD TO PARENT ASSOCIATION _up START WHERE id = 1 DEPTH «@c¦@i» )'),
    from(
      'HIERARCHY( SOURCE zi_node CHILD TO PARENT ASSOCIATION _up «PERIOD FROM id TO pid VALID FROM 1 TO 2¦» START WHERE id = 1 )',
    ),
    set('sg = «to_clob( c6 )¦@s»'),
    column('«SUM( d2 ) / COUNT(*)¦division( SUM( d2 ), COUNT(*), 2 )»'),
    'DELETE FROM zall WHERE id = 1 UP TO «@c¦@i» ROWS.',
    'INSERT zline FROM ( SELECT id, «i8¦i2» FROM zall ).',
    'INSERT zline FROM ( SELECT id, i2, «c200¦c6» FROM zall ).',
  ],
  sql_parameter: ['SELECT id FROM zi_node«( )¦» INTO TABLE @DATA(q).'],
  sql_target: [
    'SELECT COUNT(*) «AS n¦» FROM zall.',
    'SELECT SINGLE id FROM zall INTO «@r¦@i».',
    'SELECT SINGLE id, z~* FROM zline AS z INTO «( @i, @c )¦@DATA(q)».',
    'DATA: BEGIN OF w, id TYPE «utclong¦i», END OF w. SELECT SINGLE * FROM zline INTO CORRESPONDING FIELDS OF @w.',
    'SELECT SINGLE id AS a FROM zall INTO CORRESPONDING FIELDS OF «@r¦@wa».',
    'SELECT SINGLE id FROM zall INTO NEW «@i¦@r».',
    'DATA k TYPE cursor. FETCH NEXT CURSOR @k INTO ( «@DATA(q)¦@c», @i ).',
  ],
  sql_unknown_association: [
    'WITH +a AS ( SELECT id FROM zi_node ) WITH ASSOCIATIONS ( \\«_nix¦_pos» ) SELECT id FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id FROM zi_node ) WITH ASSOCIATIONS ( \\_pos ) SELECT \\«_up¦_pos»-id AS k FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id FROM zi_node ) WITH ASSOCIATIONS ( \\_pos AS _p ) SELECT \\«_pos¦_p»-id AS k FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id FROM zi_node ) «¦WITH ASSOCIATIONS ( \\_pos )» SELECT \\_pos-id AS k FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id FROM zi_node «UNION SELECT id FROM zall¦» ) WITH ASSOCIATIONS ( \\_pos ) SELECT id FROM +a INTO TABLE @DATA(q).',
  ],
  sql_unknown_column: [
    'WITH +a AS ( SELECT id FROM zi_node ) WITH ASSOCIATIONS ( \\_pos ) SELECT «nix¦id» FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id FROM zall ) WITH ASSOCIATIONS ( JOIN TO ONE zline AS _b ON +a~id = _b~«nix¦id» ) SELECT id FROM +a INTO TABLE @DATA(q).',
    from('HIERARCHY( SOURCE zi_node CHILD TO PARENT ASSOCIATION _up START WHERE «nix¦id» = 1 )'),
    from(
      'HIERARCHY( SOURCE zi_node CHILD TO PARENT ASSOCIATION _up START WHERE id = 1 ) WHERE «nix¦hierarchy_level» = 1',
    ),
    from(
      'HIERARCHY( SOURCE zi_node CHILD TO PARENT ASSOCIATION _up START WHERE id = 1 ) WHERE «hierarchy_distance¦hierarchy_level» = 1',
    ),
    from(
      'HIERARCHY_SIBLINGS( SOURCE zh_node( p_top = 1 ) START WHERE id = 1 ) WHERE hierarchy_«¦sibling_»distance = 1',
    ),
  ],
  sql_unknown_source: [
    where('EXISTS ( SELECT b~id FROM zline AS b JOIN znode AS a ON a~id = «z¦b»~id )'),
    'SELECT \\_pos[ «zline~¦»pos = 1 ]-note AS n FROM zi_node INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id, pid FROM zi_node AS v ) WITH ASSOCIATIONS ( \\_up REDIRECTED TO +a VIA «zi_node¦v» ) SELECT id FROM +a INTO TABLE @DATA(q).',
    'WITH +a AS ( SELECT id FROM zh_node( p_top = 1 ) AS h ) WITH HIERARCHY «zh_node¦h» SELECT id FROM +a INTO TABLE @DATA(q).',
    from(
      'HIERARCHY_DESCENDANTS_AGGREGATE( SOURCE zh_node( p_top = 1 ) AS h JOIN zline AS b ON h~id = b~id MEASURES SUM( cnt ) AS x WHERE «b~cnt¦h~num» = 1 )',
    ),
    set("«zline¦zall»~c6 = 'A'"),
  ],
  sql_window: [
    'SELECT c6, RANK( ) OVER( PARTITION BY «SUM( id )¦c6» ORDER BY c6 ) AS r FROM zall GROUP BY c6 INTO TABLE @DATA(q).',
  ],
  sql_work_area: [
    'DATA: BEGIN OF w. INCLUDE TYPE zline. DATA: x TYPE «tt¦i», END OF w. SELECT SINGLE * FROM zline INTO @w.',
    'DATA: BEGIN OF w. INCLUDE TYPE zline. DATA: x TYPE «string¦i», END OF w. INSERT zline FROM @w.',
    'SELECT SINGLE * FROM zline INTO «@r¦@DATA(q)».',
    'INSERT znode FROM «@r¦@da».',
    'TYPES ty TYPE zline WITH INDICATORS ind «AS BITFIELD¦». DATA w TYPE ty. UPDATE zline FROM @w INDICATORS SET STRUCTURE ind.',
    'DATA: BEGIN OF w. INCLUDE TYPE zshared. DATA: BEGIN OF m, a, «¦b,» END OF m, END OF w. UPDATE zshared FROM @w INDICATORS SET STRUCTURE m.',
  ],
  syntax: [
    where('EXISTS ( SELECT id FROM zline ORDER BY id «¦UP TO 1 ROWS» OFFSET 1 )'),
    where('EXISTS ( SELECT id FROM zline «BYPASSING BUFFER¦» )'),
    column('SUM( id ) OVER( ORDER BY id ROWS BETWEEN UNBOUNDED «FOLLOWING¦PRECEDING» AND UNBOUNDED FOLLOWING )'),
    column('SUM( id ) OVER( ORDER BY id ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED «PRECEDING¦FOLLOWING» )'),
    'SELECT \\_pos[ «MANY TO ONE INNER¦INNER MANY TO ONE» ]-note AS n FROM zi_node INTO TABLE @DATA(q).',
    'SELECT \\_pos[ «¦pos = 1» ]-note AS n FROM zi_node INTO TABLE @DATA(q).',
    column('CORR( «DISTINCT¦» id, i2 )'),
    'SELECT SINGLE id, c6 FROM zall INTO ( @i, @c ) «INDICATORS NULL STRUCTURE x¦».',
    'WITH +a AS ( SELECT id FROM zall ) WITH ASSOCIATIONS ( JOIN TO ONE zline «ON +a~id = zline~id¦AS _b ON +a~id = _b~id» ) SELECT id FROM +a INTO TABLE @DATA(q).',
    from('HIERARCHY( SOURCE zi_node CHILD TO PARENT ASSOCIATION _up «¦START WHERE id = 1» )'),
    from(
      'HIERARCHY( SOURCE zi_node CHILD TO PARENT ASSOCIATION _up START WHERE id = 1 «ORPHANS ROOT MULTIPLE PARENTS ALLOWED¦MULTIPLE PARENTS ALLOWED ORPHANS ROOT» )',
    ),
    from('HIERARCHY( SOURCE zi_node CHILD TO PARENT ASSOCIATION _up START WHERE id = 1 «WITH TOTAL¦» )'),
    from('HIERARCHY_DESCENDANTS( SOURCE zh_node( p_top = 1 ) START WHERE id = 1 «DEPTH 1¦» )'),
    from(
      'HIERARCHY_DESCENDANTS_AGGREGATE( SOURCE zh_node( p_top = 1 ) «START WHERE id = 1¦» MEASURES SUM( num ) AS x ) WHERE x > 1',
    ),
    from(
      'HIERARCHY_ANCESTORS_AGGREGATE( SOURCE zh_node( p_top = 1 ) AS h «JOIN zline AS b ON h~id = b~id¦» MEASURES PRODUCT( num ) AS x )',
    ),
    'DELETE FROM zall WHERE id = @i «BYPASSING BUFFER¦».',
    "INSERT znode USING CLIENT '100' «CLIENT SPECIFIED¦» FROM @da.",
  ],
  undeclared_name: ['EXEC SQL.\nSELECT id INTO :«nix¦i» FROM zall\nENDEXEC.'],
  unknown_component: [
    "DELETE znode FROM @( VALUE #( «name = 'A'¦id = 1» ) ).",
    "EXEC SQL.\nSELECT id INTO :i FROM zall WHERE c6 = :wa-«nix¦b» AND t = '10:10'\nENDEXEC.",
  ],
};

twinCases(CASES, (statement) => ({ body: DATA + statement }));

test('odd but sound SQL passes', () => {
  for (const statement of [
    column('dats_to_datn( da )'),
    column('clnt``'),
    column('CASE WHEN da = n8 THEN 1 END'),
    column('lpad( c6, @i, c8 )'),
    column('ltrim( c6, c8 )'),
    column('CASE WHEN id > - i2 THEN 1 END'),
    column('CASE WHEN id = i2 + 1 OR id BETWEEN i2 - 1 AND i2 * 2 THEN 1 END'),
    where('id = ( ( SELECT MAX( id ) FROM znode ) )'),
    where('id = 1 %_HINTS HDB s'),
    from('zi_node', "\\_up[ INNER ]-id, \\_pos[ LEFT OUTER WHERE note = 'A' ]-note"),
    from('zunseen', '\\_rates( p_day = @d )[ id > 1 ]-rate'),
    'SELECT SINGLE id FROM zall CLIENT SPECIFIED INTO i WHERE id IN ( SELECT id FROM znode CLIENT SPECIFIED WHERE client = c ).',
    'SELECT SINGLE *znode~id INTO i FROM znode JOIN *znode ON *znode~pid = znode~id.',
    from('zall ORDER BY k + 1', 'id AS k'),
    from('zi_node', 'id, \\_pos-note'),
    from("zi_node USING CLIENT '100'"),
    from('zi_node EXPOSE CLIENT AS owner USING CLIENTS IN T000', 'owner'),
    from('HIERARCHY( SOURCE znode LEVELS ( pid, id ) CACHE ON )', 'hierarchy_level'),
    where("c6 IN ('A', 'B' ) AND ( c8 = 'A')"),
    'DATA writer TYPE REF TO cl_abap_db_c_writer. UPDATE zblob SET txt = @writer.',
    'UPDATE znode CLIENT SPECIFIED FROM @da INDICATORS (s).',
  ])
    assert.deepEqual(errorsIn({ body: DATA + statement }, '8.16'), [], statement);
});

test('"*" of a hierarchy leaves out the columns that describe its nodes', () => {
  const body = `${from('zh_node( p_top = 1 )', '*')} DATA(level) = q[ 1 ]-hierarchy_level.`;
  assert.equal(errorsIn({ body })[0].rule, 'unknown_component');
});

test('the short form needs a table work area, and may have VERSION', () => {
  const errorsOfProgram = (text) => errorsOf(check({ kind: 'program', name: 'ZP', source: `REPORT zp. ${text}` }));
  assert.match(errorsOfProgram('INSERT t100.')[0].text, /no work area/);
  assert.deepEqual(errorsOfProgram('TABLES t100. DATA v(4). MODIFY t100 VERSION v. INSERT t100.'), []);
});
