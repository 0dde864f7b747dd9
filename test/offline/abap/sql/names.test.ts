import { sqlCases } from './shop.js';

const T = 'INTO TABLE @DATA(t).';

sqlCases('sql_unknown_column', {
  invalid: [
    [`SELECT id, «nme» FROM zorder ${T}`, /"zorder" has no column "nme". Did you mean name\?/],
    [`SELECT id FROM zorder WHERE «nme» = 'A' ${T}`, /no column/],
    [`SELECT «landx» FROM t005 ${T}`, /is in t005t/],
    [`SELECT id FROM zorder ORDER BY «nme» ${T}`, /no column/],
    [`SELECT name FROM zorder GROUP BY «nme» ${T}`, /no column/],
    [`SELECT o~id FROM zorder AS o JOIN zitem AS i ON i~«key_id» = o~id ${T}`, /"zitem" has no/],
    [`SELECT «order_name» FROM zi_order ${T}`, /Did you mean ordername/],
    [`SELECT \\_item-«text» FROM zi_order ${T}`, /"zi_item" has no/],
    [`SELECT id FROM zorder WHERE id IN ( SELECT «x» FROM zitem ) ${T}`, /no column/],
    [
      `SELECT name, SUM( amount ) AS total FROM zorder GROUP BY name HAVING «total» > 1 ${T}`,
      /only be used in ORDER BY/,
    ],
    [`WITH +a AS ( SELECT id FROM zorder ) SELECT «name» FROM +a ${T}`, /no column/],
    [`SELECT «amount» FROM @rows AS r ${T}`, /"rows" has no/],
    ["UPDATE zorder SET «nme» = 'A'.", /no column/],
    ['DELETE FROM zorder WHERE «pos» = 1.', /no column/],
    [`SELECT «name» FROM /dmo/customer ${T}`, /no column/],
  ],
  valid: [
    `SELECT name AS title FROM zorder ORDER BY title, id DESCENDING ${T}`,
    `SELECT id FROM zorder AS o WHERE EXISTS ( SELECT * FROM zitem WHERE id = o~id AND text = name ) ${T}`,
    `SELECT id, \\_item[ pos = 1 ]-itemtext FROM zi_order ${T}`,
    `WITH +a( k ) AS ( SELECT id FROM zorder ) SELECT +a~k FROM +a ${T}`,
  ],
  unseen: [
    `SELECT anything FROM zorder JOIN zunseen AS u ON u~x = zorder~id ${T}`,
    `SELECT landx FROM t005 CROSS JOIN zunseen ${T}`,
  ],
});

sqlCases('sql_ambiguous_column', {
  invalid: [[`SELECT «id» FROM zorder AS o JOIN zitem AS i ON i~id = o~id ${T}`, /Write o~id or i~id/]],
  valid: [`SELECT o~id, text FROM zorder AS o JOIN zitem AS i ON i~id = o~id ORDER BY id ${T}`],
  unseen: [`SELECT id FROM zorder AS o JOIN zunseen AS u ON u~x = o~id ${T}`],
});

sqlCases('sql_unknown_source', {
  invalid: [
    [`SELECT «x»~id FROM zorder AS o ${T}`, /No data source is named "x"/],
    [`SELECT «zorder»~id FROM zorder AS o ${T}`, /Use its alias o/],
  ],
  valid: [`SELECT zorder~id FROM zorder ${T}`, 'SELECT a~id FROM (s) INTO TABLE @rows.'],
  unseen: [`SELECT u~id FROM zunseen AS u ${T}`],
});

sqlCases('sql_unknown_association', {
  invalid: [[`SELECT \\«_items»-pos FROM zi_order ${T}`, /Did you mean _item/]],
  valid: [`SELECT i~pos FROM zi_order\\_item AS i ${T}`],
  unseen: [`SELECT \\_any-pos FROM zunseen ${T}`],
});

sqlCases('sql_parameter', {
  invalid: [
    [`SELECT id FROM «zi_since» ${T}`, /needs its parameter p_day/],
    [`SELECT id FROM zi_since( «p_days» = @sy-datum ) ${T}`, /Did you mean p_day/],
  ],
  valid: [`SELECT id FROM zi_since( p_day = @sy-datum ) ${T}`],
  unseen: [`SELECT id FROM zunseen( p = 1 ) ${T}`],
});

sqlCases('sql_data_source', {
  invalid: [
    [`SELECT id FROM «za_input» ${T}`, /abstract entity/],
    [`SELECT id FROM «@rows» ${T}`, /needs an alias/],
    [`DATA lt_rows LIKE rows. SELECT id FROM «lt_rows» ${T}`, /write @lt_rows AS/],
    [`SELECT id FROM «+a» ${T}`, /No common table expression/],
    ['DELETE FROM «zi_item» WHERE id = 1.', /cannot write to the CDS entity/],
  ],
  valid: [`SELECT id FROM @rows AS r ${T}`, 'MODIFY rows FROM row INDEX 1.'],
  unseen: ['DELETE FROM zunseen.'],
});

sqlCases('sql_duplicate_name', {
  invalid: [
    [`SELECT id AS a, name AS «a» FROM zorder ${T}`, /given twice/],
    [`SELECT o~id, «i~id» FROM zorder AS o JOIN zitem AS i ON i~id = o~id ${T}`, /different names/],
    [`SELECT a~id FROM zorder AS a CROSS JOIN zitem AS «a» ${T}`, /Two data sources/],
  ],
  valid: ['SELECT SINGLE o~id, i~id FROM zorder AS o CROSS JOIN zitem AS i INTO (@n, @DATA(m)).'],
  unseen: [`SELECT a, b FROM zunseen ${T}`],
});

sqlCases('sql_missing_alias', {
  invalid: [[`SELECT name, «COUNT( * )» FROM zorder GROUP BY name ${T}`, /needs a name/]],
  valid: ['SELECT COUNT( * ) FROM zorder INTO @DATA(count).'],
  unseen: [`SELECT upper( a ) FROM zunseen ${T}`],
});

sqlCases('sql_client_column', {
  invalid: [[`SELECT id FROM zorder WHERE «client» = @sy-mandt ${T}`, /set implicitly/]],
  warned: [['SELECT id FROM zorder INTO TABLE rows WHERE «client» = sy-mandt.', /set implicitly/]],
  valid: [
    'SELECT id FROM zorder CLIENT SPECIFIED INTO TABLE rows WHERE client = sy-mandt.',
    `SELECT mtext FROM t000 WHERE mandt = '100' ${T}`,
  ],
  unseen: [`SELECT id FROM zunseen WHERE mandt = '100' ${T}`],
});

sqlCases('unknown_component', {
  invalid: [
    ['SELECT SINGLE id, name FROM zorder INTO @DATA(r). n = r-«amount».', /no component/],
    [`SELECT id FROM zunseen ${T} n = t[ 1 ]-«amount».`, /no component/],
    [`SELECT id FROM zorder FOR ALL ENTRIES IN @rows WHERE id = @rows-«pos» ${T}`, /no component/],
  ],
  valid: [
    `SELECT * FROM zitem ${T} items = t.`,
    `SELECT o~*, i~pos FROM zorder AS o CROSS JOIN zitem AS i ${T} n = t[ 1 ]-o-id + t[ 1 ]-pos.`,
    'SELECT SINGLE name FROM zorder INTO @DATA(name). s = to_upper( name ).',
  ],
  unseen: [`SELECT * FROM zunseen ${T} n = t[ 1 ]-amount.`],
});
