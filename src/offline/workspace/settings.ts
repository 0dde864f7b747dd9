// The language settings of a workspace's abaplint.json. Its rules of style are not ours, and its dependencies are never fetched.
import { CheckError, messageOf } from '../../common/errors.js';
import { type Language, languageOf, NEWEST } from '../release.js';
import { readRootFile } from './folders.js';
import type { Job } from './job.js';
import { type ReleaseStates, readReleaseStates } from './release-states.js';

export interface AbapSettings {
  language: Language;
  /** Names that the workspace vouches for. */
  constants: string[];
  macros: string[];
  releaseStates?: ReleaseStates;
  /** Regular expressions for the names that must be in the workspace, and for the files that are not held to that. */
  own?: { names: string; exempt: string[] };
}

interface Stated {
  version?: string | { release?: string; language?: string };
  globalConstants?: string[];
  globalMacros?: string[];
  errorNamespace?: string;
}

interface AbaplintFile {
  global?: { exclude?: unknown[]; noIssues?: unknown[] };
  dependencies?: { url?: string }[];
  rules?: Record<string, boolean | { exclude?: unknown[] } | undefined>;
  syntax?: Stated;
}

const FILE_NAMES = ['abaplint.json', 'abaplint.jsonc', 'abaplint.json5'];
const STUBS_OF_SAP = /\/(abaplint\/deps|open-abap\/|abapedia\/)/;
const PIECE = /"(?:[^"\\\n]|\\.)*"|'((?:[^'\\\n]|\\.)*)'|\/\/.*|\/\*[\s\S]*?\*\/|([A-Za-z_$][\w$]*)(?=\s*:)/g;

/** The file may have JSON5's comments, quotes, bare keys and trailing commas. */
function parseLoosely(text: string): AbaplintFile | null {
  const plain = text.replace(PIECE, (piece, single?: string, key?: string) =>
    piece[0] === '"' ? piece : piece[0] === '/' ? ' ' : JSON.stringify(single ?? key),
  );
  return JSON.parse(plain.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, '$1'));
}

function fromAbaplint<T>(workspace: string, take: (file: AbaplintFile) => T): T | undefined {
  for (const name of FILE_NAMES) {
    const text = readRootFile(workspace, name);
    if (text === undefined) continue;
    try {
      return take(parseLoosely(text) ?? {});
    } catch (error) {
      throw new CheckError('config', `The workspace's ${name} cannot be used: ${messageOf(error)}`);
    }
  }
  return undefined;
}

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

/** The setting is often copied without thought. It counts where abaplint enforces it, and no other project is drawn on. */
function ownNames({ global, dependencies = [], syntax, rules }: AbaplintFile): AbapSettings['own'] {
  const enforcing = [rules?.check_syntax, rules?.unknown_types];
  const names = syntax?.errorNamespace;
  const isAlone = Array.isArray(dependencies) && dependencies.every((each) => STUBS_OF_SAP.test(each?.url ?? ''));
  if (typeof names !== 'string' || !names || !enforcing.every(Boolean) || !isAlone) return undefined;
  const exempt = [global?.noIssues, ...enforcing.map((rule) => (typeof rule === 'object' ? rule.exclude : []))];
  const own = { names, exempt: exempt.flatMap((each) => each ?? []).map(String) };
  return [names, ...own.exempt].every(isPattern) ? own : undefined;
}

/** Whether abaplint.json says that this name, as `file` uses it, is one of the workspace's own. */
export function isOwnName({ own }: AbapSettings, name: string, file = ''): boolean {
  const matches = (pattern: string, text: string): boolean => new RegExp(pattern, 'i').test(text);
  // A pattern such as "." takes in SAP's names too, which stubs are to supply.
  const namespace = /^\/\w+\//.exec(name)?.[0];
  if (!own || !(namespace ? own.names.replaceAll('\\', '').toUpperCase().includes(namespace) : /^[ZY]/.test(name)))
    return false;
  return matches(own.names, name) && !own.exempt.some((pattern) => matches(pattern, `/${file}`));
}

function languageSettings(
  file: AbaplintFile,
  isChosen: boolean,
): Omit<AbapSettings, 'language'> & { language: Partial<Language> } {
  const { syntax, rules } = file;
  const { version, globalConstants = [], globalMacros = [] } = syntax ?? {};
  const stated = typeof version === 'object' ? version : { release: version };
  // A release that we do not know must not stop a check for another one.
  const release = isChosen && !/^cloud$/i.test(stated.release ?? '') ? undefined : stated.release;
  return {
    language: { ...languageOf({ ...stated, release }), isUnenforced: !isChosen && rules && !rules.parser_error },
    constants: globalConstants.map((name) => name.toUpperCase()),
    macros: globalMacros.map((name) => name.toUpperCase()),
    own: ownNames(file),
  };
}

/** Regular expressions for the paths of files, as in /src/zcl_a.clas.abap. A file that cannot be read has none. */
export function abaplintExclusions(workspace: string): string[] {
  try {
    return fromAbaplint(workspace, ({ global }) => global?.exclude?.map(String)) ?? [];
  } catch {
    // The engine reports it with each object.
    return [];
  }
}

export function abapSettings({ workspace, language: chosen, releasedApis }: Job): AbapSettings {
  const isChosen = chosen.release !== undefined;
  const {
    language,
    constants = [],
    macros = [],
    own,
  } = (workspace && fromAbaplint(workspace, (file) => languageSettings(file, isChosen))) || {};
  return {
    language: { ...NEWEST, ...language, ...chosen, isAssumed: !isChosen, isCloudAssumed: chosen.isCloud === undefined },
    constants,
    macros,
    own,
    releaseStates: releasedApis ? readReleaseStates(releasedApis) : undefined,
  };
}
