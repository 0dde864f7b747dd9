import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseDefinition } from '../../../src/offline/cds/syntax/definition.js';
import { ddlTokens } from '../../../src/offline/parsing/ddl-tokens.js';
import { tempFolder } from '../../support/product.js';
import { check, errorsOf } from '../harness.js';
import { FILES, SOURCES, targetOf } from './shop.js';

const workspace = tempFolder(FILES);

function checkText(key, source) {
  return check({ ...targetOf(key), source }, undefined, { workspace });
}

const textsOf = (text) => ddlTokens({ text }).map((token) => token.text);
const faultsOf = (text) => parseDefinition({ text }).faults;

test('tokens: namespaces, ranges, literals and comments', () => {
  assert.deepEqual(textsOf("/a/b.c/d/e [0..*] 1.5 <> 'x''\\'' -- no\n$p /* no */ \"%q\" // no"), [
    ...['/a/b', '.', 'c', '/', 'd', '/', 'e', '[', '0', '..', '*', ']', '1.5', '<>', "'x''\\''", '$p', '"%q"'],
  ]);
});

test('tokens lie in order and hold their text', () => {
  const pieces = fc.constantFrom(...'a 1 . \' " \\ / * - # é 😀 \n'.split(' '), ' ');
  const property = fc.property(fc.string({ unit: pieces, maxLength: 40 }), (text) =>
    ddlTokens({ text }).every(
      (token, index, all) =>
        text.slice(token.start, token.end) === token.text && token.start >= (all[index - 1]?.end ?? 0),
    ),
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

for (const source of [
  'define view v ( a, b ) as select x, y from t\n u where x = :p',
  "define view v as select from ( a left outer to one join b on a.x = b.x ) cross join c { a.*, dom.'A' as d }",
  'define view entity v as select distinct from a inner join b join c on b.x = c.x on a.x = b.x { a.x @<Y.z: 1 }',
  "define view entity v as select from a._b[ 1: inner where x like 'a%' escape '#' ] as b { _c[ to one: y = 1 ].d }",
  "define view entity v as select from a { abap.dats'20240101' as d, e.#one as f, g( x => -1 ) as h } except select from b { d }",
  'define view entity v as select from a { @Limits: { low: #(min(b)) } b, _/ns/c }',
  'define view entity v as select from a bind aspect s ( x => $projection.x ) as _s { x, include _s.* }',
  'define view entity v as projection on a redefine association _b redirected to c { _t.text : localized, _b }',
  'define transient view entity v provider contract analytical_query with parameters p : x as projection on a { b }',
  'define root custom entity v { key a : b; _c : composition of exact one to many d; _e : association to f on a = _e.a; }',
  'define table entity v { key a : abap.int4; b : c null; include d.* signature only; }',
  'define external entity v external name "T" { a : b external name c; } with federated data provided at runtime',
  `define hierarchy v as parent child hierarchy( source a child to parent association _p start where b is initial
    siblings order by c descending multiple parents allowed cycles breakup ) { key c, $node.hierarchy_level as l }`,
  'extend view a with b association [1] to c as _c on a.x = _c.x { _c.y } group by _c.y',
  'extend abstract entity a with { b : c; }',
]) {
  test(`parses ${source.slice(0, 70)}`, () => assert.deepEqual(faultsOf(source), []));
}

test('goes on behind a fault', () => {
  const source = SOURCES.leg.replace('miles * 2', 'miles * * 2').replace('_Trip\n}', 'a as b c\n}');
  assert.deepEqual(
    errorsOf(checkText('leg', source)).map(({ line, code }) => [line, code]),
    [6, 9].map((line) => [line, 'cds_parser_error']),
  );
});

test('deep nesting is a fault, and a long chain is none', () => {
  const view = (value) => `define view entity v as select from a { ${value} as b }`;
  assert.equal(faultsOf(view(`${'('.repeat(9000)}1${')'.repeat(9000)}`))[0].rule.name, 'nesting_too_deep');
  assert.deepEqual(faultsOf(view(`1${' + 1'.repeat(20000)}`)), []);
});

for (const [key, source] of Object.entries(SOURCES)) {
  const texts = textsOf(source);

  test(`${key}: layout does not matter, and nothing but a definition passes`, () => {
    const gaps = fc.array(fc.constantFrom(' ', '\n', ' /* , */ ', ' // }\n'), { minLength: 1 });
    const property = fc.property(gaps, (each) => {
      const spread = texts.map((text, index) => text + each[index % each.length]).join('');
      assert.deepEqual(checkText(key, spread).findings, []);
    });
    fc.assert(property, { seed: 1, numRuns: 5 });
    for (const empty of ['', '// nothing']) assert.equal(checkText(key, empty).status, 'not_checked');
    assert.equal(errorsOf(checkText(key, 'hello world')).length, 1);
    assert.equal(errorsOf(checkText(key, source.slice(0, source.lastIndexOf('}')))).length, 1);
  });

  test(`${key}: any edit of the tokens gives findings inside the source`, () => {
    const edit = fc.tuple(fc.nat(texts.length), fc.nat(3), fc.array(fc.constantFrom(...texts), { maxLength: 2 }));
    const property = fc.property(edit, ([start, count, added]) => {
      const lines = [...texts.slice(0, start), ...added, ...texts.slice(start + count)];
      return checkText(key, lines.join('\n')).findings.every(({ line, column }) => column <= lines[line - 1].length);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
}
