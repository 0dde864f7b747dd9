// Files that belong to no object which is checked: settings, packages, objects of other types, and what abapGit cannot place.

import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf } from '../../common/errors.js';
import type { Finding, Target } from '../../common/model.js';
import { didYouMean } from '../../common/nearest.js';
import { child, childText, escapeXml } from '../../common/xml.js';
import { placeIn } from '../dictionary/xml-file.js';
import type { SourceObject } from '../workspace/catalog.js';
import { parseFileName, stemFor, TYPE_CODES } from '../workspace/file-names.js';
import type { FilePart } from '../workspace/file-part.js';
import type { Repository } from '../workspace/repository.js';
import { DOT_ABAPGIT } from '../workspace/repository.js';
import { ASX_TAGS, openEnvelope, valuesIn, wellFormed } from './envelope.js';
import { IMPORT } from './explanations.js';
import { FORMATS } from './formats.js';
import { ImportLog, startOf } from './import-log.js';
import { checkNodes } from './nodes.js';
import { toSet } from './xml-fixes.js';

const FOLDER_LOGICS = ['PREFIX', 'FULL', 'MIXED'];
const LONGEST_PACKAGE = 30;
/** Objects that are named like files. Older releases of abapGit wrote their periods as they are. */
const DOTTED_OBJECT = /\.(ia[a-z]{2}|w3[a-z]{2}|sicf|smim)\.xml$/i;

function logged(check: (log: ImportLog) => void, repository: Repository | undefined): Finding[] {
  const log = new ImportLog(repository ? 'imported' : 'loose');
  check(log);
  return log.findings;
}

export function settingsFindings(part: FilePart, repository: Repository): Finding[] {
  return logged((log) => {
    const root = wellFormed(part, log);
    const values = root && valuesIn(root, part);
    const data = values && child(values, 'DATA');
    if (!root) return;
    if (!data) {
      const text = `The settings must stand in ${ASX_TAGS}<DATA>, with no element around it.`;
      return log.error(placeIn(part, root), IMPORT.repository_settings, text);
    }
    const fail = (tag: string, text: string, meant?: string): void =>
      log.error(
        meant ? toSet(part, data, tag, escapeXml(meant)) : placeIn(part, data, tag),
        IMPORT.repository_settings,
        text,
      );
    const [folder, logic] = [childText(data, 'STARTING_FOLDER'), childText(data, 'FOLDER_LOGIC')];
    if (!childText(data, 'MASTER_LANGUAGE'))
      fail('', 'abapGit needs the main language, such as <MASTER_LANGUAGE>E</MASTER_LANGUAGE>.');
    // abapGit reads it only for subpackages, so it exports any value.
    if (logic && !FOLDER_LOGICS.includes(logic))
      log[isExported(repository) ? 'warning' : 'error'](
        placeIn(part, data, 'FOLDER_LOGIC'),
        IMPORT.repository_settings,
        `FOLDER_LOGIC is one of ${FOLDER_LOGICS.join(', ')}.`,
      );
    if (folder && folder !== repository.startingFolder)
      fail(
        'STARTING_FOLDER',
        `The starting folder has a slash at either end. Write ${repository.startingFolder}.`,
        repository.startingFolder,
      );
    else if (!existsSync(join(repository.root, folder))) {
      const text = `There is no folder ${folder}, so abapGit finds nothing to import.`;
      log.warning(placeIn(part, data, 'STARTING_FOLDER'), IMPORT.repository_settings, text);
    }
  }, repository);
}

/** The least that abapGit makes of a folder: the top package has a name of one letter or more. */
function packageNameOf(path: string, repository: Repository): string {
  const folders = repository.nameOf(path).slice(repository.startingFolder.length).split('/').slice(0, -1);
  const logic = repository.setting('FOLDER_LOGIC');
  return [...(logic === 'FULL' ? [] : ['…']), ...(/FULL|MIXED/.test(logic) ? folders.slice(-1) : folders)].join('_');
}

export function packageFindings(part: FilePart, repository: Repository | undefined): Finding[] {
  return logged((log) => {
    const [values, format] = [openEnvelope(part, 'DEVC', log), FORMATS.DEVC];
    if (values?.name === 'values' && format)
      checkNodes({ type: 'DEVC', name: '', format, part, values, isExported: false }, log);
    if (!repository) return;
    if (basename(part.path) !== 'package.devc.xml')
      log.error(
        startOf(part),
        IMPORT.file_name,
        'abapGit names a package after its folder. Rename the file to package.devc.xml.',
      );
    const name = packageNameOf(part.path, repository).toUpperCase();
    if (name.length > LONGEST_PACKAGE)
      log.error(
        startOf(part),
        IMPORT.file_name,
        `The package of this folder, ${name}, would be longer than ${LONGEST_PACKAGE} characters.`,
      );
  }, repository);
}

function checkJson(part: FilePart, log: ImportLog): void {
  try {
    JSON.parse(part.text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    log.error(startOf(part), IMPORT.xml_envelope, `The JSON is not well-formed: ${messageOf(error)}`);
  }
}

/** Of an object whose type has no check. */
export function skippedFindings(part: FilePart, repository: Repository): Finding[] {
  return logged((log) => {
    const file = parseFileName(part.path);
    if (file?.role === 'xml') openEnvelope(part, file.type, log);
    else if (file?.role === 'json') checkJson(part, log);
  }, repository);
}

/** Of a CDS type or scalar function, whose files are its source and a JSON. */
export function pairFindings({ files = [], repository }: SourceObject): Finding[] {
  const [first] = files;
  if (!first || !repository) return [];
  return logged((log) => {
    for (const ending of ['.acds', '.json']) {
      const name = basename(first.path).split('.', 2).join('.') + ending;
      const part = files.find(({ path }) => basename(path) === name);
      if (!part) log.error(startOf(first), IMPORT.file_missing, `abapGit needs the file ${name} too.`);
      else if (ending === '.json') checkJson(part, log);
    }
  }, repository);
}

/** abapGit begins its XML with a byte order mark, and hardly anybody else does. */
function isExported({ root }: Repository): boolean {
  return readFileSync(join(root, DOT_ABAPGIT))[0] === 0xef;
}

/** A file whose name tells no object. `target` is what it holds, if it is source. */
export function strayFindings(part: FilePart, repository: Repository, target?: Target): Finding[] {
  return logged((log) => {
    const lead = 'abapGit does not import a file of this name.';
    if (target) {
      const type = TYPE_CODES[target.kind];
      const format = FORMATS[type];
      const ending = type === 'TABL' ? 'xml, in XML' : format ? (format.sources?.[0] ?? 'xml') : 'acds';
      const text = `${lead} That of ${target.name} is ${stemFor(target.name)}.${type.toLowerCase()}.${ending}.`;
      // Beside real exports, and where the whole repository is imported, people keep examples and notes.
      const isMeant = repository.startingFolder !== '/' && !isExported(repository);
      log.refusal(startOf(part), IMPORT.file_name, type === 'FUGR' ? lead : text, isMeant);
    } else if (/<abapGit\b|<asx:abap\b/.test(part.text.slice(0, 1024)) && !DOTTED_OBJECT.test(part.path)) {
      const hint = didYouMean(
        basename(part.path).split('.')[1]?.toUpperCase() ?? '',
        Object.keys(FORMATS),
        (type) => `.${type.toLowerCase()}.xml`,
      );
      log.error(
        startOf(part),
        IMPORT.file_name,
        `${lead} It needs the form name.type.xml, with a type of four letters.${hint}`,
      );
    }
  }, repository);
}
