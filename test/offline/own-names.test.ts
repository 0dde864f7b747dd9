// The errorNamespace of abaplint.json.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { aClass, assertFails, assertPasses, check } from './harness.js';

const ENFORCED = { syntax: { errorNamespace: '^(Z|/ABC/)' }, rules: { check_syntax: true, unknown_types: {} } };

function reportOn(body, settings = {}) {
  const files = {
    'abaplint.json': JSON.stringify({ ...ENFORCED, ...settings }),
    'src/zcl_a.clas.abap': aClass({ body }),
    'src/#abc#cl_item.clas.abap': aClass({ name: '/abc/cl_item' }),
    'src/zcl_order.clas.abap': aClass({ name: 'zcl_order' }),
  };
  return check({ kind: 'class', name: 'ZCL_A' }, files);
}

test('a misspelt name in the namespace that the project claims is an error, and is fetched where there is a system', () => {
  assertFails(reportOn('DATA item TYPE REF TO /abc/cl_itm.'), '/abc/cl_itm', /errorNamespace/);
  const report = reportOn('zcl_ordr=>go( ).', { dependencies: [{ url: 'https://a.example/abaplint/deps' }] });
  assertFails(report, 'zcl_ordr', /errorNamespace of abaplint.json.* Did you mean zcl_order/);
  assert.deepEqual(report.unseen, [{ name: 'ZCL_ORDR', use: 'class' }]);
});

test("other names, function modules and SAP's names stay unverified", () => {
  const body =
    "CALL FUNCTION 'ZCL_ORDR'.\nzcl_far=>go( ).\ncl_far=>go( ).\n/sap/cl_far=>go( ).\nNEW zcl_order( )->run( ).";
  const report = reportOn(body, { syntax: { errorNamespace: '.' } });
  assertPasses(report);
  assert.deepEqual(report.unverified.toSorted(), [
    '/SAP/CL_FAR',
    'CL_FAR',
    'ZCL_FAR',
    'ZCL_ORDR (did you mean ZCL_ORDER?)',
  ]);
});

for (const [title, settings] of Object.entries({
  'abaplint does not enforce it': { rules: { check_syntax: false, unknown_types: true } },
  'another project is drawn on': { dependencies: [{ url: 'https://a.example/team/library' }] },
  'a folder is drawn on': { dependencies: [{ folder: '/deps' }] },
  'the file has no issues': { global: { noIssues: ['/src/zcl_a'] } },
  'a rule excludes the file': { rules: { check_syntax: { exclude: ['zcl_a\\.clas'] }, unknown_types: true } },
  'the pattern is broken': { syntax: { errorNamespace: '^(Z' } },
}))
  test(`the setting does not count where ${title}`, () => {
    const report = reportOn('zcl_ordr=>go( ).', settings);
    assertPasses(report);
    assert.deepEqual(report.unverified, ['ZCL_ORDR (did you mean ZCL_ORDER?)']);
  });
