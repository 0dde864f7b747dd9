import assert from 'node:assert/strict';
import { test } from 'node:test';
import { languageOf } from '../../../src/offline/release.js';
import { identifySource } from '../../../src/offline/workspace/identify.js';
import { tempFolder } from '../../support/product.js';
import { check, errorsOf } from '../harness.js';

const workspace = tempFolder({
  'ztab.tabl.ddic': 'define table ztab { key id : abap.int4; name : abap.char(10); }',
  'zroot.ddls.asddls': 'define root view entity zroot as select from ztab { key id }',
});
const CLASSIC = "@AbapCatalog.sqlViewName: 'ZSQL' define view zv as select from ztab";
const ENTITY = '@Metadata.ignorePropagatedAnnotations: true define view entity zv as select';

function rulesIn(source, release) {
  const target = { ...identifySource(source), source };
  return errorsOf(check(target, undefined, { workspace, language: languageOf({ release }) })).map(({ rule }) => rule);
}

for (const [lacking, having, source] of [
  ['7.40', '7.50', `${CLASSIC} { key id, cast( name as char10 ) as a }`],
  ['7.50', '7.51', `${CLASSIC} { key name, cast( sum( id ) as abap.fltp ) as a } group by name`],
  ['7.50', '7.51', `${CLASSIC} cross join ztab as other { key ztab.id }`],
  ['7.52', '7.53', `${CLASSIC} { key id } where name is not initial`],
  ['7.55', '7.56', `${ENTITY} distinct from ztab { key id }`],
  ['7.55', '7.56', `${ENTITY} from ztab { key id } union select from ztab { key id }`],
  ['7.55', '7.56', `${ENTITY} from ztab { key id } where id + 1 > 2`],
  [
    '7.55',
    '7.56',
    'define root view entity zv provider contract transactional_query as projection on zroot { key id }',
  ],
])
  test(`${having} brought ${source}`, () => {
    assert.deepEqual(rulesIn(source, lacking), ['cds_release']);
    assert.deepEqual(rulesIn(source, having), []);
  });
