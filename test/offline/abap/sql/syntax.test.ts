import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertPasses, check, checkClass, errorsOf } from '../../harness.js';
import { DATA, sqlCases } from './shop.js';

const T = 'INTO TABLE @DATA(t).';
const UNSEEN = [`SELECT id FROM zunseen ${T}`];
const under = (language, body) => ({ body, settings: { language } });

sqlCases('syntax', {
  invalid: [
    [`SELECT id FROM zorder «WERE» id = 1 ${T}`, /Did you mean WHERE/],
    [`SELECT id, name «FORM» zorder ${T}`, /Did you mean FROM/],
    [`SELECT name FROM zorder GROUP BY name «ODER» BY name ${T}`, /Did you mean ORDER/],
    [`SELECT id, «FROM» zorder ${T}`, /a column or value/],
    [`SELECT o~id FROM zorder AS o JOIN zitem AS i «WHERE» o~id = 1 ${T}`, /cannot stand here/],
  ],
  valid: [`SELECT FROM zorder FIELDS id WHERE NOT ( id = 1 OR ( id + 1 ) * 2 > 3 ) ${T}`],
  unseen: UNSEEN,
});

sqlCases('sql_foreign_syntax', {
  invalid: [
    [`SELECT id FROM zorder ORDER BY id «DESC» ${T}`, /Write DESCENDING/],
    [`SELECT id FROM zorder ORDER BY id «LIMIT» 1 ${T}`, /UP TO n ROWS/],
    [`SELECT id FROM zorder WHERE id «!=» 1 ${T}`, /Write <>/],
    [`SELECT id FROM ( «SELECT» id FROM zorder ) AS o ${T}`, /WITH/],
    ['INSERT INTO zitem «(» id ) VALUES ( 1 ).', /work area/],
  ],
  valid: ['INSERT INTO zitem VALUES @item.'],
  unseen: UNSEEN,
});

sqlCases('sql_missing_escape', {
  invalid: [
    ['SELECT SINGLE id FROM zorder WHERE id = @n INTO «n».', /Write @n/],
    [`SELECT id FROM zorder WHERE id = «n» ${T}`, /Write @n/],
    ['SELECT id, name FROM zorder INTO TABLE «rows».', /Write @rows/],
    [`SELECT id FROM zunseen WHERE id = «row-id» ${T}`, /Write @row-id/],
    [under({ isCloud: true }, 'INSERT zitem FROM «item».'), /Write @item/],
  ],
  valid: ['SELECT id name FROM zorder INTO TABLE rows WHERE id = n AND id IN ids AND name = row-name.'],
  unseen: [`SELECT id FROM zunseen WHERE id = n ${T}`],
});

sqlCases('sql_missing_comma', {
  invalid: [
    ['SELECT id «name» FROM zorder INTO TABLE @rows.', /comma is missing/],
    ['UPDATE zitem SET text = @s «pos» = 1.', /comma is missing/],
  ],
  valid: ['UPDATE zitem SET text = s pos = pos + 1 WHERE id = n.'],
  unseen: [
    'SELECT a b FROM zunseen INTO TABLE rows ORDER BY a b.',
    'SELECT a options FROM zunseen INTO TABLE rows ORDER BY a offset.',
  ],
});

sqlCases('sql_clause_order', {
  invalid: [
    ['SELECT FROM zorder FIELDS id «INTO» TABLE @rows WHERE id = 1.', /last clause/],
    ['SELECT id FROM zorder ORDER BY id «UP» TO 1 ROWS INTO TABLE @rows.', /must follow it/],
    ['SELECT id FROM zorder INTO TABLE @rows WHERE id = 1 «UP» TO 1 ROWS.', /Move INTO/],
    [`SELECT id FROM zorder WHERE id = ( SELECT «SINGLE» id FROM zitem ) ${T}`, /no SINGLE/],
    [under({ isCloud: true }, 'SELECT id FROM zorder «INTO» TABLE @rows WHERE id = 1.'), /last clause/],
  ],
  valid: ['SELECT id FROM zorder INTO TABLE @rows UP TO 1 ROWS WHERE id = 1.'],
  unseen: UNSEEN,
});

sqlCases('sql_host_expression', {
  invalid: [[`SELECT id FROM zorder WHERE id = @«rows[ 1 ]-id» ${T}`, /Put it in @\( … \)/]],
  valid: [`SELECT id FROM zorder WHERE id = @( rows[ 1 ]-id ) ${T}`],
  unseen: UNSEEN,
});

sqlCases('sql_obsolete', {
  invalid: [['DELETE «zitem».', /short form/]],
  valid: ['DELETE FROM zitem.'],
  unseen: ['MODIFY zunseen.'],
});

sqlCases('later_release', {
  invalid: [
    [under({ release: 702 }, 'SELECT * FROM zitem WHERE id = 1 «INTO» TABLE items.'), /7.40 SP08/],
    [under({ release: 750 }, `SELECT «upper»( name ) AS u FROM zorder ${T}`), /7.51/],
    [under({ release: 757 }, 'SELECT id FROM zi_order INTO TABLE @rows «PRIVILEGED ACCESS».'), /7.58/],
  ],
  valid: [under({ release: 702 }, 'SELECT MAX( id ) FROM zitem INTO n WHERE id IN (1, n).')],
  unseen: UNSEEN,
});

