import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertFails, assertPasses, check } from '../harness.js';

const VIEW = `@EndUserText.label: 'It''s { open'
define root view entity ZI_Trip as select from ztrip
  composition [0..*] of ZI_Leg as _Legs
{
  key id, // the key
      name,
      price,
      _Legs
}`;
const BEHAVIOR = `managed implementation in class zbp_trip unique;
strict ( 2 );
define behavior for ZI_Trip persistent table ztrip lock master
{
  create;
  update;
  field ( readonly ) id;
  association _Legs { create; }
}
define behavior for ZI_Leg
{
  delete;
}`;
const FILES = { 'zi_trip.ddls.asddls': VIEW };
const SAMPLES = {
  behavior_definition: ['ZI_TRIP', BEHAVIOR],
};
const checkAs = (kind, source) => check({ kind, name: SAMPLES[kind][0], source }, FILES);

for (const [kind, [, source]] of Object.entries(SAMPLES)) {
  test(`a sound ${kind} passes, and nothing else does`, () => {
    assertPasses(checkAs(kind, source));
    for (const empty of ['', '// nothing']) assert.equal(checkAs(kind, empty).status, 'not_checked');
    assertFails(checkAs(kind, 'hello world'), undefined, /./);
  });

  test(`a ${kind} that is cut off never passes, and positions stay inside it`, () => {
    const inBlock = fc
      .integer({ min: source.lastIndexOf('\n{') + 2 || 1, max: source.length - 1 })
      .filter((end) => end > source.lastIndexOf('{'));
    const property = fc.property(inBlock, (end) => {
      const lines = source.slice(0, end).split('\n');
      const { findings } = checkAs(kind, lines.join('\n'));
      return (
        findings.length > 0 &&
        findings.every(({ line, column }) => line === undefined || column <= lines[line - 1].length)
      );
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });
}

for (const [kind, from, to, marker, text] of [
  ['behavior_definition', 'create;', 'create', 'create', /semicolon/],
  ['behavior_definition', 'delete;', 'delete', 'delete', /semicolon/],
  ['behavior_definition', 'update;', 'updat;', 'updat', /Did you mean update/],
  ['behavior_definition', 'for ZI_Leg', 'for ZI_Lag', 'ZI_Lag', /no entity.*zi_leg/],
  ['behavior_definition', 'for ZI_Trip', 'for ZI_Nope', 'ZI_Nope', /root entity/],
]) {
  test(`${kind}: ${from} as ${to || 'nothing'} fails at its line`, () => {
    assertFails(checkAs(kind, SAMPLES[kind][1].replace(from, to)), marker, text);
  });
}
