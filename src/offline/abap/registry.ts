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
import type { Catalog } from '../catalog.js';
import { structureXml } from '../dictionary/as-structure.js';
import { Definitions } from './definitions.js';
import { Hierarchy } from './hierarchy.js';
import { lintConfig } from './lint-config.js';
import { type Outline, outlineOf } from './outlines.js';
import { fileNameOf, parsed } from './parse.js';
import { STUBS, UNSEEN_ANCESTOR } from './stubs.js';

const DICTIONARY_TYPES = new Map<string, new (name: string) => IObject>([
  ['DOMA', Objects.Domain],
  ['DTEL', Objects.DataElement],
  ['TABL', Objects.Table],
  ['TTYP', Objects.TableType],
  ['VIEW', Objects.View],
]);

/** Loads an object when the checked code reaches it, so the size of the workspace hardly matters. */
export class LazyRegistry extends Registry {
  /** The names that were looked for in vain since this was last cleared. */
  readonly unresolved = new Set<string>();
  private readonly catalog: Catalog;
  private readonly loaded = new Map<string, IObject | undefined>();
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
    if (!this.loaded.has(key)) this.loaded.set(key, this.load(type, upper));
    return this.loaded.get(key);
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

  private load(type: string, name: string): IObject | undefined {
    if (type === 'CLAS' || type === 'INTF') return this.loadOutline(type, name);
    if (type === 'TYPE') {
      const source = this.catalog.find(type, name)?.sources.get('main');
      return (
        source && parsed(new Objects.TypePool(name), [[fileNameOf(type, name, 'abap'), source.text]], this.anyRelease)
      );
    }
    const Dictionary = DICTIONARY_TYPES.get(type);
    if (!Dictionary) return undefined;
    const object = this.catalog.find(type, name) ?? (type === 'TABL' ? this.catalog.find('DDLS', name) : undefined);
    const xml = object?.sources.size ? structureXml(object) : object?.xml?.text;
    return xml ? parsed(new Dictionary(name), [[fileNameOf(type, name, 'xml'), xml]], this.anyRelease) : undefined;
  }

  private loadOutline(type: string, name: string): Outline | undefined {
    const stub = STUBS.get(name);
    const source = this.catalog.find(type, name)?.sources.get('main') ?? (stub?.type === type ? stub : undefined);
    const outline = source && outlineOf(type, name, source.text, this.anyRelease);
    return outline && Object.assign(outline, { getDefinition: () => this.definitions.of(outline) });
  }
}
