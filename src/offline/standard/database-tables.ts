import { type Entry, structures, types } from './notation.js';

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

const WHOLE = {
  sbook: `mandt,carrid:c3 connid:n4 fldate:d bookid,customid:n8 custtype,smoker:c1 luggweight:p5.4 wunit:c3
    invoice,class:c1 forcuram:p8.2 forcurkey:c5 loccuram:p8.2 loccurkey:c5 order_date:d counter,agencynum:n8
    cancelled,reserved:c1 passname:c25 passform:c15 passbirth:d`,
  scarr: 'mandt,carrid:c3 carrname:c20 currcode:c5 url:c255',
  sflight: `mandt,carrid:c3 connid:n4 fldate:d price:p8.2 currency:c5 planetype:c10 seatsmax,seatsocc:i paymentsum:p9.2
    seatsmax_b,seatsocc_b,seatsmax_f,seatsocc_f:i`,
  spfli: `mandt,carrid:c3 connid:n4 countryfr:c3 cityfrom:c20 airpfrom,countryto:c3 cityto:c20 airpto:c3 fltime:i
    deptime,arrtime:t distance:p5.4 distid:c3 fltype:c1 period:int1`,
  t100: 'sprsl:c1 arbgb:c20 msgnr:c3 text:c73',
};

/** Only the fields that programs commonly read. */
const PARTIAL = {
  e070: 'trkorr:c20 trfunction,trstatus:c1 tarsystem:c10 korrdev:c4 as4user:c12 as4date:d as4time:t strkorr:c20',
  e071: 'trkorr:c20 as4pos:n6 pgmid,object:c4 obj_name:c120 objfunc,lockflag:c1',
  scustom: 'mandt:c3 id:n8 name:c25 form:c15 street:c30 postcode:c10 city:c25 country:c3 custtype:c1 email:c40',
  t000: 'mandt:c3 mtext,ort01:c25 mwaer:c5 cccategory,cccoractiv,ccnocliind:c1 logsys:c10',
  t005t: 'mandt:c3 spras:c1 land1:c3 landx,natio:c15 landx50,natio50:c50',
  tadir: `pgmid,object:c4 obj_name:c40 korrnum,srcsystem:c10 author:c12 devclass:c30 genflag,edtflag,masterlang:c1
    delflag:c1 created_on:d`,
  tdevc: 'devclass:c30 as4user:c12 dlvunit,namespace:unknown parentcl:c30',
};

export const DATABASE_TABLES: Entry[] = [
  ...types(FLIGHT_ELEMENTS),
  ...structures('table', 'complete', WHOLE),
  ...structures('table', 'partial', PARTIAL),
];
