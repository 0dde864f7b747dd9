import { UnverifiedList } from '../diagnostics/unverified.js';
import type { Catalog, SourceObject } from './catalog.js';
import type { AbapSettings } from './settings.js';

/** Makes something of a global name, such as a class's members or a view's elements. */
export type Build<T> = (name: string, globals: Globals) => T;

/** The only way from one object to another. Names are in upper case. */
export class Globals {
  readonly settings: AbapSettings;
  private readonly catalog: Catalog;
  private readonly ruledOut: (name: string) => boolean;
  private readonly unverified: UnverifiedList;
  private readonly built = new Map<Build<unknown>, Map<string, unknown>>();

  constructor(catalog: Catalog, settings: AbapSettings, ruledOut: (name: string) => boolean) {
    this.catalog = catalog;
    this.settings = settings;
    this.ruledOut = ruledOut;
    this.unverified = new UnverifiedList(catalog);
  }

  find(type: string, name: string): SourceObject | undefined {
    return this.catalog.find(type, name);
  }

  /** Whether an object of any type has this name. */
  has(name: string): boolean {
    return this.catalog.has(name);
  }

  /** Whether it is one of the user's own objects. */
  isInWorkspace(name: string): boolean {
    return this.catalog.isInWorkspace(name);
  }

  /** For what refers to its object from outside, such as an append. Call it within `get`: it reads every name. */
  all(type: string): SourceObject[] {
    return [...this.catalog.names()].flatMap((name) => this.catalog.find(type, name) ?? []);
  }

  /** The function group that holds a module or include. */
  groupOf(name: string): string | undefined {
    return this.catalog.groupOf(name);
  }

  /** Whether a name that is not seen certainly does not exist. */
  isRuledOut(name: string): boolean {
    return this.ruledOut(name);
  }

  nearObject(name: string): string | undefined {
    return this.unverified.nearObject(name);
  }

  /** Built once, from the `globals` that `build` is handed. Undefined while it is under way, which ends a circle. */
  get<T>(build: Build<T>, name: string): T | undefined {
    const byName = this.built.get(build) ?? new Map<string, unknown>();
    this.built.set(build, byName);
    if (!byName.has(name)) byName.set(name, undefined).set(name, build(name, this));
    return byName.get(name) as T | undefined;
  }
}
