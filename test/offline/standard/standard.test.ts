import assert from 'node:assert/strict';
import { test } from 'node:test';
import { silentWalk } from '../../../src/offline/abap/definitions.js';
import { StatementReader } from '../../../src/offline/abap/walk/reader.js';
import { expand } from '../../../src/offline/standard/entries.js';
import { absentObject, foreignType, standardNames, standardObject } from '../../../src/offline/standard/index.js';
import { abapGitXml, assertPasses, check, sessionOf } from '../harness.js';

const { globals } = sessionOf([]);
const ALL = ['type', 'function', 'include', 'pool'].flatMap((space) =>
  standardNames(space).map((name) => [name, standardObject(name, space)]),
);

/** The walk over a declaration, with all that is resolved only on demand. */
function walked(name, { kind, source }) {
  const walk = silentWalk(name, globals, true);
  new StatementReader(walk).readPart({ text: kind === 'function' ? `${source()} ENDFUNCTION.` : source() });
  const own = walk.classes.get(name);
  for (const member of own?.members?.values() ?? [])
    for (const raised of member.signature?.().raising ?? []) walk.doubt(own.at, raised.resolve());
  walk.finish();
  return walk;
}

test('every declaration is sound, and every type that it names is declared', () => {
  const faults = ALL.flatMap(([name, object]) => {
    const { findings, unseen } = walked(name, object).diagnostics.report('semantics', '');
    const undeclared = unseen
      .filter((each) => !standardObject(each.name))
      .map((each) => `${each.name} is not declared`);
    return [...findings.map(({ text }) => text), ...undeclared].map((text) => `${name}: ${text}`);
  });
  assert.deepEqual(faults, []);
});

test('every association leads to a view of the catalog, or to none', () => {
  const targets = standardNames().flatMap((name) => globals.entity(name)?.associations ?? []);
  assert.deepEqual(
    targets.filter(({ target }) => target && !globals.entity(target)),
    [],
  );
});

test('the notation expands to ABAP', () => {
  const source = (entry) => expand('x', entry).source().replaceAll('\n', ' ').trim();
  assert.equal(source('type i[default]'), 'TYPES x TYPE STANDARD TABLE OF i WITH DEFAULT KEY.');
  assert.equal(source('type row[sorted!:a,b]'), 'TYPES x TYPE SORTED TABLE OF row WITH UNIQUE KEY a b.');
  assert.equal(source('type *data[]'), 'TYPES x TYPE STANDARD TABLE OF REF TO data.');
  assert.equal(source('type matnr[range]'), 'TYPES x TYPE RANGE OF matnr.');
  assert.equal(
    source('table\n  a:i | b +more\n  lacks text in xt'),
    'TYPES BEGIN OF x. TYPES a TYPE i. TYPES b TYPE unknown. INCLUDE TYPE more. TYPES END OF x.',
  );
  assert.equal(
    source('interface\n  @754 static a,b p:i? ...\n  event e p:i'),
    'INTERFACE x PUBLIC. CLASS-METHODS a IMPORTING p TYPE i OPTIONAL ##OPEN. CLASS-METHODS b IMPORTING p TYPE i OPTIONAL ##OPEN. EVENTS e EXPORTING VALUE(p) TYPE i. ENDINTERFACE.',
  );
  assert.deepEqual(Object.fromEntries(expand('x', 'class\n  @754 method a,b').membersSince), { A: 754, B: 754 });
  assert.deepEqual(expand('x', 'table\n  a,b:i c | d').lists.key, ['A', 'B', 'C']);
});

test('a type can have a length that is not known, or be one of the dictionary', () => {
  const walk = walked('X', expand('x', 'structure\n  a:c# b:CURR13.2 c:p#.2 d:i[]'));
  const [a, b, c, d] = walk.top.types.get('X').type.components.map(({ type }) => type);
  assert.deepEqual([a.base, a.length], ['c', Number.NaN]);
  assert.deepEqual([b.dictionary, b.length, b.decimals], ['CURR', 7, 2]);
  assert.deepEqual([c.length, c.decimals], [Number.NaN, 2]);
  assert.equal(d.key, 'unknown');
});

