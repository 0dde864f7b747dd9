import assert from 'node:assert/strict';
import { test } from 'node:test';
import { silentWalk } from '../../../src/offline/abap/model/definitions.js';
import { StatementReader } from '../../../src/offline/abap/walk/reader.js';
import { absentObject, foreignType, standardNames, standardObject } from '../../../src/offline/standard/index.js';
import { sessionOf } from '../harness.js';

const NAMES = [...standardNames()];
const sourceOf = (name) => standardObject(name.toUpperCase())?.source ?? '';
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const BUILT_IN =
  `any c clike csequence d data decfloat decfloat16 decfloat34 f i int1 int2 int8 n numeric object p simple
  string t unknown utclong x xsequence xstring`.split(/\s+/);

test('every source is sound', () => {
  const faults = NAMES.flatMap((name) => {
    const walk = silentWalk(name, sessionOf([]).globals, true);
    new StatementReader(walk).readPart({ text: sourceOf(name) });
    walk.finish();
    return walk.diagnostics.report('semantics', '').findings.map(({ text }) => `${name}: ${text}`);
  });
  assert.deepEqual(faults, []);
});

test('every source declares its own name', () => {
  for (const name of NAMES.filter((name) => standardObject(name)?.kind !== 'type_pool')) {
    assert.match(sourceOf(name), new RegExp(`^(CLASS|INTERFACE|TYPES|TYPES: BEGIN OF) ${name.toLowerCase()}[ ,]`));
  }
});

function declaredTypes(name): string[] {
  const source = sourceOf(name);
  const inherited = captures(source, /INHERITING FROM (\w+)/g).flatMap(declaredTypes);
  return [...captures(source, /TYPES:? (?:BEGIN OF (?:ENUM )?)?(\w+)/g), ...inherited];
}

test('every type that a source uses is declared', () => {
  const global = new Set([...BUILT_IN, ...declaredTypes('abap')]);
  const missing = NAMES.flatMap((name) => {
    const source = sourceOf(name);
    const own = declaredTypes(name);
    const used = [
      ...captures(source, /(?:TYPE|REF TO|TABLE OF|RANGE OF|INHERITING FROM|INTERFACES) ([a-z][\w=>]*)/g),
      ...captures(source, /RAISING ([a-z_\d ]+)/g).flatMap((names) => names.trim().split(' ')),
    ];
    const isDeclared = (type) => {
      const [owner, member] = type.split('=>');
      return member ? declaredTypes(owner).includes(member) : global.has(type) || own.includes(type) || sourceOf(type);
    };
    return used.filter((type) => !isDeclared(type)).map((type) => `${name}: ${type}`);
  });
  assert.deepEqual(missing, []);
});

test('the notation expands to plain ABAP', () => {
  assert.deepEqual(standardObject('TIMESTAMPL'), {
    kind: 'type',
    source: 'TYPES timestampl TYPE p LENGTH 11 DECIMALS 7.',
    complete: true,
  });
  assert.equal(sourceOf('int4_table'), 'TYPES int4_table TYPE STANDARD TABLE OF i WITH DEFAULT KEY.');
  assert.deepEqual(standardObject('CX_SY_FILE_IO'), {
    kind: 'class',
    source: `CLASS cx_sy_file_io DEFINITION PUBLIC INHERITING FROM cx_sy_file_access_error.
PUBLIC SECTION.
METHODS constructor ##UNKNOWN_SIGNATURE.
ENDCLASS.`,
    complete: false,
    hasAllMethods: true,
  });
  assert.ok(
    sourceOf('cl_abap_elemdescr').includes(
      'CLASS-METHODS get_p IMPORTING p_length TYPE i p_decimals TYPE i RETURNING VALUE(p_result) TYPE REF TO cl_abap_elemdescr RAISING cx_parameter_invalid_range.',
    ),
  );
});

test('SYST has its 171 components, and REPID', () => {
  assert.equal(new Set(captures(sourceOf('syst'), /(\w+) TYPE/g)).size, 172);
});

test('only a name that is known to be missing is called so', () => {
  assert.equal(foreignType('INT'), 'i');
  assert.equal(absentObject('IF_OBJECT'), true);
  assert.equal(absentObject('CX_SY_TYPE_NOT_FOUND'), true);
  for (const name of [...NAMES, 'INTEGER', 'FLOAT', 'CL_NEVER_HEARD_OF', 'CX_SY_INCORRECT_KEY']) {
    assert.equal(foreignType(name) ?? absentObject(name), false, name);
  }
  assert.equal(standardObject('CL_NEVER_HEARD_OF'), undefined);
});
