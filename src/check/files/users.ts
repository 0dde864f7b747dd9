// Who uses an object, judged by the words in the files of a workspace.
import type { Target } from '../../common/model.js';
import { filesBelow, identifyFile, readSource, UNREADABLE } from '../../offline/workspace/index.js';
import { withoutComments, wordsOf } from '../abap-text.js';
import { isPulled } from '../definitions/pulled-folder.js';
import { typeOf } from '../object-types.js';
import { type LocalOptions, ownerOf } from './local-objects.js';

export interface ObjectFile {
  path: string;
  target: Target;
}

interface Use {
  file: ObjectFile;
  /** It stands in a declaration, through which others reach it without naming it. */
  isPassedOn: boolean;
}

const BODY = /^\s*(?:PRIVATE\s+SECTION|CLASS\s+\S+\s+IMPLEMENTATION)\b/im;

export function objectFilesIn(workspace: string): ObjectFile[] {
  return filesBelow(workspace, UNREADABLE).flatMap((path) => {
    const file = identifyFile(path);
    return file && 'target' in file && !isPulled(path) ? { path, target: file.target } : [];
  });
}

function declarationsIn(text: string, { kind, include }: Target): string {
  if (kind !== 'class') return text;
  return include === 'main' ? text.slice(0, BODY.exec(text)?.index) : '';
}

function textOf(path: string, options: LocalOptions): string {
  try {
    const { text } = readSource(path, options);
    return /\.abap$/i.test(path) ? withoutComments(text) : text;
  } catch {
    return '';
  }
}

/** A file of each object that names one of `names`, or names an object whose declarations lead to one. */
export function usersOf(names: string[], files: ObjectFile[], options: LocalOptions): ObjectFile[] {
  const uses = new Map<string, Use[]>([...names, ...files.map(({ target }) => target.name)].map((name) => [name, []]));
  for (const file of files) {
    if (file.target.kind === 'package' || typeOf(file.target.kind).needsSap) continue;
    const text = textOf(file.path, options);
    const declared = wordsOf(declarationsIn(text, file.target));
    for (const word of wordsOf(text)) uses.get(word)?.push({ file, isPassedOn: declared.has(word) });
  }
  const reached = new Set(names);
  const users = new Set<ObjectFile>();
  for (const name of reached) {
    for (const { file, isPassedOn } of uses.get(name) ?? []) {
      users.add(file);
      if (isPassedOn) reached.add(file.target.name).add(ownerOf(file.target).name);
    }
  }
  return [...users];
}