test('SYST has its 171 components, and REPID', () => {
  assert.equal(globals.standardType('SYST').components.length, 172);
});

test('only a name that is known to be missing is called so', () => {
  assert.equal(foreignType('INT'), 'i');
  assert.equal(absentObject('IF_OBJECT'), true);
  assert.equal(absentObject('CX_SY_TYPE_NOT_FOUND'), true);
  for (const name of [...standardNames(), 'INTEGER', 'FLOAT', 'CL_NEVER_HEARD_OF', 'CX_SY_INCORRECT_KEY']) {
    assert.equal(foreignType(name) ?? absentObject(name), false, name);
  }
  assert.equal(standardObject('CL_NEVER_HEARD_OF'), undefined);
});

const program = (text) => check({ kind: 'program', name: 'ZA', source: `REPORT za.\n${text}` });

test('a field that only some releases have may be named, or declared beside its table', () => {
  const report = program(`DATA: BEGIN OF order. INCLUDE STRUCTURE vbak. DATA: gbstk TYPE c, END OF order.
    SELECT SINGLE gbstk FROM vbak JOIN vbuk ON vbuk~vbeln = vbak~vbeln INTO order-gbstk.
    SELECT SINGLE lfstk FROM vbak INTO order-lfstk.`);
  assertPasses(report);
  assert.deepEqual(report.unverified, []);
});

test('a component with a hyphen can begin like another one', () => {
  assertPasses(program('DATA: BEGIN OF sums, tax TYPE dmbtr, tax-5 TYPE dmbtr, END OF sums. sums-tax = sums-tax-5.'));
});

test('a made-up column is the only name that a join of everyday tables leaves unverified', () => {
  const report = program(`SELECT k~vbeln, p~netwr, c~name1, c~customer_name, t~maktx
    FROM vbak AS k JOIN vbap AS p ON p~vbeln = k~vbeln JOIN kna1 AS c ON c~kunnr = k~kunnr
    JOIN makt AS t ON t~matnr = p~matnr AND t~spras = @sy-langu INTO TABLE @DATA(items).`);
  assertPasses(report);
  assert.deepEqual(report.unverified, ['KNA1-CUSTOMER_NAME']);
});

test('what an object lacks is not listed in it, and is listed where it sends the reader', () => {
  const lists = (owner, member) =>
    new RegExp(`\\b${member}\\b`, 'i').test(standardObject(owner.toUpperCase()).source());
  const has = (owner, member) =>
    globals.type(owner.toUpperCase())?.components?.some(({ name }) => name === member) ?? lists(owner, member);
  const wrong = standardNames().flatMap((name) =>
    [...standardObject(name).lacks]
      .filter(([member, home]) => has(name, member) || (home && !has(home, member)))
      .map(([member]) => `${name} ${member}`),
  );
  assert.deepEqual(wrong, []);
});

test("a data element takes its type from one of SAP's domains", () => {
  const element = abapGitXml('<DD04V><ROLLNAME>ZCODE</ROLLNAME><DOMNAME>CHAR10</DOMNAME><REFKIND>D</REFKIND></DD04V>');
  const type = sessionOf([], { 'zcode.dtel.xml': element }).globals.type('ZCODE');
  assert.deepEqual([type.base, type.length], ['c', 10]);
  assert.deepEqual(check({ kind: 'data_element', name: 'ZCODE' }, { 'zcode.dtel.xml': element }).unverified, []);
  assert.deepEqual(
    standardNames('domain').filter((name) => standardObject(name, 'domain').type.kind !== 'elementary'),
    [],
  );
});

test('a length that the catalog has inferred makes a mismatch only a warning', () => {
  const typesOf = (type) => {
    const source = `REPORT z.\nDATA a TYPE ${type}.\nPERFORM f USING a.\nFORM f USING b TYPE char80.\nENDFORM.`;
    return check({ kind: 'program', name: 'Z', source }).findings.map((each) => each.type);
  };
  assert.deepEqual(['actio', 'ekko-dptyp', 'ekko-bukrs', 'werks_d', 'sflight-carrid', 'ekko-aedat'].flatMap(typesOf), [
    ...'WWEEEE',
  ]);
});
