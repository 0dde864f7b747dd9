import { childText, type XmlElement } from '../../common/xml.js';
import { didYouMean } from '../diagnostics/findings.js';

export interface BuiltInType {
  type: string;
  length: number;
  decimals: number;
}

/** The longest that each type can be, for those whose length is chosen. Both DDL's and the XML's spellings. */
const LONGEST = new Map(
  Object.entries({
    CHAR: 30000,
    NUMC: 255,
    RAW: 32000,
    DEC: 31,
    CURR: 31,
    QUAN: 31,
    UNIT: 3,
    SSTRING: 1333,
    SSTR: 1333,
    LCHR: 32000,
    LRAW: 32000,
    VARC: 30000,
  }),
);
const OTHERS = (
  'ACCP CLNT CUKY DATN DATS TIMN TIMS FLTP INT1 INT2 INT4 INT8 LANG PREC STRING STRG RAWSTRING RSTR UTCLONG UTCL GEOM_EWKB GGM1 ' +
  'DECFLOAT16 DECFLOAT34 D16N D34N D16D D34D D16R D34R D16S D34S DF16_DEC DF34_DEC DF16_RAW DF34_RAW DF16_SCL DF34_SCL'
).split(' ');

export function builtInTypeOf(element: XmlElement): BuiltInType {
  const number = (tag: string): number => Number(childText(element, tag));
  return { type: childText(element, 'DATATYPE'), length: number('LENG'), decimals: number('DECIMALS') };
}

export function faultOf({ type, length, decimals }: BuiltInType): string | undefined {
  const longest = LONGEST.get(type);
  if (type === '') return 'The data type is missing.';
  if (longest === undefined) {
    return OTHERS.includes(type)
      ? undefined
      : `${type} is not a built-in type.${didYouMean(type, [...LONGEST.keys(), ...OTHERS])}`;
  }
  if (!(length >= 1 && length <= longest)) return `Type ${type} needs a length from 1 to ${longest}.`;
  return decimals > length ? `Type ${type} cannot have more decimals than digits.` : undefined;
}
