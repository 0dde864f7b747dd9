// A workspace with a column of each type and a hierarchy, and the test for cases in it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { languageOf } from '../../../../src/offline/release.js';
import { tempFolder } from '../../../support/product.js';
import { checkClass, errorsOf } from '../../harness.js';
import { FILES, table } from './shop.js';

const KEY = 'key id : abap.int4 not null;';
const TYPES = `i1 int1, i2 int2, i8 int8, c6 char(6), c8 char(8), c20 char(20), c200 char(200), c1k char(1000), n4 numc(4),
  n8 numc(8), da dats, ti tims, dn datn, tn timn, ut utclong, fl fltp, d0 dec(15,0), d2 dec(15,2), d7 dec(21,7),
  big dec(31,14), dd decfloat34, dr df34_raw(0), dp df34_dec(20,2), r4 raw(4), r8 raw(8), r300 raw(300), cu cuky,
  un unit(3), la lang, ac accp, ss sstring(50), sg string(0),`;

const workspace = tempFolder({
  ...FILES,
  'zall.tabl.ddic': table('zall', KEY + TYPES.replace(/(\w+) (\S+),(?!\d)/g, '$1 : abap.$2;')),
  'znode.tabl.ddic': table('znode', `${KEY} pid : abap.int4; name : abap.char(20); num : abap.int4;`),
  'zline.tabl.ddic': table('zline', `${KEY} key pos : abap.int4 not null; note : abap.char(20); cnt : abap.int4;`),
  'zblob.tabl.ddic': table('zblob', `${KEY} txt : abap.string(0);`),
  'zshared.tabl.ddic': table('zshared', `${KEY} note : abap.char(20);`).replace(/key client[^;]*;/, ''),
  'zi_node.ddls.asddls': `define view entity zi_node as select from znode
    association [0..1] to zi_node as _up on _up.id = $projection.pid
    association [*] to zline as _pos on _pos.id = $projection.id { key id, pid, name, num, _up, _pos }`,
  'zi_one.ddls.asddls':
    'define view entity zi_one with parameters p1 : abap.int4 as select from znode { key id } where id = $parameters.p1',
  'zh_node.ddls.asddls': `define hierarchy zh_node with parameters p_top : abap.int4 as parent child hierarchy(
    source zi_node child to parent association _up start where id = $parameters.p_top siblings order by id )
    { key id, pid, num }`,
});

export function errorsIn(parts, release = '7.58') {
  return errorsOf(checkClass(parts, undefined, { workspace, language: languageOf({ release }) }));
}

/** By the rule that finds them. In a case, «wrong¦right» marks the mistake and its repair. */
export function twinCases(cases, partsOf) {
  for (const [rule, texts] of Object.entries<string[]>(cases))
    test(`${rule} is found, and not in the repair`, () => {
      for (const text of texts) {
        const [wrong, right] = ['$1', '$2'].map((side) => errorsIn(partsOf(text.replace(/«(.*?)¦(.*?)»/g, side))));
        assert.deepEqual([...new Set(wrong.map((each) => each.rule))], [rule], `${text}\n${JSON.stringify(wrong)}`);
        assert.deepEqual(right, [], text);
      }
    });
}
