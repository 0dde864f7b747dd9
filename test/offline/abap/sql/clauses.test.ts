import { sqlCases } from './shop.js';

const T = 'INTO TABLE @DATA(t).';
const ENTRIES = 'FOR ALL ENTRIES IN @rows WHERE id = @rows-id';

sqlCases('sql_grouping', {
  invalid: [
    [`SELECT «name», SUM( amount ) AS total FROM zorder ${T}`, /Add GROUP BY name/],
    [`SELECT name, «day», COUNT( * ) AS n FROM zorder GROUP BY name ${T}`, /Add day to GROUP BY/],
    [`SELECT «*» FROM zorder GROUP BY name ${T}`, /List the columns/],
    [`SELECT name FROM zorder GROUP BY name HAVING «id» > 1 ${T}`, /HAVING cannot use it/],
    [`SELECT name FROM zorder GROUP BY name ORDER BY «id» ${T}`, /neither aggregated nor grouped/],
    [`SELECT DISTINCT name FROM zorder ORDER BY «id» ${T}`, /with DISTINCT/],
  ],
  valid: [
    `SELECT upper( name ) AS u, MAX( id ) AS m FROM zorder GROUP BY upper( name ) HAVING MIN( id ) > 1 ORDER BY m ${T}`,
    `SELECT name, SUM( amount ) OVER( PARTITION BY day ) AS total FROM zorder ${T}`,
    'SELECT name MAX( id ) FROM zorder INTO (s, n) GROUP BY (s). ENDSELECT.',
  ],
  unseen: [`SELECT u~a, COUNT( * ) AS n FROM zunseen AS u GROUP BY a ${T}`],
});

sqlCases('sql_aggregate_position', {
  invalid: [
    [`SELECT id FROM zorder WHERE amount = «MAX»( amount ) ${T}`, /Use HAVING or a subquery/],
    [`SELECT MAX( «SUM»( amount ) ) AS m FROM zorder ${T}`, /inside another/],
    [`SELECT «RANK»( ) AS r FROM zorder ${T}`, /Add OVER/],
  ],
  valid: [`SELECT id FROM zorder WHERE amount = ( SELECT MAX( amount ) FROM zorder ) ${T}`],
  unseen: [`SELECT a FROM zunseen GROUP BY a HAVING COUNT(*) > 1 ${T}`],
});

sqlCases('sql_combination', {
  invalid: [
    ['SELECT SINGLE id FROM zorder «ORDER BY» id INTO @n.', /cannot be sorted/],
    ['SELECT «SINGLE» id FROM zorder INTO TABLE @rows.', /cannot fill a table/],
    [`SELECT id FROM zorder ${T.slice(0, -1)} «OFFSET» 2.`, /needs ORDER BY/],
    [`SELECT «*» FROM zitem UNION SELECT id FROM zorder ${T}`, /must be listed/],
    [`SELECT «SUM( amount )» AS total FROM zorder ${ENTRIES} ${T}`, /no aggregate/],
    [`SELECT «upper( name )» AS u FROM zorder ${ENTRIES} ${T}`, /SQL expressions/],
    [`SELECT id FROM zorder ${ENTRIES} «ORDER BY» id ${T}`, /only ORDER BY PRIMARY KEY/],
    [`SELECT id FROM zitem ${ENTRIES} «ORDER BY» PRIMARY KEY ${T}`, /needs pos/],
    [`SELECT id FROM zorder FOR ALL ENTRIES IN «@rows» WHERE id = @row-id ${T}`, /must compare/],
    [`SELECT pos FROM zorder AS o JOIN zitem AS i ON «o~id IN @ids» ${T}`, /Move that condition/],
  ],
  valid: [
    `SELECT id FROM zorder ${ENTRIES} ORDER BY PRIMARY KEY ${T}`,
    `SELECT id FROM zlog ${ENTRIES} ORDER BY PRIMARY KEY ${T}`,
  ],
  unseen: [`SELECT a FROM zunseen ${ENTRIES} ORDER BY PRIMARY KEY ${T}`],
});

sqlCases('sql_column_count', {
  invalid: [
    ['SELECT SINGLE id, name, day FROM zorder «INTO» (@n, @s).', /3 columns, but INTO names 2/],
    ['SELECT id, name, day FROM zorder INTO TABLE @«rows».', /only 2 components/],
    [`SELECT id FROM zorder UNION «SELECT» id, pos FROM zitem ${T}`, /2 columns, but the first has 1/],
    [`SELECT id FROM zorder WHERE id IN «( SELECT id, pos FROM zitem )» ${T}`, /one column/],
    ['INSERT zitem FROM ( SELECT «id» FROM zorder ).', /takes 2 to 3/],
  ],
  valid: ['SELECT id FROM zorder INTO TABLE @rows.'],
  unseen: ['SELECT * FROM zunseen INTO TABLE @rows.'],
});

