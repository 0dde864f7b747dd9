// The worker's checks, run in this thread.
import assert from 'node:assert/strict';
import { checkTarget } from '../../src/offline/runtime/check-target.js';
import { Keeper } from '../../src/offline/runtime/keeper.js';
import { tempFolder } from '../support/product.js';

export function sessionOf(targets, files?, settings = {}) {
  const job = { targets, dependencies: [], language: {}, completeNamespaces: [], sourceBytes: 1e6 };
  return new Keeper(Infinity).open({ ...job, workspace: files && tempFolder(files), ...settings });
}

export function check(target, files?, settings = {}) {
  return checkTarget(target, sessionOf([target], files, settings));
}

export function errorsOf(report) {
  return report.findings.filter(({ type }) => type === 'E');
}

export function findingsOf(report) {
  return report.findings.map(({ type, rule }) => `${type} ${rule}`);
}

export function assertPasses(report) {
  assert.deepEqual(errorsOf(report), []);
  assert.equal(report.status, 'checked', report.statusText);
}

/** Exactly one error, on the line that holds `marker`. */
export function assertFails(report, marker, text) {
  const errors = errorsOf(report);
  assert.equal(errors.length, 1, JSON.stringify(report));
  assert.match(errors[0].text, text);
  if (marker) assert.ok(errors[0].excerpt?.includes(marker), JSON.stringify(errors[0]));
}

export function aClass({ name = 'zcl_a', header = '', members = '', body = '', methods = '' } = {}) {
  return `CLASS ${name} DEFINITION PUBLIC ${header} CREATE PUBLIC.
  PUBLIC SECTION.
    ${members}
    METHODS run IMPORTING iv_count TYPE i OPTIONAL.
ENDCLASS.

CLASS ${name} IMPLEMENTATION.
  METHOD run.
${body}
  ENDMETHOD.
  ${methods}
ENDCLASS.
`;
}

export function checkClass(parts, files?, settings?) {
  return check({ kind: 'class', name: 'ZCL_A', source: aClass(parts) }, files, settings);
}

export function abapGitXml(values) {
  return `<?xml version="1.0" encoding="utf-8"?>
<abapGit version="v1.0.0">
 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">
  <asx:values>
${values}
  </asx:values>
 </asx:abap>
</abapGit>
`;
}
