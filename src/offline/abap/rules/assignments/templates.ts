// The format options of string templates: ABAPCOMPUTE_STRING_FORMAT_OPTIONS.

import { isAmong, isCharacterLike, isComputable, NUMERIC } from '../../../model/types/families.js';
import type { Base, Type } from '../../../model/types/type.js';
import { didYouMean } from '../../../parsing/text.js';
import { isDataObject, type Template, typeOf } from '../../syntax/nodes.js';
import { FORMAT_KEYWORDS } from '../../walk/operations.js';
import { defineRule, type RuleContext } from '../rule.js';
import { alternatives, described } from '../wording.js';

type Embedded = Template['embedded'][number];
type Option = Embedded['options'][number];

const NUMBERS: [Base[], string] = [NUMERIC, 'a number'];
const STAMPS: [Base[], string] = [['p', 'utclong'], 'a time stamp'];
const NEEDS = new Map<string, [Base[], string]>(
  Object.entries({
    SIGN: NUMBERS,
    EXPONENT: NUMBERS,
    ZERO: NUMBERS,
    STYLE: NUMBERS,
    CURRENCY: NUMBERS,
    NUMBER: NUMBERS,
    DECIMALS: [[...NUMERIC, 'utclong'], 'a number'],
    ALPHA: [['c', 'n', 'string'], 'c, n or string'],
    DATE: [['d'], 'a date'],
    TIME: [['t'], 'a time'],
    TIMESTAMP: STAMPS,
    TIMEZONE: STAMPS,
  }),
);
const OPTIONS = [...new Set(['WIDTH', 'PAD', 'COUNTRY', ...FORMAT_KEYWORDS.keys(), ...NEEDS.keys()])];
const RIVALS = new Map([
  ['CURRENCY', ['DECIMALS', 'STYLE']],
  ['STYLE', ['SIGN']],
  ['ALPHA', OPTIONS.filter((each) => !/^(ALPHA|WIDTH|CASE)$/.test(each))],
  ['XSD', OPTIONS.filter((each) => !/^(XSD|WIDTH|ALIGN|PAD|CASE|ZERO)$/.test(each))],
  ['COUNTRY', ['NUMBER', 'DATE', 'TIME', 'TIMESTAMP']],
  ...['TIMESTAMP', 'TIMEZONE'].map((stamp): [string, string[]] => [
    stamp,
    ['SIGN', 'EXPONENT', 'ZERO', 'STYLE', 'CURRENCY', 'NUMBER'],
  ]),
]);

function mayBeStamp(type: Type): boolean {
  return type.kind !== 'elementary' || !type.length || /^(8\.0|11\.7)$|NaN/.test(`${type.length}.${type.decimals}`);
}

function checkOption(option: Option, { value: subject, options }: Embedded, { report }: RuleContext): void {
  const { name, value } = option;
  const keywords = FORMAT_KEYWORDS.get(name.upper);
  const [bases, noun] = NEEDS.get(name.upper) ?? [];
  const style = name.upper === 'STYLE' && value.kind === 'name' ? value.name.upper : 'SCIENTIFIC';
  const unfit = [...(style === 'SCIENTIFIC' ? [] : ['EXPONENT']), ...(style.startsWith('SCALE') ? ['DECIMALS'] : [])];
  const rival = options.find((other) => [...(RIVALS.get(name.upper) ?? []), ...unfit].includes(other.name.upper));
  const fits =
    /^(PAD|CURRENCY|COUNTRY|TIMEZONE)$/.test(name.upper) && value.kind !== 'call' ? isCharacterLike : isComputable;
  const isKeyword = value.kind === 'name' && keywords?.includes(value.name.upper);
  if (!OPTIONS.includes(name.upper))
    report(name, `There is no format option ${name.upper}.${didYouMean(name.upper, OPTIONS)}`);
  else if (options.find((other) => other.name.upper === name.upper) !== option)
    report(name, `The format option ${name.upper} is given twice.`);
  else if (keywords && !isKeyword && value.kind !== 'dynamic' && isDataObject(value))
    report(value.at, `${name.upper} takes ${alternatives(keywords)}, or a variable in parentheses.`);
  else if (bases && isAmong(typeOf(subject), bases) === false)
    report(name, `The format option ${name.upper} needs ${noun}, not ${described(subject)}.`);
  else if (bases === STAMPS[0] && !mayBeStamp(typeOf(subject)))
    report(name, `${name.upper} needs a TIMESTAMP, TIMESTAMPL or utclong, not ${described(subject)}.`);
  else if (fits(typeOf(value.kind === 'dynamic' ? value.name : value)) === false)
    report(value.at, `${name.upper} cannot take ${described(value)}.`);
  else if (rival) report(name, `The format options ${name.upper} and ${rival.name.upper} exclude each other.`);
}

export const formatOptions = defineRule({
  name: 'format_option',
  summary: 'A format option fits the type of the embedded value and the other options.',
  wrong: 'DATA(text) = |{ sy-datum TIME = ISO }|.',
  right: 'DATA(text) = |{ sy-datum DATE = ISO }|.',
  on: ['template'],
  check({ embedded }, context) {
    for (const each of embedded) for (const option of each.options) checkOption(option, each, context);
  },
});