sqlCases('sql_target', {
  invalid: [
    ['SELECT id, name FROM zorder INTO @«rows».', /Write INTO TABLE/],
    ['SELECT SINGLE id FROM zorder INTO @«rows».', /Write INTO TABLE/],
    ['SELECT id FROM zorder INTO TABLE @«row».', /not an internal table/],
    ['SELECT id, «day» FROM zorder INTO CORRESPONDING FIELDS OF TABLE @rows.', /no component for the column "day"/],
    ['SELECT id FROM zorder INTO CORRESPONDING FIELDS OF TABLE @«DATA(t)».', /inline declaration/],
    ['SELECT * FROM (s) INTO TABLE @«DATA(t)».', /static select list/],
    ['DATA time TYPE t. SELECT SINGLE day FROM zorder INTO @«time».', /cannot go into/],
    ['«SELECT» SINGLE * FROM zorder WHERE id = 1.', /no target/],
    ['SELECT SINGLE * FROM zorder «INTO» (@n, @s).', /one work area/],
    ['SELECT * FROM scarr INTO CORRESPONDING FIELDS OF TABLE @«rows».', /named like a column/],
  ],
  warned: [
    ['SELECT id «day» FROM zorder INTO CORRESPONDING FIELDS OF TABLE rows.', /no component/],
    ['SELECT text FROM zitem INTO TABLE «rows».', /does not convert/],
    ['SELECT name id FROM zorder INTO TABLE «rows».', /which has its position/],
  ],
  valid: [
    'SELECT * FROM zorder INTO CORRESPONDING FIELDS OF TABLE @rows.',
    'SELECT * FROM (s) INTO TABLE NEW @DATA(t).',
    'SELECT COUNT(*) FROM zorder WHERE id = n.',
  ],
  unseen: ['DATA t TYPE zunseen. SELECT id FROM zorder INTO TABLE @t.'],
});

sqlCases('sql_work_area', {
  invalid: [
    ['INSERT zitem FROM @«items».', /Write FROM TABLE/],
    ['MODIFY zitem FROM TABLE @«item».', /Leave out TABLE/],
    ['UPDATE zitem FROM @«row».', /not laid out like "zitem"/],
    ['SELECT * FROM zitem INTO TABLE @«rows».', /CORRESPONDING/],
  ],
  valid: [
    'INSERT zitem FROM @( VALUE #( id = 1 ) ).',
    'MODIFY zitem FROM TABLE @( VALUE #( ( id = 1 ) ) ).',
    'DELETE zitem FROM item.',
  ],
  unseen: ['INSERT zunseen FROM @row.'],
});

sqlCases('sql_operand_type', {
  invalid: [
    [`SELECT id FROM zorder WHERE upper( «code» ) = 'A' ${T}`, /UPPER needs a text/],
    ['SELECT SUM( «name» ) FROM zorder INTO @n.', /needs a number/],
    [`SELECT name && «id» AS c FROM zorder ${T}`, /needs a text/],
    [`SELECT amount «/» 2 AS half FROM zorder ${T}`, /division/],
    [`SELECT id FROM zorder WHERE day = «'2024-01-31'» AND id = @( 1 ) ${T}`, /8 characters/],
    [`SELECT o~id FROM zorder AS o JOIN zitem AS i ON i~text = «o~id» ${T}`, /cannot be compared/],
    [`SELECT id FROM zorder WHERE id = «@rows» ${T}`, /no elementary value/],
    [`SELECT id FROM zorder ORDER BY «note» ${T}`, /type STRING/],
    [`SELECT CASE id WHEN 1 THEN 'A' ELSE «0» END AS c FROM zorder ${T}`, /common type/],
    [`SELECT CAST( id AS «varchar»( 10 ) ) AS c FROM zorder ${T}`, /no built-in type/],
    [`SELECT CAST( «id» AS NUMC( 10 ) ) AS c FROM zorder ${T}`, /to CHAR first/],
    [`SELECT tdname, «clustd» FROM stxl ${T}`, /length field/],
    [`SELECT DISTINCT «note» FROM zorder ${T}`, /with DISTINCT/],
    [`SELECT id FROM zorder WHERE name LIKE «'%' && @row-name» ${T}`, /pattern of LIKE/],
  ],
  valid: [
    `SELECT dtint2, sdata FROM edid4 ${T}`,
    `SELECT CAST( id AS FLTP ) / CAST( 2 AS FLTP ) AS half, amount * 2 AS twice FROM zorder WHERE code = '1' ${T}`,
  ],
  unseen: [`SELECT upper( a ) AS u, a / b AS q FROM zunseen ${T}`],
});

sqlCases('sql_function', {
  invalid: [
    [`SELECT «ifnull»( name, ' ' ) AS c FROM zorder ${T}`, /Use coalesce/],
    [`SELECT «concat»( name, name, name ) AS c FROM zorder ${T}`, /takes 2 operands, not 3/],
    [`SELECT id FROM zorder WHERE id = «lines»( rows ) ${T}`, /no SQL function/],
  ],
  valid: [`SELECT coalesce( name, name, ' ' ) AS c FROM zorder WHERE id = @( lines( rows ) ) ${T}`],
  unseen: [`SELECT z_ratio( part = id ) AS c FROM zorder ${T}`],
});

sqlCases('sql_literal', {
  invalid: [
    [`SELECT id, «''» AS c FROM zorder ${T}`, /one blank/],
    [`SELECT concat( name, «\`x\`» ) AS c FROM zorder ${T}`, /string literal/],
  ],
  valid: [`SELECT id, ' ' AS c FROM zorder WHERE name = '' ${T}`],
  unseen: [`SELECT id FROM zunseen WHERE name <> '' ${T}`],
});

sqlCases('ranges_table_needed', {
  invalid: [[`SELECT id FROM zorder WHERE id IN «@rows» ${T}`, /FOR ALL ENTRIES/]],
  valid: [`SELECT id FROM zorder WHERE id IN @ids AND id NOT IN ( 1, @n ) ${T}`],
  unseen: [`DATA r TYPE zunseen. SELECT id FROM zorder WHERE id IN @r ${T}`],
});
