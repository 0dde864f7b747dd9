// Every guess from the look of a name. One that leads to an error says so, and was never wrong on real code.

/** As in lv_ or lt_. Leads to a warning. */
export function isLocalByName(name: string): boolean {
  return /^L[VSTORXC]_/.test(name);
}

/** Such names lie neither in SAP's name range nor in the customer's. Leads to an error. */
export function isLocalTypeByName(name: string): boolean {
  return /^(LCL|LIF|LCX|LTCL|LTC|LTD|LTH|LHC|LSC|LTY|GTY)_/.test(name);
}

export function isLocalClassByName(name: string): boolean {
  return /^L(CL|IF|CX)_/.test(name);
}

/** As in lv_, gs_ or it_: no structure of the dictionary. Leads to an error where TYPE and LIKE are confused. */
export function isDataByName(name: string): boolean {
  return /^[LGMIECR][VSTO]_|^</.test(name);
}

/** Leads to an error behind LIKE, where a structure of the dictionary could stand too. */
export function isProgramDataByName(name: string): boolean {
  return /^[GL][VSTO]_|^</.test(name);
}

/** The dictionary has a few such names. Leads to an error only where the unit declares the type too late, or in a class. */
export function isProgramTypeByName(name: string): boolean {
  return /^(TY|T[TSY]|TY[ST])_/.test(name);
}

/** Named as SAP's and the customer's global classes are. Spares an error. */
export function isClassByName(name: string): boolean {
  return /^(CL_|IF_|CX_|[ZY/])/.test(name);
}

const APPLICATION = /^([A-Z][A-Z\d]{2})[A-Z\d]{0,2}_/;

/**
 * Named as type pools name their constants, as in rsmds_c_sign, or after an application of SAP's whose objects the code
 * uses too, as acec_con is beside ACE_LOGSYS. Makes an error a warning.
 */
export function couldBePoolConstant(name: string, unseenObjects: Iterable<string>): boolean {
  if (/^(?![LGM][A-Z]_)[A-Z][A-Z\d]{1,4}_(C|CO|CON|GC)_/.test(name)) return true;
  const application = APPLICATION.exec(name)?.[1];
  const isOfApplication = (object: string): boolean =>
    APPLICATION.exec(object.replace(/^(CL|IF|CX)_/, ''))?.[1] === application;
  return application !== undefined && [...unseenObjects].some(isOfApplication);
}

/** As areg_mode_write or co1_type: its first part could name a type pool, and is a word in none of the code's own names. Makes an error a warning. */
export function couldBeOfForeignPool(name: string, ownNames: Iterable<string>): boolean {
  const pool = /^([A-Z][A-Z\d]{3,4}(?=_\w+_)|(?![LG][A-Z]\d|WA|IT)[A-Z]{2,4}\d{1,2})_./.exec(name)?.[1];
  return pool !== undefined && ![...ownNames].some((each) => each.includes(pool));
}

/** Personnel administration keeps hundreds of macros in table TRMAC. Spares an error. */
export function isSystemMacroByName(name: string): boolean {
  return /^(RP|PNP)[-_]./.test(name);
}

/** The values of a CDS enumeration are written as components of its name: a customer's, or one of SAP's. Spares an error. */
export function couldBeEnumeration(name: string): boolean {
  return /^([ZY/]|([A-Z]|[A-Z]{3,})_\w+_\w+_)/.test(name);
}
