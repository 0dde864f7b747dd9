import { lintConfig } from './abap/lint-config.js';
import { LazyRegistry } from './abap/registry.js';
import { Catalog } from './catalog.js';
import type { Job } from './job.js';
import { UnverifiedList } from './unverified.js';

/** What the objects of one call share. Every call reads the files anew, and so sees every edit. */
export class Session {
  readonly catalog: Catalog;
  readonly registry: LazyRegistry;
  readonly unverified: UnverifiedList;
  private readonly completeNamespaces: string[];

  /** `earlier` is used again if all that it has loaded is unchanged. */
  constructor(job: Job, earlier?: LazyRegistry) {
    this.catalog = new Catalog(job);
    const config = lintConfig(job.workspace, job.dialect);
    this.registry = earlier?.adopt(config, this.catalog) ? earlier : new LazyRegistry(config, this.catalog);
    this.unverified = new UnverifiedList(this.catalog);
    this.completeNamespaces = job.completeNamespaces.map((prefix) => prefix.toUpperCase().replace(/\*$/, ''));
  }

  /** Whether the user vouches that such an object would be in the folders if it existed. */
  isRuledOut(name: string): boolean {
    return !this.catalog.has(name) && this.completeNamespaces.some((prefix) => name.startsWith(prefix));
  }
}
