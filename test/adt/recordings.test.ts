// Replays answers that other projects captured. They are not part of this repository.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { requestXml } from '../../src/adt/answers.js';
import { runAtc } from '../../src/adt/atc.js';
import { mergeReports, postCheckRun } from '../../src/adt/check-run.js';
import { dataElementFile, tableTypeFile } from '../../src/adt/dictionary/abapgit-xml.js';
import { appendsOf } from '../../src/adt/dictionary/element-info.js';
import { quickFixProposals } from '../../src/adt/fix-hints.js';
import { inactiveObjects } from '../../src/adt/inactive-objects.js';
import { packageContents } from '../../src/adt/package-contents.js';
import { probeObject } from '../../src/adt/repository.js';
import { groupOfModule } from '../../src/adt/search.js';
import { toResult } from '../../src/check/result.js';
import { outcomeOf } from '../../src/check/sap/single.js';
import { subjectOf } from '../../src/check/sap/subject.js';
import { Sap } from '../../src/check/sap/system.js';
import { parseXml } from '../../src/common/xml.js';

const FOLDER = join(import.meta.dirname, '../../../shared/adt/recordings');
const present = existsSync(FOLDER);
const read = (file) => readFileSync(join(FOLDER, file), 'utf8');
const index = present ? JSON.parse(read('index.json')).files : [];

/** Answers each request with the recording, or the plain text, listed under the end of its path. */
function replaying(answers) {
  return {
    system: 'recorded',
    async request({ path }) {
      const answer = Object.entries(answers).find(([end]) => path.endsWith(end))?.[1];
      const entry = index.find(({ file }) => file === answer);
      return {
        status: entry?.httpStatus ?? (answer ? 200 : 404),
        body: entry ? read(answer) : (answer ?? ''),
        header() {},
      };
    },
  };
}

const names = (references) => references.map(({ type, name }) => `${type} ${name}`);

