// The files of one object, as abapGit's import meets them.
import { basename, dirname } from 'node:path';
import type { Finding } from '../../common/model.js';
import { childText } from '../../common/xml.js';
import { GENERAL } from '../diagnostics/explanations.js';
import { placeIn } from '../dictionary/xml-file.js';
import { hasStatement } from '../parsing/text.js';
import type { Part } from '../parsing/token.js';
import type { Language } from '../release.js';
import type { SourceObject } from '../workspace/catalog.js';
import { groupProgram, objectNameOf, stemFor } from '../workspace/file-names.js';
import { type FilePart, isExported } from '../workspace/file-part.js';
import { checkAttributes } from './attributes.js';
import { openEnvelope, wellFormed } from './envelope.js';
import { IMPORT } from './explanations.js';
import { FORMATS, type Format } from './formats.js';
import { ImportLog, startOf } from './import-log.js';
import { abapGitFile, minimalValues, rootTag } from './minimal-xml.js';
import { checkNodes, type Document, elementsAt } from './nodes.js';
import { pairFindings } from './other-files.js';
import { checkEncoding, checkSource } from './sources.js';
import { leastValues, toCreate, toRewrite } from './xml-fixes.js';

const TRANSLATION = /^i18n\./;
const TYPE_DEFINITION = /^\s*define\s+type\s/im;

/** What follows `name.type.` in a file's name. */
function endingOf({ path }: FilePart): string {
  return basename(path).toLowerCase().split('.').slice(2).join('.');
}

class ObjectFiles {
  readonly log: ImportLog;
  private readonly object: SourceObject;
  private readonly format: Format;
  private readonly language: Language;
  private readonly files: Map<string, FilePart>;
  private readonly stem: string;

  constructor(object: SourceObject, format: Format, language: Language) {
    this.object = object;
    this.format = format;
    this.language = language;
    this.files = new Map(object.files?.map((file) => [endingOf(file), file]));
    this.stem = `${stemFor(object.name)}.${object.type.toLowerCase()}`;
    this.log = new ImportLog(object.repository ? 'imported' : 'loose');
  }

  check(): void {
    const { object, log } = this;
    const document = this.read('xml', object.type, object.name);
    if (document) checkAttributes(document, object.sources, this.language, log);
    for (const file of this.files.values()) if ([...object.sources.values()].includes(file)) checkSource(file, log);
    if (!object.repository) return;
    this.checkNames();
    this.checkPresence();
    if (document && object.type === 'FUGR') this.checkGroup(document);
  }

  private read(ending: string, type: string, name: string): Document | undefined {
    const [part, format] = [this.files.get(ending), FORMATS[type]];
    const least = (): string | undefined => (ending === 'xml' ? leastValues(this.object) : undefined);
    const values = part && openEnvelope(part, this.object.type, this.log, least);
    if (!values || !format) return undefined;
    checkEncoding(part, this.log);
    if (values.name === 'abap') {
      const text = `The file says nothing of ${name}, as when abapGit exports an object that is not active. It cannot create one from that.`;
      return void this.log.refusal(
        toRewrite(placeIn(part, values), type, least()),
        IMPORT.xml_node_missing,
        text,
        !isExported(part),
      );
    }
    const document = { type, name, format, part, values, least, isExported: isExported(part) };
    checkNodes(document, this.log);
    return document;
  }

  private checkNames(): void {
    const { object, format, log, stem } = this;
    const known = ['xml', ...(format.sources ?? [])];
    for (const [ending, file] of this.files) {
      const at = startOf({ text: '', file: file.file });
      const isKnown = known.includes(ending) || format.further?.test(ending) || TRANSLATION.test(ending);
      const [fileName, wanted] = [basename(file.path), `${stem}.${ending}`];
      if (!isKnown && ending !== 'json') {
        const text = `abapGit passes over this file. Those of the ${format.noun} end in ${known.map((each) => `.${each}`).join(', ')}.`;
        log.loss(at, IMPORT.file_name, text);
      } else if (fileName !== wanted && !/\.(json|properties)$/.test(fileName) && !this.files.has('json'))
        log.refusal(at, IMPORT.file_name, `abapGit looks for this file under the name ${wanted}. Rename it.`);
    }
    const [first] = this.files.values();
    if (first && object.name.length > (format.longestName ?? Infinity)) {
      const text = `The name ${object.name} is longer than ${format.longestName} characters, the most for this type.`;
      log.refusal(startOf(first), GENERAL.name_too_long, text);
    }
  }

