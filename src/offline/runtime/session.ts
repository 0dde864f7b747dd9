import { Catalog } from '../workspace/catalog.js';
import { Globals } from '../workspace/globals.js';
import { abapSettings } from '../workspace/settings.js';
import type { Job } from './job.js';

/** What the objects of one call share. Every call reads the files anew, and so sees every edit. */
export class Session {
  readonly catalog: Catalog;
  readonly globals: Globals;

  constructor(job: Job) {
    const absent = new Set(job.definitions?.absent);
    const namespaces = job.completeNamespaces.map((prefix) => prefix.toUpperCase().replace(/\*$/, ''));
    const catalog = new Catalog(job);
    const isRuledOut = (name: string): boolean =>
      !catalog.has(name) && (absent.has(name) || namespaces.some((prefix) => name.startsWith(prefix)));
    this.catalog = catalog;
    this.globals = new Globals(catalog, abapSettings(job), isRuledOut);
  }
}
