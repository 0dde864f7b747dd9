import {
  type ABAPObject,
  type Config,
  Expressions,
  type IObject,
  Nodes,
  Objects,
  Registry,
  Statements,
  Tokens,
} from '@abaplint/core';
import { structureXml } from '../dictionary/as-structure.js';
import type { Catalog } from '../workspace/catalog.js';
import { Definitions } from './definitions.js';
import { Hierarchy } from './hierarchy.js';
import { lintConfig } from './lint-config.js';
import { outlineOf, withoutImplementation } from './outlines.js';
import { fileNameOf, parsed } from './parse.js';
import { STUBS, UNSEEN_ANCESTOR } from './stubs.js';

const DICTIONARY_TYPES = new Map<string, new (name: string) => IObject>([
  ['DOMA', Objects.Domain],
  ['DTEL', Objects.DataElement],
  ['TABL', Objects.Table],
  ['TTYP', Objects.TableType],
  ['VIEW', Objects.View],
]);

/** Beyond this many names, starting afresh is quicker than comparing. */
const MOST_TO_COMPARE = 5000;

interface Loaded {
  type: string;
  name: string;
  input: string | undefined;
  object: IObject | undefined;
}

/** Loads an object when the checked code reaches it, so the size of the workspace hardly matters. */
export class LazyRegistry extends Registry {
  /** The names that were looked for in vain since this was last cleared. */
  readonly unresolved = new Set<string>();
  private catalog: Catalog;
  private readonly loaded = new Map<string, Loaded>();
  private readonly definitions = new Definitions(this, (outline) => this.linkAncestors(outline));
  /** What is only used may be written for any release. */
  private readonly anyRelease = lintConfig(undefined, {});

  constructor(config: Config, catalog: Catalog) {
    super(config);
    this.catalog = catalog;
  }

  override getObject(type: string | undefined, name: string | undefined): IObject | undefined {
    if (type === undefined || name === undefined) return undefined;
    const upper = name.toUpperCase();
    const key = `${type} ${upper}`;
    let entry = this.loaded.get(key);
    if (!entry) {
      const input = this.inputOf(type, upper);
      entry = { type, name: upper, input, object: input ? this.load(type, upper, input) : undefined };
      this.loaded.set(key, entry);
    }
    return entry.object;
  }

  /** Moves on to another call's catalog. False when anything that was looked for has changed, come or gone. */
  adopt(config: Config, catalog: Catalog): boolean {
    this.catalog = catalog;
    if (this.loaded.size > MOST_TO_COMPARE || JSON.stringify(config.get()) !== JSON.stringify(this.getConfig().get()))
      return false;
    return [...this.loaded.values()].every(({ type, name, input }) => this.inputOf(type, name) === input);
  }

  /** abaplint then takes the name for a type that fits everywhere. Whether it is an error is judged afterwards. */
  override inErrorNamespace(name: string): boolean {
    this.unresolved.add(name.toUpperCase());
    return false;
  }

  /** abaplint gives up on a class whose superclass it cannot see, so such a class is given an empty one. */
  linkAncestors(object: ABAPObject): void {
    const hierarchy = new Hierarchy(object, this);
    for (const statement of object.getABAPFiles().flatMap((file) => file.getStatements())) {
      if (!(statement.get() instanceof Statements.ClassDefinition)) continue;
      const node = statement.findFirstExpression(Expressions.SuperClassName);
      const parent = node && hierarchy.find(statement.getTokens()[1]?.getStr())?.parent;
      if (!node || !parent) continue;
      const name = hierarchy.find(parent) && !hierarchy.inheritsFromItself(parent) ? parent : UNSEEN_ANCESTOR;
      node.setChildren([new Nodes.TokenNode(new Tokens.Identifier(node.getFirstToken().getStart(), name))]);
    }
  }

  /** All that an object is built from: undefined when it is not seen. */
  private inputOf(type: string, name: string): string | undefined {
    if (type !== 'CLAS' && type !== 'INTF' && type !== 'TYPE' && !DICTIONARY_TYPES.has(type)) return undefined;
    const object = this.catalog.find(type, name) ?? (type === 'TABL' ? this.catalog.find('DDLS', name) : undefined);
    if (DICTIONARY_TYPES.has(type)) return object?.sources.size ? structureXml(object) : object?.xml?.text;
    const stub = STUBS.get(name);
    const source = object?.sources.get('main') ?? (stub?.type === type ? stub : undefined);
    return source && type === 'CLAS' ? withoutImplementation(name, source.text) : source?.text;
  }

  private load(type: string, name: string, input: string): IObject | undefined {
    const Dictionary = DICTIONARY_TYPES.get(type);
    if (Dictionary) return parsed(new Dictionary(name), [[fileNameOf(type, name, 'xml'), input]], this.anyRelease);
    if (type === 'TYPE')
      return parsed(new Objects.TypePool(name), [[fileNameOf(type, name, 'abap'), input]], this.anyRelease);
    const outline = outlineOf(type, name, input, this.anyRelease);
    return outline && Object.assign(outline, { getDefinition: () => this.definitions.of(outline) });
  }
}
