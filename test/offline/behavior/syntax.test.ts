import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseBehavior } from '../../../src/offline/behavior/syntax/definition.js';
import { ddlTokens } from '../../../src/offline/parsing/ddl-tokens.js';
import { assertFails } from '../harness.js';
import { assertMarks, BEHAVIORS, checkBehavior } from './library.js';

const SOUND = BEHAVIORS.zr_book;
const faultsOf = (text) => parseBehavior({ text }).faults;
const anySource = fc.constantFrom(...Object.values(BEHAVIORS));

test('an empty source is not checked, and another text fails', () => {
  for (const empty of ['', '// nothing']) assert.equal(checkBehavior('zr_book', empty).status, 'not_checked');
  assertFails(checkBehavior('zr_book', 'hello world'), 'hello', /Expected managed, unmanaged/);
});

for (const [rule, from, to, message] of [
  ['separator_missing', '  create;', '  §create', /semicolon/],
  ['separator_missing', '_Book;\n}', '§_Book\n}', /semicolon/],
  ['wrong_separator', '_Copies { create; }', '_Copies { create; }§;', /ends nothing/],
  ['syntax', '  update (', '  §updat (', /Did you mean update/],
  ['syntax', '( readonly ) State', '( §read_only ) State', /Did you mean readonly/],
  ['syntax', 'named on save', 'named on §modify', /Expected save/],
  ['syntax', 'result [1] $self', 'result §$self', /"\["/],
  ['syntax', ' unique;', '§;', /Expected unique/],
  ['syntax', 'State, Changed', 'State §Changed', /"," or ";"/],
  ['keyword_case', 'lock master', 'lock §MASTER', /lower case/],
  ['stated_twice', 'lock master', 'lock master §lock master', /twice/],
  ['name_too_long', 'action shelve', `action §${'s'.repeat(31)}`, /at most 30/],
  ['strict_mode', '( 2 )', '( §3 )', /versions 1 and 2/],
  ['unbalanced', '( precheck )', '§( precheck', /not closed/],
]) {
  test(`${to} is marked as ${rule}`, () => {
    const marked = SOUND.replace(from, () => to);
    assertMarks(marked, (source) => checkBehavior('zr_book', source), rule, message);
  });
}

test('parsing goes on behind a faulty statement, also one with a block', () => {
  const text = SOUND.replace('open on', 'open at')
    .replace('mapping for', 'mapping of')
    .replace('placed on', 'placed at');
  assert.deepEqual(
    faultsOf(text).map(({ at }) => text.slice(at.start, at.end)),
    ['at', 'of', 'at'],
  );
});

test('the rarer statements parse', () => {
  const text = `managed with unmanaged save and cleanup with full data implementation in class zbp unique;
    strict; auxiliary class za, zb; extensible with friends zx { with validations on save; } with cross associations;
    define own authorization context by privileged mode and { 'A'; }
    define authorization context quiet for disable ( modify, save : late ) ##warn_ok { 'B'; }
    define behavior for /a/root external 'Root' changedocuments master utc ( zdoc ) early numbering {
      changedocuments ( create : key, update : data );
      define secondary key byName { a; b; }
      key ( byName ) function find result selective [0..*] $self;
      create ( authorization : none ) { default function; }
      save ( finalize, adjustnumbers ) action late deep table parameter zp deep result selective [1] zq;
      static default factory action make parameter zp [1] { default function GetDefaultsForMake external 'GetDefaultsForIt'; }
      managed event derived on base parameter zv;
      event ping for side effects;
      unmanaged association _x abbreviation _y without response using zt \\_back { link action tie; inverse function inv; }
      instance hierarchy zh { managed reorder action move; field ( hierarchy-index ) pos; ascending association _up; }
      group g implementation in class zg unique { repeatable action again; }
      side effects { entity _x affects $self; determine action d executed on $self, field ( a, b ) affects messages, entity _x._z, permissions ( create _x ); }
      deep mapping for zs control zf corresponding extensible except a { b = c control d; sub _x = e; parameter p = f; }
    }
    define behavior for zchild ( lock, authorization, etag ) dependent by _root { ancestor association _root { with draft; } }`;
  assert.deepEqual(faultsOf(text), []);
});

test('a source that is cut off inside a block never parses', () => {
  const cuts = fc.integer({ min: SOUND.lastIndexOf('\n{') + 2, max: SOUND.length - 1 });
  fc.assert(
    fc.property(cuts, (end) => faultsOf(SOUND.slice(0, end)).length > 0),
    { seed: 1, numRuns: 100 },
  );
});

test('comments and line breaks between tokens change nothing', () => {
  const gap = fc.constantFrom(' ', '\n', ' /* a; } */ ', ' // b {\n');
  const property = fc.property(anySource, gap, (text, between) => {
    const spread = ddlTokens({ text })
      .map((token) => token.text)
      .join(between);
    return faultsOf(spread).length === 0;
  });
  fc.assert(property, { seed: 2, numRuns: 30 });
});

test('whichever token is dropped or replaced, the check ends and its findings lie in the source', () => {
  const names = fc.constantFrom(...Object.keys(BEHAVIORS));
  const property = fc.property(names, fc.nat(), fc.option(fc.nat()), (name, at, other) => {
    const text = BEHAVIORS[name];
    const tokens = ddlTokens({ text });
    const { start, end } = tokens[at % tokens.length];
    const source = text.slice(0, start) + (other === null ? '' : tokens[other % tokens.length].text) + text.slice(end);
    const lines = source.split('\n');
    return checkBehavior(name, source).findings.every(({ line, column }) => column <= lines[line - 1].length);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});
