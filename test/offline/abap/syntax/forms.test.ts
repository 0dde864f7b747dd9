import assert from 'node:assert/strict';
import { test } from 'node:test';
import '../../../../src/offline/abap/analysis.js';
import { sentencesOf } from '../../../../src/offline/abap/source/sentences.js';
import { AbapCursor } from '../../../../src/offline/abap/syntax/cursor.js';
import { FORMS, FRAGMENTS } from '../../../../src/offline/abap/syntax/forms/index.js';
import { RARE_FORMS } from '../../../../src/offline/abap/syntax/forms/rare.js';
import { matchPattern } from '../../../../src/offline/abap/syntax/matcher.js';
import { OPERANDS } from '../../../../src/offline/abap/syntax/operands.js';
import { firstWords, readPattern } from '../../../../src/offline/abap/syntax/patterns.js';
import { abaplintForms } from '../../../../src/offline/abaplint/grammar.js';
import { NEWEST } from '../../../../src/offline/release.js';

function partsOf(pattern, seen = new Set()) {
  if (pattern.kind === 'named' && seen.has(pattern.role)) return [];
  if (pattern.kind === 'named') return [pattern, ...partsOf(pattern.part(), seen.add(pattern.role))];
  return [pattern, ...(pattern.parts ?? (pattern.part ? [pattern.part] : [])).flatMap((part) => partsOf(part, seen))];
}

function rolesOf(pattern, text, language = NEWEST) {
  const [sentence] = sentencesOf({ text: `${text}.` });
  return matchPattern(pattern, new AbapCursor(sentence, language))
    ?.map(({ role }) => role)
    .join(' ');
}

const NOTATIONS = [...Object.entries(FORMS), ...Object.entries(RARE_FORMS)];

test('every operand kind, mark and fragment in our forms exists', () => {
  for (const [name, notation] of NOTATIONS) {
    const pattern = readPattern(notation, FRAGMENTS);
    assert.ok(!firstWords(pattern).includes(undefined), `${name} begins with no keyword`);
    for (const { kind, operand, phrase } of partsOf(pattern)) {
      if (kind === 'operand') assert.ok(operand in OPERANDS, `${name}: ${operand}`);
      if (kind === 'keyword') assert.match(phrase, /^([A-Z?][A-Z\d_/-]*|[=<>*]{1,2})( [A-Z][A-Z-]*)*$/, name);
    }
  }
  assert.throws(() => readPattern('A $nothing', FRAGMENTS), /fragment nothing/);
  assert.throws(() => readPattern('A @nothing', FRAGMENTS), /mark @nothing/);
  assert.throws(() => readPattern('A [ B', FRAGMENTS), /bracket is open/);
});

test('no statement has two forms of one name, and every fragment is used', () => {
  const names = [...NOTATIONS, ...abaplintForms()].map(([name]) => name);
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) < index),
    [],
  );
  const all = [...NOTATIONS.map(([, notation]) => notation), ...Object.values(FRAGMENTS)].join(' ');
  assert.deepEqual(
    Object.keys(FRAGMENTS).filter((name) => !all.includes(`$${name}`)),
    [],
  );
});

test('the matcher backtracks, takes each part of a permutation once, and ends a list at a keyword', () => {
  const pattern = readPattern('GO [ FAR ] { item:data } << LEFT | BY step:data >>', {});
  assert.equal(rolesOf(pattern, 'GO far'), 'GO item');
  assert.equal(rolesOf(pattern, 'GO FAR a b BY 1 LEFT'), 'GO FAR item item BY step LEFT');
  assert.equal(rolesOf(pattern, 'GO a LEFT left-x'), 'GO item item item');
  assert.equal(rolesOf(readPattern('GO << LEFT | RIGHT >>', {}), 'GO LEFT RIGHT LEFT'), undefined);
  assert.equal(rolesOf(pattern, `GO ${'a '.repeat(20_000)}`)?.split(' ').length, 20_001);
});

test("abaplint's private members have the shape that we read", () => {
  const parts = abaplintForms().flatMap(([, pattern]) => partsOf(pattern));
  for (const { kind, phrase, parts: list } of parts) {
    if (kind === 'keyword') assert.match(phrase, /^[^a-z]+$/);
    if (list) assert.ok(list.length > 0);
  }
  const forms = new Map(abaplintForms());
  const old = { release: 702, isCloud: false };
  const cloud = { ...NEWEST, isCloud: true };
  const examples = [
    ['SetPFStatus', "SET PF-STATUS 'A' IMMEDIATELY OF PROGRAM p", NEWEST, true],
    ['SetPFStatus', "SET PF-STATUS 'A' IMMEDIATELY IMMEDIATELY", NEWEST, false],
    ['SetPFStatus', "SET PF-STATUS 'A'", cloud, false],
    ['AuthorityCheck', "AUTHORITY-CHECK OBJECT 'A' ID 'B' DUMMY ID 'C' FIELD c", cloud, true],
    ['AuthorityCheck', "AUTHORITY-CHECK OBJECT 'A'", NEWEST, false],
    ['TestSeam', 'TEST-SEAM a', NEWEST, true],
    ['TestSeam', 'TEST-SEAM a', old, false],
    ['TypePool', 'TYPE-POOL zabc', NEWEST, true],
    ['Local', 'LOCAL a-b[]', NEWEST, true],
  ];
  for (const [name, text, language, isSound] of examples)
    assert.equal(rolesOf(forms.get(name), text, language) !== undefined, isSound, text);
});
