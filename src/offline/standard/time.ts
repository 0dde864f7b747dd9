import { aClass, type Entry, each } from './notation.js';

const INVALID = 'RAISING cx_parameter_invalid_range cx_parameter_invalid_type';
const NO_TIME = 'RAISING cx_sy_conversion_no_date_time';

export const TIME: Entry[] = [
  aClass(
    'cl_abap_tstmp',
    'partial',
    'FINAL',
    `${each(
      'add subtractsecs',
      (name) => `static ${name} tstmp:p secs:numeric -> r_tstmp:timestampl ${INVALID};
        static ${name}_to_short tstmp:p secs:numeric -> r_tstmp:timestamp ${INVALID}`,
    )};
    static subtract tstmp1,tstmp2:p -> r_secs:timestampl ${INVALID};
    static compare tstmp1,tstmp2:p -> comp:i ${INVALID};
    static normalize tstmp_in:p -> tstmp_out:timestampl ${INVALID};
    static move tstmp_src:p EXPORTING tstmp_tgt:p ${INVALID};
    static move_to_short tstmp_src:timestampl -> tstmp_out:timestamp ${INVALID};
    static td_add date:d time:t secs:numeric EXPORTING res_date:d res_time:t ${INVALID};
    static td_subtract date1:d time1:t date2:d time2:t EXPORTING res_secs:numeric ${INVALID};
    static systemtstmp_utc2syst utc_tstmp:timestamp EXPORTING syst_date:d syst_time:t ${INVALID};
    static tstmp2utclong timestamp:p -> utclong:utclong ${NO_TIME} cx_parameter_invalid_type;
    static utclong2tstmp utclong:utclong -> timestamp:timestampl ${NO_TIME};
    static utclong2tstmp_short utclong:utclong -> timestamp:timestamp ${NO_TIME};
    static get_system_timezone -> system_timezone:tznzone;
    static? isdoubleinterval make_valid_time systemtstmp_loc2syst systemtstmp_syst2loc systemtstmp_syst2utc td_normalize`,
  ),
  aClass(
    'cl_abap_utclong',
    'partial',
    'ABSTRACT FINAL',
    `CONSTANTS: min TYPE utclong VALUE '0001-01-01 00:00:00', max TYPE utclong VALUE '9999-12-31 23:59:59.9999999';
    static diff low,high:utclong EXPORTING days,hours:i minutes:int8 seconds:decfloat34 ${NO_TIME};
    static to_system_timestamp utc_tstmp:utclong EXPORTING system_date:d system_time:t ${NO_TIME};
    static from_system_timestamp system_date:d system_time:t EXPORTING utc_tstmp:utclong ${NO_TIME};
    static? read read_iso_format write_iso_format_with_offset`,
  ),
];