describe('recorded answers', { skip: !present && 'the recordings are not beside this checkout' }, () => {
  for (const { file, expected } of index.filter(({ kind }) => kind === 'checkrun')) {
    test(file, async () => {
      const sap = new Sap(replaying({ '/checkruns': file }), 64, undefined);
      const [first, ...others] = await postCheckRun(sap.client, [], 'abapCheckRun', 'text/plain');
      const request = { kind: 'class', name: 'ANY' };
      const run = { ...mergeReports(first, others), version: 'active', notes: [] };
      const { verdict, check_result: lists } = toResult(request, await outcomeOf(sap, subjectOf(request), run, {}));
      const [error] = lists.errors;
      const reading = {
        verdict,
        errors: lists.errors.length,
        warnings: lists.warnings.length,
        info: lists.info.length,
        firstError: error
          ? { line: error.line, column: error.column ? error.column - 1 : null, text: error.text }
          : null,
        ...(verdict === 'not_checked' && { reason: lists.message }),
      };
      assert.deepEqual(reading, expected);
    });
  }

  for (const { file, httpStatus } of index.filter(({ kind }) => kind === 'exception')) {
    test(file, async () => {
      const message = /<message lang="EN">(.*?)<\/message>/.exec(read(file))[1].replace(/ +/g, ' ');
      await assert.rejects(requestXml(replaying({ '/x': file }), { path: '/x' }), {
        message: `SAP Error: ${message} (HTTP ${httpStatus})`,
      });
    });
  }

  test('package contents', async () => {
    const contents = async (file) => names(await packageContents(replaying({ '/nodestructure': file }), 'P'));
    assert.deepEqual(await contents('nodestructure-objects.xml'), [
      'PROG/I ZBADICHECK_INC',
      'PROG/I ZBADICHECK_INC_F01',
      'MSAG/N ZBADICHECK',
      'PROG/P Z_BADI_CHECK',
    ]);
    const subpackages = ['CORE', 'EXECUTION_API', 'GUI', 'SCRATCH', 'SHARED'].map((end) => `DEVC/K SABP_UNIT_${end}`);
    assert.deepEqual(await contents('nodestructure-subpackages.xml'), subpackages);
  });

  test('inactive objects', async () => {
    const drafts = async (file) => names(await inactiveObjects(replaying({ '/inactiveobjects': file })));
    assert.deepEqual(await drafts('inactive-objects-entries.xml'), [
      'CLAS/OC /DMO/CL_TRAVEL_AUXILIARY',
      'CLAS/OC /DMO/TFARTFAR',
      'DTEL/DE ZTFRWTFRT',
    ]);
    assert.deepEqual(await drafts('inactive-objects-flat-750.xml'), [
      'DTEL/DE ZARC1_DTCV1_8BGO62',
      'DTEL/DE ZARC1_DTCV1_8CUFJ2',
      'CLAS/OC ZCL_ARC1_TEST',
      'PROG/P ZARC1_TEST_REPORT',
    ]);
  });

  test('object documents', async () => {
    const probe = (file) => probeObject(replaying({ '/x': file }), '/x', 'inactive');
    assert.equal((await probe('object-program-inactive.xml')).version, 'inactive');
    assert.equal((await probe('package-with-parent.xml')).superPackage, 'SADT_MAIN');
    assert.equal((await probe('package-namespaced-top-level.xml')).superPackage, '');
    assert.equal((await probe('exception-package-not-found.xml')).exists, false);
  });

  test("a function module's group", async () => {
    const client = replaying({ '/search': 'search-function-module.xml' });
    assert.equal(await groupOfModule(client, 'BUP_ROLES_GET_ALL'), 'BUDA');
    assert.equal(await groupOfModule(client, 'BUP_ROLES_GET'), undefined);
  });

  test('parts in the list of drafts stand for their objects', async () => {
    const drafts = async (file) =>
      (await inactiveObjects(replaying({ '/inactiveobjects': file }))).map(({ type, name, sideOnly }) => [
        type,
        name,
        sideOnly,
      ]);
    assert.deepEqual(await drafts('inactive-objects-child-entries.xml'), [
      ['CLAS/OC', 'ZCL_MCP_TV70D2', undefined],
      ['TABL/DT', 'ZMCP_TV70D2', undefined],
    ]);
    assert.deepEqual(await drafts('inactive-objects-group-frame.xml'), [['FUGR/F', 'ZACT751P9325', undefined]]);
  });

  test('dictionary objects', async () => {
    const appends = await appendsOf(replaying({ '/elements': 'elementinfo-table-appends.xml' }), '/wbrf');
    assert.deepEqual(appends, ['WBRF_ADDON_DI', 'WBRF_ADDON_GT', 'WBRF_APPEND_EHP6', 'ZDEMO_STR_EXIT']);
    assert.match(
      dataElementFile('MANDT', parseXml(read('object-data-element-750.xml'))),
      /<DATATYPE>CLNT<.*<LENG>000003</s,
    );
    assert.match(
      tableTypeFile('STRINGTAB', parseXml(read('object-table-type.xml'))),
      /<DATATYPE>STRING<.*<ACCESSMODE>T<.*<KEYDEF>D<.*<KEYKIND>N</s,
    );
  });

  test('an ATC check that could not run beside others that did', async () => {
    const answers = { '/worklists': 'ID', '/runs': 'atc-run-one-check-failed.xml', '/ID': 'atc-worklist-finding.xml' };
    const { incomplete, failure } = await runAtc(replaying(answers), 'V', ['/x']);
    assert.deepEqual([incomplete, failure], [undefined, 'Check not executable, due to missing prerequisites']);
  });

  test('quick fixes', async () => {
    const [fix, ...others] = await quickFixProposals(
      replaying({ '/evaluation': 'quickfix-evaluation.xml' }),
      '/x',
      { line: 1 },
      '',
    );
    assert.match(
      fix,
      /^Rename 'lv_unused': Renames lv_unused and adjusts all occurrences of lv_unused in the [^<>]*opened\.$/,
    );
    assert.deepEqual(others, []);
  });

  const atc = (worklist) =>
    runAtc(replaying({ '/worklists': 'ID', '/runs': 'atc-run.xml', '/ID': worklist }), 'V', ['/x']);

  test('an ATC finding', async () => {
    const { objects, incomplete } = await atc('atc-worklist-finding.xml');
    assert.equal(incomplete, undefined);
    assert.deepEqual(names(objects), ['PROG Z_CREATE_BOOKING_SAMPLES']);
    const [{ type, priority, text, uri }] = objects[0].messages;
    assert.deepEqual([type, priority, text], ['W', 2, 'DB Operation INSERT for /DMO/BOOKING found.']);
    assert.match(uri, /#start=86,0$/);
  });

  test('an ATC worklist that is read too early', async () => {
    assert.match((await atc('atc-worklist-read-too-early.xml')).incomplete, /no finished run/);
  });
});
