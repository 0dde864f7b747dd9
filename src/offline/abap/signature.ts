// A function module's parameters: ADT has them in the FUNCTION statement, abapGit in XML and in a comment.
import { childText, descendants, escapeXml, type XmlElement } from '../../common/xml.js';
import { tag, valuesXml } from '../dictionary/xml-file.js';
import { blanked, codeOnly } from './source/text.js';

interface Parameter {
  section: string;
  name: string;
  type: string;
  byValue: boolean;
}

export interface Signature {
  name: string;
  parameters: Parameter[];
  global?: boolean;
}

/** The XML elements of each section's list and of its rows. */
const SECTIONS = new Map([
  ['IMPORTING', ['IMPORT', 'RSIMP']],
  ['EXPORTING', ['EXPORT', 'RSEXP']],
  ['CHANGING', ['CHANGING', 'RSCHA']],
  ['TABLES', ['TABLES', 'RSTBL']],
]);
const SECTION = /\s*(IMPORTING|EXPORTING|CHANGING|TABLES|EXCEPTIONS|RAISING)(?=\s|$)/iy;
const TYPE = String.raw`(?:REF\s+TO\s+|(?:STANDARD|SORTED|HASHED|INDEX|ANY)\s+(?=TABLE\b))?[\w/=>~-]+`;
const PARAMETER = new RegExp(
  String.raw`\s*(?:(VALUE|REFERENCE|RESUMABLE)\(\s*!?([\w/]+)\s*\)|!?([\w/]+))(?:\s+(?:TYPE|LIKE|STRUCTURE)\s+(${TYPE}))?` +
    String.raw`(?:\s+DEFAULT\s+\S+|\s+OPTIONAL\b|\s+##\S+)*(?=\s|$)`,
  'iy',
);
const HEADER = /(?<=^|\.)(\s*FUNCTION\s+)([\w/]+)([^.]*)\./i;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Reads as far as the text is a signature. */
function readParameters(text: string): { parameters: Parameter[]; length: number } {
  const parameters: Parameter[] = [];
  let section: string | undefined;
  let length = 0;
  for (;;) {
    const heading = matchAt(SECTION, text, length);
    const match = heading ?? (section && matchAt(PARAMETER, text, length));
    if (!match) return { parameters, length };
    length += match[0].length;
    if (heading) section = heading[1]?.toUpperCase();
    else if (section && SECTIONS.has(section)) {
      const [, passing, wrapped, plain = '', type = ''] = match.map((group) => group?.toUpperCase());
      parameters.push({
        section,
        name: wrapped ?? plain,
        type: type.replace(/^REF\s+TO\s+/, ''),
        byValue: passing === 'VALUE',
      });
    }
  }
}

function commentedParameters(source: string): Parameter[] {
  const block = (source.match(/^\*".*/gm) ?? []).map((line) => line.slice(2)).filter((line) => /^\s/.test(line));
  return readParameters(codeOnly(block.join('\n'))).parameters;
}

export function storedSignature(xml: XmlElement | undefined, name: string): Signature | undefined {
  const items = xml ? descendants(xml, 'FUNCTIONS').flatMap(({ children }) => children) : [];
  const item = items.find((each) => childText(each, 'FUNCNAME').toUpperCase() === name);
  if (!item) return undefined;
  const parameters = [...SECTIONS].flatMap(([section, [, row = '']]) =>
    descendants(item, row).map((each) => ({
      section,
      name: childText(each, 'PARAMETER'),
      type: childText(each, 'TYP') || childText(each, 'DBFIELD') || childText(each, 'DBSTRUCT'),
      byValue: childText(each, 'REFERENCE') !== 'X',
    })),
  );
  return { name, parameters, global: childText(item, 'GLOBAL_FLAG') === 'X' };
}

export interface ModuleSource {
  signature: Signature;
  /** Without the parameters of ADT's form, which abaplint cannot parse. Every position stays. */
  text: string;
  nameOffset: number;
}

export function readModule(source: string, stored: Signature | undefined): ModuleSource | undefined {
  const header = HEADER.exec(codeOnly(source));
  if (!header) return undefined;
  const [, keyword = '', name = '', rest = ''] = header;
  const nameOffset = header.index + keyword.length;
  const start = nameOffset + name.length;
  const { parameters, length } = readParameters(rest);
  const text = source.slice(0, start) + blanked(source.slice(start, start + length)) + source.slice(start + length);
  const all = length > 0 ? parameters : [...(stored?.parameters ?? []), ...commentedParameters(source)];
  return { signature: { name: name.toUpperCase(), parameters: all, global: stored?.global }, text, nameOffset };
}

export function signaturesXml(signatures: Signature[]): string {
  const fields = ({ name, type, byValue }: Parameter): string =>
    tag('PARAMETER', escapeXml(name)) + tag('TYP', escapeXml(type)) + tag('REFERENCE', byValue ? '' : 'X');
  const items = signatures.map(({ name, parameters, global }) => {
    const lists = [...SECTIONS].map(([section, [list = '', row = '']]) => {
      const rows = parameters.filter((each) => each.section === section).map((each) => tag(row, fields(each)));
      return tag(list, rows.join(''));
    });
    return tag('item', tag('FUNCNAME', name) + tag('GLOBAL_FLAG', global ? 'X' : '') + lists.join(''));
  });
  return valuesXml(tag('FUNCTIONS', items.join('')));
}
