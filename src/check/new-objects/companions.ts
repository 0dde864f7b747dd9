// The objects that come with a call: its unsaved sources, and the files of its workspace.
import type { ObjectKind, Target } from '../../common/model.js';
import { codeReaderFor, wordsOf } from '../abap-text.js';
import { type Files, fileName } from '../definitions/system-files.js';
import { typeOf } from '../object-types.js';
import type { CheckRequest } from '../request.js';
import { findObject } from '../sap/existence.js';
import { partsOf, subjectOf } from '../sap/subject.js';
import type { Sap } from '../sap/system.js';

/** The kinds without which code that names them does not compile, and the files of those that have source. */
const ENDINGS: Partial<Record<ObjectKind, string>> = {
  class: 'clas.abap',
  interface: 'intf.abap',
  program: 'prog.abap',
  table: 'tabl.ddic',
  structure: 'tabl.ddic',
  view: 'ddls.asddls',
  behavior_definition: 'bdef.asbdef',
  data_element: '',
  table_type: '',
};

export function namesIn(request: CheckRequest): Set<string> {
  const read = codeReaderFor(request.kind);
  return wordsOf(
    partsOf(request)
      .map(([, text]) => read(text))
      .join('\n'),
  );
}

export class Companions {
  private readonly sap: Sap;
  private readonly sent: CheckRequest[];
  private readonly listWorkspace: () => Promise<Target[]>;
  private readonly missing = new Map<string, Promise<boolean>>();
  private stored: Promise<Target[]> | undefined;

  constructor(sap: Sap, requests: CheckRequest[], listWorkspace: () => Promise<Target[]>) {
    this.sap = sap;
    this.sent = requests.filter(({ source }) => source !== undefined);
    this.listWorkspace = listWorkspace;
  }

  knowMissing({ kind, name }: Target): void {
    this.missing.set(`${kind} ${name}`, Promise.resolve(true));
  }

  sentAmong(names: Set<string>): CheckRequest[] {
    return this.sent.filter(({ name }) => names.has(name));
  }

  /** Undefined when the call has no source of that name. */
  filesOf(name: string): Files | undefined {
    const files = this.sentAmong(new Set([name])).flatMap((request) => {
      const text = partsOf(request).find(([part]) => part === 'main')?.[1];
      const ending = ENDINGS[request.kind];
      return text && ending ? [[fileName(name, ending), text]] : [];
    });
    return files.length > 0 ? Object.fromEntries(files) : undefined;
  }

  /** One of these names that comes with the call and that SAP lacks, so that SAP cannot compile `user`. */
  async firstNew(user: CheckRequest, names: Set<string>, withWorkspace: boolean): Promise<string | undefined> {
    if (withWorkspace) this.stored ??= this.listWorkspace();
    for (const target of [...this.sent, ...((withWorkspace && (await this.stored)) || [])]) {
      const { kind, name } = target;
      // A view may bear the name of its behavior definition, and needs nothing of it.
      const isOwn = name === user.name && (kind === user.kind || kind !== 'view');
      if (names.has(name) && kind in ENDINGS && !isOwn && (await this.isMissing(target))) return name;
    }
    return undefined;
  }

  private isMissing({ kind, name, group }: Target): Promise<boolean> {
    const probe = async (): Promise<boolean> => {
      const subject = subjectOf({ kind, name, group });
      if (!subject || !(await this.sap.offers(typeOf(kind).collection))) return false;
      return (await findObject(this.sap, subject)).state.exists === false;
    };
    const missing = this.missing.get(`${kind} ${name}`) ?? probe();
    this.missing.set(`${kind} ${name}`, missing);
    return missing;
  }
}
