import { test } from 'node:test';
import { assertPasses } from '../harness.js';
import { checkSource, SOURCES, testMistakes } from './shop.js';

const CONDITION = "title <> 'X'";
const ASPECT = '( title ) = aspect pfcg_auth( zobj, zname )';
const INHERITING = 'inheriting conditions from entity ZR_Leg';
const conditions = (rule, ...list) => list.map((each) => [rule, 'role', CONDITION, each]);

testMistakes([
  ...conditions(
    'access_rule',
    `§not ( title = 'A' and ${ASPECT} )`,
    `§not ( title = 'A' or ${INHERITING} )`,
    "if ( §title = 'A' ) then { true } else { false }",
    'title §< aspect user',
    'title = aspect §pfcg_auth( zobj, zname )',
    '( { title, trip } ) = aspect pfcg_auth( zobj, §zname )',
  ),
  ...conditions(
    'syntax',
    "if ( $session.user = 'A' ) then { true } §and true",
    "switch_runtime_state( name => a ) §= 'X'",
    `${INHERITING} replacing { §base with _Legs }`,
  ),
  ['access_rule', 'role', /ZR_Trip\s[^;]*/, '§ZR_Trip where void'],
  ['access_rule', 'role', /where[^;]*/, "with optional elements ( title default false ) where §not title = 'A'"],
  ['access_rule', 'role', 'where', 'redefinition where true; grant select on §ZR_Trip redefinition where'],
  ['service_contract', 'service', 'ZC_Leg', 'method §zcl_legs=>read as Legs'],
]);

testMistakes(
  [
    ...conditions(
      'access_rule',
      'title = §1',
      "price like §'1%'",
      "§$parameters.p_least = '1'",
      `${INHERITING} replacing { root with §_Stops }`,
    ),
    ['service_contract', 'service', /\{\s*expose /, 'provider contracts ina { expose §'],
  ],
  true,
);

test('every step of a replacement is read', () => {
  const steps = 'root with _Legs, element a with b, parameters with ( a : 1, b : 2 ), if all conditions void then true';
  assertPasses(checkSource('role', SOURCES.role.replace(CONDITION, `${INHERITING} replacing { ${steps} }`)));
});
