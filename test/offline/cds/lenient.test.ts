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
  'a key behind another element': `${CLASSIC} scarr { key carrid, url, key carrname }`,
  'a whole number beside a floating point number': `${ENTITY} sflight { key carrid, 1 * cast( seatsmax as abap.fltp ) as seats }`,
  'decimals in a cast to NUMC': `${ENTITY} scarr { key carrid, cast( carrname as abap.numc( 20, 2 ) ) as digits }`,
  'a value range on the entity': `@Semantics.valueRange.maximum: '1' ${ENTITY} scarr { key carrid }`,
  'DIV of a number with decimals': `${CLASSIC} sflight { key carrid, div( price, 3 ) as third }`,
  'a time stamp with decimals': `${CLASSIC} sflight { key carrid, tstmp_seconds_between( price, price, 'NULL' ) as gap }`,
  'a string as a key': `${ENTITY} /dmo/trvl_stat_t { key abap.string'a' as id }`,
  'a quotient of an amount without a currency': `${ENTITY} sflight { key carrid, curr_to_decfloat_amount( price ) / 2 as half }`,
}))
  test(`passes ${title} in a view`, () => assertPasses(check({ kind: 'view', name: 'ZV', source })));
