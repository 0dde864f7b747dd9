// What the XML says of an object, against its source and against what activation demands.
import { child, childText, escapeXml, type XmlElement } from '../../common/xml.js';
import { placeIn } from '../dictionary/xml-file.js';
import { codeOnly, placeAt } from '../parsing/text.js';
import { type Language, NEWEST } from '../release.js';
import type { SourceObject } from '../workspace/catalog.js';
import { IMPORT } from './explanations.js';
import { categoryOf, hasTests, sourceTypeOf } from './implied.js';
import type { ImportLog } from './import-log.js';
import { type Document, elementsAt } from './nodes.js';
import { elementsOf, toHold, toSet } from './xml-fixes.js';

interface Subject extends Document {
  header: XmlElement;
  sources: SourceObject['sources'];
  language: Language;
}

type Check = (subject: Subject, log: ImportLog) => void;

const STRICT_SQL = /(?<=^|\.)\s*(?:SELECT|WITH|UPDATE|MODIFY|INSERT|DELETE|OPEN\s+CURSOR)\s[^.@]*@[\w<(]/i;
const LABELS: [label: string, lengthTag: string, longest: number][] = [
  ['REPTEXT', 'HEADLEN', 55],
  ['SCRTEXT_S', 'SCRLEN1', 10],
  ['SCRTEXT_M', 'SCRLEN2', 20],
  ['SCRTEXT_L', 'SCRLEN3', 40],
];

const fixedPoint: Check = ({ part, header, sources, isExported }, log) => {
  if (childText(header, 'FIXPT') || log.standing === 'loose') return;
  for (const source of [...sources.values()].filter(({ text }) => text.includes('@'))) {
    const found = STRICT_SQL.exec(codeOnly(source.text));
    if (!found) continue;
    const { line } = placeAt(source.text, found.index + found[0].length);
    const text = `ABAP SQL with @, as in line ${line} of ${source.file}, needs fixed point arithmetic. Add <FIXPT>X</FIXPT>.`;
    // SAP's own generators leave the attribute out of classes that hold such SQL.
    return log[isExported ? 'warning' : 'error'](toSet(part, header, 'FIXPT', 'X'), IMPORT.program_attribute, text);
  }
};

const unicode: Check = ({ part, header, language, isExported }, log) => {
  const { release, isAssumed, isCloud } = language;
  if (childText(header, 'UCCHECK') || release < 750) return;
  const at = toSet(part, header, 'UCCHECK', 'X', !isExported);
  const text = 'From 7.50 on, SAP compiles only programs with Unicode checks. Add <UCCHECK>X</UCCHECK>.';
  // A program from a system keeps its language in RLOAD, and may well be meant for an old release.
  if (isCloud || (release < NEWEST.release && !isAssumed) || !(isExported || child(header, 'RLOAD')))
    log.refusal(at, IMPORT.program_attribute, text);
};

const mainProgram: Check = (subject, log) => {
  if (childText(subject.header, 'SUBC') === 'I') return;
  fixedPoint(subject, log);
  unicode(subject, log);
};

const unitTests: Check = ({ part, header, sources }, log) => {
  const text = 'abapGit leaves the test classes out unless the XML says <WITH_UNIT_TESTS>X</WITH_UNIT_TESTS>.';
  if (hasTests(sources) && !childText(header, 'WITH_UNIT_TESTS'))
    log.loss(toSet(part, header, 'WITH_UNIT_TESTS', 'X'), IMPORT.class_attribute, text);
};

const category: Check = ({ part, header, sources, isExported }, log) => {
  const wanted = categoryOf(sources);
  if (!wanted || childText(header, 'CATEGORY') === wanted.values.CATEGORY) return;
  const elements = elementsOf(wanted.values);
  const at = toHold(part, header, 'CATEGORY', elements, !isExported);
  log.loss(at, IMPORT.class_attribute, `${wanted.noun} has ${elements.join(' and ')}.`);
};

const sourceType: Check = ({ part, header, sources }, log) => {
  const [wanted, stated] = [sourceTypeOf(sources), childText(header, 'SOURCE_TYPE')];
  if (wanted && stated && stated !== wanted)
    log.loss(
      toSet(part, header, 'SOURCE_TYPE', wanted),
      IMPORT.xml_value,
      `The SOURCE_TYPE of this kind of entity is ${wanted}, not ${stated}.`,
    );
};

const labels: Check = ({ part, header, isExported }, log) => {
  if (childText(header, 'DOMNAME') && !childText(header, 'REFKIND'))
    log.loss(
      toHold(part, header, 'DOMNAME', elementsOf({ REFKIND: 'D' })),
      IMPORT.xml_value,
      'A data element with a domain has <REFKIND>D</REFKIND>.',
    );
  for (const [label, lengthTag, longest] of LABELS) {
    const { length } = childText(header, label);
    const stated = Number(childText(header, lengthTag));
    // A label that is longer than its field is cut off first.
    if (!(Math.min(length, longest) > stated)) continue;
    const text = `${label} has ${length} characters, but its length ${lengthTag} is ${stated || 'missing'}. Write <${lengthTag}>${longest}</${lengthTag}>.`;
    const at = toHold(part, header, label, elementsOf({ [lengthTag]: `${longest}` }));
    // Public exports hold labels that are longer than a stated length.
    log.refusal(at, IMPORT.label_length, text, !(isExported && stated));
  }
};

const tableSettings: Check = ({ part, header, values, isExported }, log) => {
  if (childText(header, 'TABCLASS') !== 'TRANSP' || log.standing !== 'imported') return;
  // The values are the usual ones, and not the only ones.
  const lacks = (node: XmlElement, element: string, text: string): void => {
    const at = { ...toHold(part, node, '', [element], false), ...placeIn(part, header) };
    log.refusal(at, IMPORT.table_settings, `A database table needs ${text} ${element}.`, !isExported);
  };
  if (!childText(header, 'CONTFLAG')) lacks(header, '<CONTFLAG>A</CONTFLAG>', 'a delivery class, such as');
  if (child(values, 'DD09L') || childText(header, 'IS_GTT')) return;
  const name = escapeXml(childText(header, 'TABNAME'));
  lacks(
    values,
    `<DD09L><TABNAME>${name}</TABNAME><AS4LOCAL>A</AS4LOCAL><TABKAT>0</TABKAT><TABART>APPL0</TABART><BUFALLOW>N</BUFALLOW></DD09L>`,
    'technical settings. Behind DD02V, add',
  );
};

const messages: Check = ({ part, values, name }, log) => {
  for (const row of elementsAt(values, 'T100/*')) {
    const [owner, number] = [childText(row, 'ARBGB'), childText(row, 'MSGNR')];
    if (owner && owner !== name)
      log.loss(
        toSet(part, row, 'ARBGB', name),
        IMPORT.xml_value,
        `This message would go into ${owner}. Write ${name}.`,
      );
    if (/^\d\d?$/.test(number))
      log.loss(
        toSet(part, row, 'MSGNR', number.padStart(3, '0')),
        IMPORT.xml_value,
        `MSGNR has three digits. Write ${number.padStart(3, '0')}.`,
      );
  }
};

const CHECKS: Record<string, Check[]> = {
  CLAS: [fixedPoint, unitTests, category],
  DDLS: [sourceType],
  DTEL: [labels],
  MSAG: [messages],
  PROG: [mainProgram],
  TABL: [tableSettings],
};

export function checkAttributes(
  document: Document,
  sources: Subject['sources'],
  language: Language,
  log: ImportLog,
): void {
  const header = child(document.values, document.format.name?.split('/')[0] ?? '');
  if (header) for (const check of CHECKS[document.type] ?? []) check({ ...document, header, sources, language }, log);
}
