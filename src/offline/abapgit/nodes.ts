// Holds an XML file to its format. abapGit reads it with CALL TRANSFORMATION id and accept_data_loss,
// which passes over unknown nodes, cuts long values off, and fails on letters in a number.
import { didYouMean } from '../../common/nearest.js';
import { child, escapeXml, type XmlElement } from '../../common/xml.js';
import { DICTIONARY } from '../dictionary/explanations.js';
import { placeIn } from '../dictionary/xml-file.js';
import { xmlSpelling } from '../model/dictionary-types.js';
import { certainIf, replacement } from '../parsing/mends.js';
import type { Part, Span } from '../parsing/token.js';
import { IMPORT } from './explanations.js';
import type { Format } from './formats.js';
import type { ImportLog } from './import-log.js';
import { minimalValues } from './minimal-xml.js';
import { toHold, toRewrite, toSet } from './xml-fixes.js';

export interface Document {
  type: string;
  name: string;
  format: Format;
  part: Part;
  values: XmlElement;
  /** abapGit starts what it writes with a byte order mark. What such a file lacks, a system did without. */
  isExported: boolean;
  /** What a new file would hold, where that is known. */
  least?(): string | undefined;
}

interface Field {
  need?: string;
  form?: string;
  choices?: string[];
}

const OF_ANY_TYPE = /^(LONGTEXTS|I18N_|LXE_TEXTS)/;
const parsed = new Map<string, Map<string, Field>>();

function fieldsOf(list: string): Map<string, Field> {
  const known = parsed.get(list);
  if (known) return known;
  const fields = new Map<string, Field>();
  for (const [, need, tag = '', form, choices] of list.matchAll(/([!+])?(\w+)(?::(\w+)|=(\S+))?/g))
    fields.set(tag, { need, form, choices: choices?.split('|') });
  parsed.set(list, fields);
  return fields;
}

export function elementsAt(values: XmlElement, path: string): XmlElement[] {
  const step = (parents: XmlElement[], tag: string): XmlElement[] =>
    parents.flatMap(({ children }) => children.filter(({ name }) => tag === '*' || name === tag));
  return path.split('/').filter(Boolean).reduce(step, [values]);
}

function elementIn(xml: string | undefined, tag: string): string[] {
  return new RegExp(`<${tag}>.*</${tag}>`).exec(xml ?? '') ?? [];
}

function sampleOf({ type, name }: Document, tag: string, { choices }: Field): string {
  const [stated] = elementIn(minimalValues(type, { name, text: '…' }), tag);
  return stated ?? `<${tag}>${choices?.join(' or ') ?? '…'}</${tag}>`;
}

function checkValue(
  tag: string,
  value: string,
  { form, choices }: Field,
  at: (meant?: string) => Span,
  log: ImportLog,
): void {
  const refuse = (demand: string, meant?: string): void =>
    log.refusal(at(meant), IMPORT.xml_value, `${tag} ${demand}, not "${value}".`);
  if (choices && !choices.includes(value)) refuse(`is ${choices.length > 1 ? 'one of ' : ''}${choices.join(', ')}`);
  else if (form === 'n' && !/^\d+$/.test(value)) refuse('holds digits');
  else if (form === 'iso' && value.length !== 2) refuse('has two letters, such as EN');
  else if (form === 'type' && !value.startsWith(xmlSpelling(value)))
    refuse(`has four letters, here ${xmlSpelling(value)}`, xmlSpelling(value));
  else if (value.length > Number(form))
    log.warning(at(), DICTIONARY.text_too_long, `${tag} is longer than ${form} character(s), so abapGit cuts it off.`);
}

function checkNode(document: Document, node: XmlElement, list: string, log: ImportLog): void {
  const { part, values, isExported, format } = document;
  const fields = fieldsOf(list);
  const isKnown = ({ name }: XmlElement): boolean => fields.has(name) || (node === values && OF_ANY_TYPE.test(name));
  const unknown = list.endsWith('…') ? [] : node.children.filter((each) => !isKnown(each));
  for (const [tag, field] of fields) {
    const element = child(node, tag);
    const value = element?.text.trim();
    const at = (meant?: string): Span => (meant ? toSet(part, node, tag, meant) : placeIn(part, node, tag));
    if (value) checkValue(tag, value, field, at, log);
    if (value || element?.children.length || !field.need) continue;
    const sample = sampleOf(document, tag, field);
    const guessed = node === values && !element ? unknown.shift() : undefined;
    if (guessed) {
      const text = `abapGit reads this ${format.noun} from the node <${tag}>, and passes over <${guessed.name}>. Write ${sample}.`;
      log.error(toRewrite(placeIn(part, guessed), document.type, document.least?.()), IMPORT.xml_node_missing, text);
      continue;
    }
    const text = `${node === values ? 'The file' : `<${node.name}>`} needs ${sample}.`;
    // The value may stand under a misspelt name.
    const place = toHold(part, node, tag, elementIn(document.least?.(), tag), !isExported && unknown.length === 0);
    log.refusal(place, IMPORT.xml_node_missing, text, !isExported && field.need === '!');
  }
  for (const each of unknown) {
    const hint = didYouMean(each.name.toUpperCase(), fields.keys());
    log.loss(placeIn(part, each), IMPORT.xml_node_unknown, `abapGit passes over <${each.name}> here.${hint}`);
  }
}

function checkName({ format, values, part, name }: Document, log: ImportLog): void {
  const [element] = format.name ? elementsAt(values, format.name) : [];
  const stated = element?.text.trim();
  if (!element || !stated || stated === name) return;
  // Where there is no source, the name of the file may be the wrong one.
  const isCertain = stated.toUpperCase() === name || format.sources !== undefined;
  const field = placeIn(part, element);
  const at = { ...field, mend: certainIf(isCertain, `Write ${name}`, replacement(field, escapeXml(name))) };
  if (stated.toUpperCase() === name) log.loss(at, IMPORT.xml_value, `SAP keeps names in upper case. Write ${name}.`);
  else log.error(at, DICTIONARY.name_differs, `The XML is of ${stated}, not of ${name}.`);
}

export function checkNodes(document: Document, log: ImportLog): void {
  for (const [path, list] of Object.entries(document.format.nodes))
    for (const node of elementsAt(document.values, path)) checkNode(document, node, list, log);
  checkName(document, log);
}
