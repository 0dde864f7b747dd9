import { type Entry, structures, types, words } from './notation.js';

/** The data elements of the flight model that programs use on their own. */
const FLIGHT_ELEMENTS = {
  c3: 's_carr_id s_fromairp s_mandt s_toairp',
  c5: 's_currcode',
  c10: 's_planetye',
  c20: 's_carrname s_from_cit s_to_city',
  n4: 's_conn_id',
  n8: 's_book_id s_customer',
  d: 's_date',
  i: 's_seatsmax s_seatsocc',
  'p8.2': 's_price',
};

const ADMINISTRATION = `local_created_by:c12 local_created_at:p11.7 local_last_changed_by:c12
  local_last_changed_at,last_changed_at:p11.7`;

/** The key stands before "|". */
const WHOLE = {
  '/dmo/airport': 'client,airport_id:c3 | name,city:c40 country:c3',
  '/dmo/carrier': `client,carrier_id:c3 | name:c40 currency_code:c5 ${ADMINISTRATION}`,
  '/dmo/connection': `client,carrier_id:c3 connection_id:n4 | airport_from_id,airport_to_id:c3
    departure_time,arrival_time:t distance:i distance_unit:c3`,
  '/dmo/customer': `client:c3 customer_id:n6 | first_name,last_name:c40 title:c10 street:c60 postal_code:c10 city:c40
    country_code:c3 phone_number:c30 email_address:string ${ADMINISTRATION}`,
  '/dmo/flight': `client,carrier_id:c3 connection_id:n4 flight_date:d | price:p9.2 currency_code:c5 plane_type_id:c10
    seats_max,seats_occupied:i`,
  sbook: `mandt,carrid:c3 connid:n4 fldate:d bookid:n8 | customid:n8 custtype,smoker:c1 luggweight:p5.4 wunit:c3
    invoice,class:c1 forcuram:p8.2 forcurkey:c5 loccuram:p8.2 loccurkey:c5 order_date:d counter,agencynum:n8
    cancelled,reserved:c1 passname:c25 passform:c15 passbirth:d`,
  scarr: 'mandt,carrid:c3 | carrname:c20 currcode:c5 url:c255',
  scustom: `mandt:c3 id:n8 | name:c25 form:c15 street:c30 postbox,postcode:c10 city:c25 country,region:c3 telephone:c30
    custtype:c1 discount:n3 langu:c1 email:c40 webuser:c25`,
  sflight: `mandt,carrid:c3 connid:n4 fldate:d | price:p8.2 currency:c5 planetype:c10 seatsmax,seatsocc:i paymentsum:p9.2
    seatsmax_b,seatsocc_b,seatsmax_f,seatsocc_f:i`,
  spfli: `mandt,carrid:c3 connid:n4 | countryfr:c3 cityfrom:c20 airpfrom,countryto:c3 cityto:c20 airpto:c3 fltime:i
    deptime,arrtime:t distance:p5.4 distid:c3 fltype:c1 period:int1`,
  t005t: 'mandt:c3 spras:c1 land1:c3 | landx,natio:c15 landx50,natio50,prq_spregt:c50',
  t100: 'sprsl:c1 arbgb:c20 msgnr:c3 | text:c73',
};

/** Only the fields that programs commonly read, or without the names of their includes. */
const PARTIAL = {
  '/dmo/agency': `client:c3 agency_id:n6 | name:c80 street:c60 postal_code:c10 city:c40 country_code:c3 phone_number:c30
    email_address,web_address:string`,
  '/dmo/book_suppl': `client:c3 travel_id:n8 booking_id:n4 booking_supplement_id:n2 | supplement_id:c10 price:p9.2
    currency_code:c5`,
  '/dmo/booking': `client:c3 travel_id:n8 booking_id:n4 | booking_date:d customer_id:n6 carrier_id:c3 connection_id:n4
    flight_date:d flight_price:p9.2 currency_code:c5`,
  '/dmo/travel': `client:c3 travel_id:n8 | agency_id,customer_id:n6 begin_date,end_date:d booking_fee,total_price:p9.2
    currency_code:c5 description:string status:c1 createdby:c12 createdat:p11.7 lastchangedby:c12 lastchangedat:p11.7`,
  e070: 'trkorr:c20 | trfunction,trstatus:c1 tarsystem:c10 korrdev:c4 as4user:c12 as4date:d as4time:t strkorr:c20',
  e071: 'trkorr:c20 as4pos:n6 | pgmid,object:c4 obj_name:c120 objfunc,lockflag:c1',
  t000: 'mandt:c3 | mtext,ort01:c25 mwaer:c5 cccategory,cccoractiv,ccnocliind:c1 logsys:c10',
  tadir: `pgmid,object:c4 obj_name:c40 | korrnum,srcsystem:c10 author:c12 devclass:c30 genflag,edtflag,masterlang:c1
    delflag:c1 created_on:d`,
  tdevc: 'devclass:c30 | as4user:c12 dlvunit,namespace:unknown parentcl:c30',
};

/** A table, its text table, and the columns that only the text table has. */
const TEXT_TABLES = [
  'csks cskt ktext ltext',
  'dd02l dd02t ddtext',
  'dd04l dd04t ddtext',
  'e070 e07t as4text',
  'mara makt maktx',
  'ska1 skat txt20 txt50',
  't002 t002t sptxt',
  't005 t005t landx landx50 natio natio50',
  't006 t006a msehl mseht',
  't023 t023t wgbez',
  'tcurc tcurt ktext ltext',
  'tdevc tdevct ctext',
  'tstc tstct ttext',
].map(words);

/** Where the column is, if it is a text that this table is known to lack. */
export function textTableOf(table: string, column: string): string | undefined {
  return TEXT_TABLES.find(
    ([name, , ...columns]) => name === table.toLowerCase() && columns.includes(column.toLowerCase()),
  )?.[1];
}

function withoutKeys(tables: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(tables).map(([name, fields]) => [name, fields.replace('|', '')]));
}

const DECLARED = new Map(Object.entries({ ...WHOLE, ...PARTIAL }));

/** The key columns of one of these tables, in upper case. None for any other name. */
export function standardKey(upperCaseName: string): string[] {
  const [key = ''] = DECLARED.get(upperCaseName.toLowerCase())?.split('|') ?? [];
  return words(key.toUpperCase().replace(/:\S+|,/g, ' '));
}

export const DATABASE_TABLES: Entry[] = [
  ...types(FLIGHT_ELEMENTS),
  ...structures('table', 'complete', withoutKeys(WHOLE)),
  ...structures('table', 'partial', withoutKeys(PARTIAL)),
];