sqlCases('not_in_cloud', {
  invalid: [[under({ isCloud: true }, 'SELECT id FROM zorder «CLIENT SPECIFIED» INTO TABLE @rows.'), /ABAP Cloud/]],
  valid: [under({ isCloud: true }, 'SELECT id FROM zorder INTO TABLE @rows.')],
  unseen: UNSEEN,
});

const SOUND = [
  'SELECT a FROM zu INTO @n. ENDSELECT.',
  'SELECT MAX( a ) FROM zu INTO @n.',
  'SELECT MAX( a ) FROM zu GROUP BY b INTO @n. ENDSELECT.',
  'SELECT (s) FROM (s) WHERE (s) ORDER BY (s) INTO @n. ENDSELECT.',
  'SELECT a FROM zu INTO TABLE @rows PACKAGE SIZE 9. ENDSELECT.',
  'WITH +a AS ( SELECT a FROM zu ) SELECT a FROM +a INTO @n. ENDWITH.',
  'SELECT a FROM zu UNION ALL ( SELECT a FROM zv EXCEPT SELECT a FROM zw ) ORDER BY a INTO TABLE @rows.',
  'SELECT u~a FROM ( zu AS u LEFT OUTER MANY TO ONE JOIN zv AS v ON u~a = v~a ) JOIN zw ON zw~a = u~a INTO TABLE @rows.',
  'SELECT LAG( a ) OVER( ORDER BY a ROWS BETWEEN 1 PRECEDING AND CURRENT ROW ) FROM zu INTO TABLE @rows.',
  "SELECT CASE WHEN a BETWEEN 1 AND int4`2` THEN - a ELSE NULL END FROM zu WHERE b LIKE 'A#%' ESCAPE '#' INTO TABLE @rows.",
  'SELECT a FROM HIERARCHY( SOURCE zu CHILD TO PARENT ASSOCIATION _p START WHERE a = @n DEPTH 2 ) INTO TABLE @rows.',
  'OPEN CURSOR WITH HOLD @DATA(c) FOR SELECT a FROM zu. FETCH NEXT CURSOR @c INTO @n. CLOSE CURSOR @c.',
  'UPDATE zu FROM TABLE @rows INDICATORS (s).',
  'INSERT zu FROM ( SELECT * FROM zv ).',
  'DELETE FROM zu WHERE ( a, b ) IN ( SELECT a, b FROM zv ) ORDER BY a UP TO 1 ROWS.',
  'MERGE INTO zu AS u USING @rows AS r ON u~a = r~id WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT ( a ) VALUES ( r~id ).',
];

test('reads each form, and knows which queries are loops', () => {
  for (const statement of SOUND) {
    assertPasses(checkClass({ body: DATA + statement }));
    const toggled = /END(SELECT|WITH)/.test(statement)
      ? statement.replace(/END(SELECT|WITH)\./, '')
      : `${statement} ENDSELECT.`;
    assert.deepEqual(
      errorsOf(checkClass({ body: DATA + toggled })).map(({ code }) => code),
      ['structure'],
      toggled,
    );
  }
});

const SEEDED = { seed: 12, numRuns: 150 };

test('passes any well-formed condition, in any letter case and layout', () => {
  const { condition } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'u~b', '1', '@n', '@( n + 1 )'),
      fc.tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term')).map((parts) => `( ${parts.join(' ')} )`),
      tie('term').map((term) => `abs( ${term} )`),
    ),
    condition: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(tie('term'), fc.constantFrom('= 1', 'IS NOT NULL', 'IN @ids', 'BETWEEN 1 AND @n'))
        .map((parts) => parts.join(' ')),
      fc
        .tuple(tie('condition'), fc.constantFrom('AND', 'OR NOT'), tie('condition'))
        .map((parts) => `( ${parts.join(' ')} )`),
    ),
  }));
  fc.assert(
    fc.property(condition, fc.boolean(), (text, isFolded) => {
      const statement = `SELECT a FROM zu AS u WHERE ${text} ${T}`;
      assertPasses(
        checkClass({ body: DATA + (isFolded ? statement.toLowerCase().replaceAll(' ', '\n  ') : statement) }),
      );
    }),
    SEEDED,
  );
});

test('gives a verdict on a statement with any word dropped or replaced', () => {
  const words = fc.constantFrom('', ...SOUND.join(' ').split(' '));
  fc.assert(
    fc.property(fc.constantFrom(...SOUND), fc.nat(), words, (statement, position, word) => {
      const parts = statement.split(' ');
      const report = checkClass({ body: DATA + parts.with(1 + (position % (parts.length - 1)), word).join(' ') });
      assert.equal(report.status, 'checked', report.statusText);
    }),
    SEEDED,
  );
});

test('DELETE FROM a calculated index is for an internal table, also an unseen one', () => {
  const source = 'REPORT zp. INCLUDE zunseen. DELETE rows FROM sy-tabix + 1.';
  assert.deepEqual(errorsOf(check({ kind: 'program', name: 'ZP', source })), []);
});
