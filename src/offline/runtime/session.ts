import { lintConfig } from '../abap/lint-config.js';
import { LazyRegistry } from '../abap/registry.js';
import { UnverifiedList } from '../diagnostics/unverified.js';
import { Catalog } from '../workspace/catalog.js';
import { Globals } from '../workspace/globals.js';
import type { Job } from './job.js';

/** What the objects of one call share. Every call reads the files anew, and so sees every edit. */
export class Session {
  readonly catalog: Catalog;
  readonly globals: Globals;
  readonly registry: LazyRegistry;
  readonly unverified: UnverifiedList;
  private readonly completeNamespaces: string[];
  private readonly absent: Set<string>;

  /** `earlier` is used again if all that it has loaded is unchanged. */
  constructor(job: Job, earlier?: LazyRegistry) {
    this.catalog = new Catalog(job);
    this.globals = new Globals(this.catalog, (name) => this.isRuledOut(name));
    const config = lintConfig(job.workspace, job.dialect);
    this.registry = earlier?.adopt(config, this.catalog) ? earlier : new LazyRegistry(config, this.catalog);
    this.unverified = new UnverifiedList(this.catalog);
    this.absent = new Set(job.definitions?.absent);
    this.completeNamespaces = job.completeNamespaces.map((prefix) => prefix.toUpperCase().replace(/\*$/, ''));
  }

  /** Whether SAP lacks the name, or the user vouches that it would be in the folders if it existed. */
  isRuledOut(name: string): boolean {
    if (this.catalog.has(name)) return false;
    return this.absent.has(name) || this.completeNamespaces.some((prefix) => name.startsWith(prefix));
  }
}
