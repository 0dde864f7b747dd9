import { relative, sep } from 'node:path';
import type { Storage } from '../../common/decode.js';
import { withUnixLines } from '../parsing/text.js';
import type { Part } from '../parsing/token.js';
import { type Reading, readSource } from './folders.js';

export type OnRead = (text: string) => void;

/** Many files are found and never needed, so the text is read at first use. */
export class FilePart implements Part {
  readonly path: string;
  private content: ReturnType<typeof readSource> | undefined;
  private readonly workspace: string | undefined;
  private readonly reading: Reading;
  private readonly onRead: OnRead | undefined;

  constructor(path: string, workspace: string | undefined, reading: Reading, onRead?: OnRead) {
    this.path = path;
    this.workspace = workspace;
    this.reading = reading;
    this.onRead = onRead;
  }

  get file(): string | undefined {
    return this.workspace && relative(this.workspace, this.path).replaceAll(sep, '/');
  }

  get text(): string {
    return this.read().text;
  }

  get storage(): Storage {
    return this.read().storage;
  }

  get notes(): string[] | undefined {
    return this.content?.notes;
  }

  private read(): ReturnType<typeof readSource> {
    if (this.content) return this.content;
    const content = readSource(this.path, this.reading);
    this.onRead?.(content.text);
    this.content = { ...content, text: withUnixLines(content.text) };
    return this.content;
  }
}

/** abapGit starts the XML of its exports with a byte order mark. */
export function isExported(part: Part | undefined): boolean {
  return part instanceof FilePart && part.storage.hasByteOrderMark;
}
