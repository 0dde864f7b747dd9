// Views that break the documentation in ways that public exports hold.

import { test } from 'node:test';
import { assertPasses, check } from '../harness.js';

const CLASSIC = "@AbapCatalog.sqlViewName: 'ZVSQL'\ndefine view zv as select from";
const ENTITY = 'define view entity zv as select from';

for (const [title, source] of Object.entries({
  "a domain's fixed value and a unit without a length": `${CLASSIC} zfar { key id, cast( '%' as abap.unit ) as unit } where flag = #flag.' '`,
  'a unit that names no element': `${CLASSIC} zfar { key id, @Semantics.quantity.unitOfMeasure: 'zfar.unit' amount, unit }`,
  "an element of an association's target without a prefix": `${CLASSIC} scarr association to spfli as _a on cityto = 'ROME' { key carrid }`,
  'a column that is named like an association': `${CLASSIC} scarr association to spfli as url on url.carrid = scarr.carrid { key carrid } where url = 'A'`,
  'a literal that is longer than its field': `${CLASSIC} scarr { key carrid } where carrid <> 'NULL'`,
  'a key behind another element': `${CLASSIC} scarr { key carrid, url, key carrname }`,
  'a whole number beside a floating point number': `${ENTITY} sflight { key carrid, 1 * cast( seatsmax as abap.fltp ) as seats }`,
  'decimals in a cast to NUMC': `${ENTITY} scarr { key carrid, cast( carrname as abap.numc( 20, 2 ) ) as digits }`,
  'a value range on the entity': `@Semantics.valueRange.maximum: '1' ${ENTITY} scarr { key carrid }`,
  'DIV of a number with decimals': `${CLASSIC} sflight { key carrid, div( price, 3 ) as third }`,
  'a time stamp with decimals': `${CLASSIC} sflight { key carrid, tstmp_seconds_between( price, price, 'NULL' ) as gap }`,
  'a path as the data source without an alias': `${CLASSIC} zfar._near { key id }`,
  'a date with hyphens behind WHEN': `${ENTITY} sflight { key carrid, case fldate when '0000-00-00' then 1 end as new }`,
  'a condition of an association through another': `${CLASSIC} sflight association to spfli as _a on _a.carrid = sflight.carrid association to scarr as _b on _b.carrid = _a.carrid { key carrid, _b }`,
  'a literal that only an inferred length rules out': `${CLASSIC} t418 { key postp } where klpos = 'XX'`,
  'a string as a key': `${ENTITY} /dmo/trvl_stat_t { key abap.string'a' as id }`,
  'a quotient of an amount without a currency': `${ENTITY} sflight { key carrid, curr_to_decfloat_amount( price ) / 2 as half }`,
}))
  test(`passes ${title} in a view`, () => assertPasses(check({ kind: 'view', name: 'ZV', source })));

const LINKED =
  'define view entity zlinked as select from scarr association to zdated as _a on _a.id = scarr.carrid { key carrid, _a }';
const DATED = 'define view entity zdated with parameters day : abap.dats as select from scarr { key carrid as id }';

test('passes an association that two sources of a DDIC-based view have without a prefix', () => {
  const source = `${CLASSIC} zlinked as a join zlinked as b on a.carrid = b.carrid { key a.carrid, _a }`;
  assertPasses(check({ kind: 'view', name: 'ZV', source }, { 'zlinked.ddls.asddls': LINKED }));
});

test('passes a long name of an analytical query that has a technical name', () => {
  const name = 'z'.repeat(30);
  const source = `@AccessControl.authorizationCheck: #NOT_ALLOWED @Analytics.technicalName: 'ZQ'
    define transient view entity ${name} provider contract analytical_query as projection on zfar { id }`;
  assertPasses(check({ kind: 'view', name: name.toUpperCase(), source }));
});

test("passes a role that hands its entity's parameter on along a path", () => {
  const source = `@MappingRole: true define role zv { grant select on zv
    where ( _a( day : $parameters.since ).id ) = aspect pfcg_auth( s_carrid, carrid ); }`;
  const view = LINKED.replace('zlinked', 'zv with parameters since : abap.dats');
  const files = { 'zv.ddls.asddls': view, 'zdated.ddls.asddls': DATED };
  assertPasses(check({ kind: 'access_control', name: 'ZV', source }, files));
});
