// A sound workspace, and the means to put one mistake into it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { identifySource } from '../../../src/offline/workspace/identify.js';
import { assertPasses, check, errorsOf, sessionOf } from '../harness.js';

export const SOURCES = {
  trips: `@EndUserText.label : 'Trips'
define table ztrip {
  @AbapCatalog.foreignKey.screenCheck : false
  key client : mandt not null with foreign key [0..*,1] t000 where mandt = ztrip.client;
  key id : abap.numc(8) not null
    with value help zhelp where id = ztrip.id;
  title : abap.char(40);
  @Semantics.amount.currencyCode : 'ztrip.currency'
  price : abap.curr(15,2);
  currency : abap.cuky;
  "%admin" : include zstamp with suffix _a;
}`,
  stamp: 'define structure zstamp {\n  changed : abap.utclong;\n}',
  legs: `define table zleg {
  key trip : abap.numc(8);
  key pos : abap.int4;
  miles : abap.int4;
  town : abap.char(20);
}`,
  trip: `@EndUserText.label: 'It''s { open'
@Metadata.allowExtensions: true
define root view entity ZR_Trip as select from ztrip
  composition [0..*] of ZR_Leg as _Legs
  association of many to one ZI_Miles as _Miles on $projection.Trip = _Miles.trip
  association [*] to zleg as _Stops on ztrip.id = _Stops.trip
{
  key id as Trip, // the key
      @ObjectModel.text.element: ['Trip']
      title,
      @Semantics.amount.currencyCode: 'Currency'
      price,
      currency,
      _Miles( p_least : 1 ).total as Miles,
      _Legs,
      _Stops
}
where title <> ''`,
  leg: `define view entity ZR_Leg as select from zleg
  association to parent ZR_Trip as _Trip on $projection.trip = _Trip.Trip
{
  key trip,
  key pos,
      cast( miles * 2 as abap.int8 ) as Twice,
      case when ( miles + 1 ) * 2 > 9 and ( town = 'A' or town is initial ) then 'X' else 'Y' end as Far,
      concat( town, $session.user ) as Caption,
      _Trip
}`,
  miles: `define view entity ZI_Miles with parameters p_least : abap.int4
  as select from zleg as l inner join ztrip as t on l.trip = t.id
{
  key l.trip,
      sum( l.miles ) as total,
      count( * ) as legs
}
where l.miles > $parameters.p_least
group by l.trip`,
  both: `@Metadata.ignorePropagatedAnnotations: true
define view entity ZI_Both as select from zleg { key trip, town }
union all select from ztrip { key id as trip, title as town }`,
  classic: `@AbapCatalog.sqlViewName: 'ZOLD_SQL'
define view ZI_Old as select from zleg { * }`,
  tripView: `define root view entity ZC_Trip provider contract transactional_query as projection on ZR_Trip
{
  key Trip,
      title,
      virtual Note : abap.char(10),
      _Legs : redirected to composition child ZC_Leg
}`,
  legView: `define view entity ZC_Leg as projection on ZR_Leg
{
  key trip,
  key pos,
      _Trip : redirected to parent ZC_Trip
}`,
  input: 'define abstract entity ZA_Input {\n  reason : abap.char(80);\n}',
  function: `define table function ZF_Legs returns { client : abap.clnt; pos : abap.int4; }
implemented by method zcl_legs=>read;`,
  extension: 'extend view entity ZR_Leg with { zleg.town as ZZTown }',
  labels: `@Metadata.layer: #CORE
annotate entity ZR_Trip with {
  @UI.lineItem: [{ position: 10, importance: #HIGH }]
  Trip;
  @UI.hidden
  title;
}`,
  service: 'define service ZUI_TRIP {\n  expose ZC_Trip as Trip;\n  expose ZC_Leg;\n}',
  role: `@MappingRole: true
define role ZR_TRIP {
  grant select on ZR_Trip
    where ( currency ) = aspect pfcg_auth( zcur, waers, actvt = '03' ) and ( title <> 'X' or _Stops.town is null );
}`,
};
const ENDINGS = {
  table: 'tabl.ddic',
  structure: 'tabl.ddic',
  view: 'ddls.asddls',
  metadata_extension: 'ddlx.asddlxs',
  service_definition: 'srvd.srvdsrv',
  access_control: 'dcls.asdcls',
};

export const targetOf = (key) => identifySource(SOURCES[key]) ?? { kind: 'view', name: 'ZX_LEG' };
const fileOf = (key) => `${targetOf(key).name.toLowerCase()}.${ENDINGS[targetOf(key).kind]}`;
export const FILES = Object.fromEntries(Object.keys(SOURCES).map((key) => [fileOf(key), SOURCES[key]]));

export function checkSource(key, source, files = FILES, settings = {}) {
  return check(targetOf(key), { ...files, [fileOf(key)]: source }, settings);
}

export function globalsOf(files) {
  return sessionOf([], files).globals;
}

/**
 * A row is a rule, a source, an edit, and the text at which the error must start; § in the edit marks that place too.
 * With `needsOthers` the mistake shows only beside the other objects, and without them must be no error.
 */
export function testMistakes(rows, needsOthers) {
  for (const [rule, key, from, to, at] of rows) {
    test(`${rule}: ${key} with ${JSON.stringify(to || `no ${from}`)}`, () => {
      const marked = SOURCES[key].replace(from, () => to);
      const source = marked.replace('§', '');
      const lines = source.slice(0, marked.indexOf(at ?? '§')).split('\n');
      const wanted = `${rule} ${lines.length}:${lines.at(-1).length + 1}`;
      const found = (report) => errorsOf(report).map((each) => `${each.rule} ${each.line}:${each.column}`);
      const beside = found(checkSource(key, source, FILES, { completeNamespaces: ['ZR_', 'ZT', 'ZC_'] }));
      assert.ok(beside.includes(wanted), `${wanted} is not among: ${beside}`);
      const alone = checkSource(key, source, {});
      if (needsOthers) {
        assertPasses(alone);
        assert.notDeepEqual(alone.unverified, []);
      } else assert.ok(found(alone).includes(wanted), `alone: ${found(alone)}`);
    });
  }
}