  private checkPresence(): void {
    const { object, format, log, stem, files } = this;
    const { type, name, xml, sources } = object;
    const first = sources.get('main') ?? xml ?? [...files.values()][0];
    if (!first) return;
    const isCdsType = type === 'DDLS' && TYPE_DEFINITION.test(first.text);
    if (!xml) {
      const values = leastValues(object);
      const isMeant = sources.has('main') && !object.json && !isCdsType;
      const at = values ? toCreate(startOf(first), `${stem}.xml`, abapGitFile(type, values), isMeant) : startOf(first);
      const advice = values ? ` Under ${rootTag(type)}, asx:abap and asx:values it holds ${values}.` : '';
      // Some versions of abapGit read some types from JSON.
      log.refusal(at, IMPORT.file_missing, `abapGit needs the file ${stem}.xml too.${advice}`, !object.json);
    }
    const [needed] = format.sources ?? [];
    const isInXml = (): boolean => xml?.text.includes('<SOURCE>') === true;
    const isToldElsewhere = !sources.has('main') && /CLAS|INTF/.test(type);
    if (needed && !files.has(needed) && !isToldElsewhere && !isInXml())
      log.refusal(
        startOf(first),
        IMPORT.file_missing,
        `abapGit needs the file ${stem}.${needed} too.`,
        !isExported(files.get('xml')),
      );
    if (isCdsType) {
      const own = `${stemFor(name)}.drty`;
      log.refusal(
        startOf(first),
        IMPORT.file_name,
        `A CDS type is no data definition. Its files are ${own}.acds and ${own}.json.`,
      );
    }
  }

  /** abapGit imports the includes and modules that the XML lists, and no others. */
  private checkGroup({ part, values, isExported }: Document): void {
    const { object, log, stem, files } = this;
    const includes = elementsAt(values, 'INCLUDES/*').map((row) => ({
      row,
      name: row.text.trim(),
      endings: ['abap', 'xml'],
    }));
    const modules = elementsAt(values, 'FUNCTIONS/*').map((row) => ({
      row,
      name: childText(row, 'FUNCNAME'),
      endings: ['abap'],
    }));
    const listed = [...includes, ...modules].filter(({ name }) => name !== '' && !/^.{30}XTI$/.test(name));
    for (const { row, name, endings } of listed)
      for (const ending of endings.filter((each) => !files.has(`${stemFor(name)}.${each}`))) {
        const [at, file] = [placeIn(part, row, 'FUNCNAME'), `${stem}.${stemFor(name)}.${ending}`];
        const isMain = name === groupProgram('SAPL', object.name);
        const xml = abapGitFile('FUGR', minimalValues('PROG', { name }, { SUBC: isMain ? 'F' : 'I' }) ?? '');
        const hasSource = files.has(`${stemFor(name)}.abap`);
        const text = `abapGit needs the file ${file} too.`;
        log.refusal(hasSource ? toCreate(at, file, xml, !isExported) : at, IMPORT.file_missing, text, !isExported);
      }
    for (const { name } of includes) {
      const document = this.read(`${stemFor(name)}.xml`, 'PROG', name.toUpperCase());
      if (document && name === groupProgram('SAPL', object.name))
        checkAttributes(document, object.sources, this.language, log);
    }
    for (const [name, source] of object.sources) {
      if (listed.some((each) => objectNameOf(each.name) === name) || !hasStatement(source)) continue;
      const list = /^\s*FUNCTION\s/im.test(source.text) ? 'FUNCTIONS' : 'INCLUDES';
      log.loss(
        startOf(source),
        IMPORT.file_name,
        `abapGit leaves ${name} out, because <${list}> in ${stem}.xml does not list it.`,
      );
    }
  }
}

function copyFindings(copies: SourceObject[]): Finding[] {
  const log = new ImportLog('imported');
  const first = new Map<unknown, FilePart>();
  for (const { repository, files = [] } of copies) {
    for (const file of repository ? files : []) {
      const earlier = first.get(repository?.root) ?? file;
      first.set(repository?.root, earlier);
      if (dirname(earlier.path) === dirname(file.path)) continue;
      const text = `This object also has files in another folder, such as ${earlier.file}. Keep it in one.`;
      log.loss(startOf({ text: '', file: file.file }), IMPORT.file_name, text);
      return log.findings;
    }
  }
  return log.findings;
}

/** What abapGit passes over need only be readable. */
function ignoredFindings(xml: Part | undefined): Finding[] {
  const log = new ImportLog('loose');
  if (xml) wellFormed(xml, log);
  return log.findings;
}

/** `copies` are the object's in the folders of one workspace. */
export function importFindings(copies: SourceObject[], language: Language): Finding[] {
  const ofCopy = (object: SourceObject): Finding[] => {
    const format = FORMATS[object.type];
    if (object.isIgnored) return ignoredFindings(object.xml);
    if (!format) return pairFindings(object);
    const files = new ObjectFiles(object, format, language);
    files.check();
    return files.log.findings;
  };
  return [...copies.flatMap(ofCopy), ...copyFindings(copies)];
}
