// What the names in one SELECT mean. It serves both to build an entity and, with diagnostics, to check one.

import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { GENERAL } from '../diagnostics/explanations.js';
import { typeOf } from '../dictionary/lookup.js';
import type { Association, Entity } from '../model/entity.js';
import type { Dialect } from '../model/sql/types.js';
import { type Type, UNKNOWN, type Unknown } from '../model/types/type.js';
import { didYouMean } from '../parsing/text.js';
import type { Token } from '../parsing/token.js';
import type { Globals } from '../workspace/globals.js';
import { CDS } from './explanations.js';
import { expressionType } from './expression-type.js';
import { entityNamed, findMember, lacking } from './names.js';
import {
  checkArguments,
  type Filtered,
  follow,
  type Meaning,
  memberOf,
  type Resolver,
  targetOf,
  unknown,
} from './paths.js';
import {
  type AssociationDefinition,
  type Definition,
  type Expression,
  type Item,
  lastStep,
  type Path,
  partsOf,
  pathsOf,
  type Select,
  type Source,
  type Step,
} from './syntax/tree.js';

export class Scope implements Resolver {
  readonly definition: Pick<Definition, 'kind' | 'name' | 'parameters'>;
  readonly dialect: Dialect;
  readonly select: Select;
  readonly globals: Globals;
  readonly sources = new Map<Source, Entity | Unknown>();
  readonly diagnostics: Diagnostics | undefined;
  private readonly meanings = new Map<Path | Item, Meaning>();
  private readonly types = new Map<Expression, Type>();
  private readonly items = new Map<string, Item>();
  /** The paths in the ON conditions of associations, where elements can be named as well. */
  private readonly inAssociations: Map<Path, AssociationDefinition>;
  /** Stands for the sources of an extended view that is not at hand. */
  private readonly unseenBase: Unknown[];

  constructor(
    definition: Scope['definition'],
    select: Select,
    globals: Globals,
    diagnostics?: Diagnostics,
    unseenBase?: Unknown,
  ) {
    this.definition = definition;
    this.dialect = definition.kind === 'view' ? 'view' : 'entity';
    this.select = select;
    this.globals = globals;
    this.diagnostics = diagnostics;
    this.unseenBase = unseenBase ? [unseenBase] : select.isOpen ? [UNKNOWN] : [];
    this.inAssociations = new Map(
      select.associations.flatMap((each) =>
        [...pathsOf(each.on), ...pathsOf(each.defaultFilter)].map((path) => [path, each] as const),
      ),
    );
    for (const item of select.items)
      if (item.name && !this.items.has(item.name.upper)) this.items.set(item.name.upper, item);
    for (const source of select.sources) this.sources.set(source, this.sourceEntity(source));
  }

  entity(token: Token): Entity | Unknown {
    return entityNamed(token.upper, token, this.globals, this.diagnostics);
  }

  /** Whether the element list may have more than is written in it. */
  get isOpen(): boolean {
    return this.unseenBase.length > 0 || this.select.items.some(({ star }) => star);
  }

  typeOf(expression: Expression): Type {
    const type = this.types.get(expression) ?? this.findType(expression);
    this.types.set(expression, type);
    return type;
  }

  private findType(expression: Expression): Type {
    if (expression.kind === 'path') {
      const meaning = this.ofPath(expression);
      return meaning.kind === 'association' ? UNKNOWN : meaning.type;
    }
    const enumerated = expression.kind === 'literal' && expression.constant?.type;
    if (enumerated) return this.globals.type(enumerated.upper) ?? UNKNOWN;
    const stated =
      expression.kind === 'parameter' ? this.parameter(expression.name)?.type : 'type' in expression && expression.type;
    return stated && expression.kind !== 'literal' ? typeOf(stated, this.globals) : expressionType(expression, this);
  }

  visit(expression: Expression | undefined, filtered?: Filtered): void {
    for (const part of partsOf(expression)) {
      if (part.kind === 'path') this.ofPath(part, filtered);
      else if (part.kind === 'parameter') this.parameter(part.name);
    }
  }

  ofPath(path: Path, filtered?: Filtered): Meaning {
    return this.once(path, () => {
      const [meaning, ...steps] = this.start(path, filtered);
      return follow(meaning, steps, this);
    });
  }

  knows(path: Path): boolean {
    return this.meanings.has(path);
  }

  ofItem(item: Item): Meaning {
    return this.once(item, () => {
      const { name, value, type, virtual, redirection } = item;
      if (value?.kind !== 'path') {
        const made = value ? this.typeOf(value) : type ? typeOf(type, this.globals) : UNKNOWN;
        return { kind: 'element', name: name?.upper ?? '', type: made, virtual, joins: [] };
      }
      const meaning = this.ofPath(value);
      if (!redirection) return meaning;
      const original =
        meaning.kind === 'association' ? meaning.association : { toMany: redirection.role === 'composition' };
      const association = {
        ...original,
        name: name?.upper ?? '',
        role: redirection.role,
        target: redirection.target.upper,
      };
      return { ...meaning, kind: 'association', association };
    });
  }

  ofAssociation({ name, target, role, toMany, on }: AssociationDefinition): Association {
    const paths = pathsOf(on);
    const named = (prefix: string): string[] =>
      paths
        .filter(({ steps }) => steps.length === 2 && steps[0].name.upper === prefix)
        .map((path) => lastStep(path).name.upper);
    return {
      name: name.upper,
      target: target.upper,
      role,
      toMany,
      ownFields: named('$PROJECTION'),
      targetFields: named(name.upper),
    };
  }

  /** What refers to itself is unknown. */
  private once(key: Path | Item, make: () => Meaning): Meaning {
    if (!this.meanings.has(key)) this.meanings.set(key, unknown()).set(key, make());
    return this.meanings.get(key) ?? unknown();
  }

  private parameter(token: Token): Item | undefined {
    const { parameters } = this.definition;
    const found = parameters.find(({ name }) => name?.upper === token.upper);
    if (found || this.unseenBase.length > 0) return found;
    const hint = didYouMean(
      token.upper,
      parameters.map(({ name }) => name?.upper ?? ''),
    );
    this.diagnostics?.error(
      token,
      GENERAL.unknown_parameter,
      `The parameter "${token.text}" is not declared behind WITH PARAMETERS.${hint}`,
    );
    return undefined;
  }

  private sourceEntity({ path, needsNoArguments }: Source): Entity | Unknown {
    const [first, second, ...rest] = path.steps;
    const isLocal = this.local(first.name) ?? (second && this.sourceNamed(first.name));
    let meaning: Meaning;
    if (isLocal) meaning = this.ofPath(path);
    else {
      const entity = this.entity(first.name);
      if (!needsNoArguments) checkArguments(first, entity, this);
      if (!second) return entity;
      meaning = follow(memberOf(entity, second.name, this), [second, ...rest], this);
    }
    return meaning.kind === 'association'
      ? targetOf(meaning.association, lastStep(path), this)
      : meaning.kind === 'unknown'
        ? meaning.type
        : UNKNOWN;
  }

  private sourceNamed({ upper }: Token): [Source, Entity | Unknown] | undefined {
    return [...this.sources].find(([{ name }]) => name.upper === upper);
  }

  private local({ upper }: Token): Meaning | undefined {
    const own = this.select.associations.find(({ name }) => name.upper === upper);
    if (own) return { kind: 'association', association: this.ofAssociation(own), joins: [] };
    const redefined = this.select.redefinitions.find(({ name }) => name?.upper === upper);
    const meaning = redefined && this.ofItem(redefined);
    return meaning?.kind === 'association' ? meaning : undefined;
  }

  private projected(token: Token): Meaning {
    const item = this.items.get(token.upper);
    const renamed = this.select.items.find(
      ({ value }) => value?.kind === 'path' && lastStep(value).name.upper === token.upper,
    );
    const found = item ?? (this.definition.kind === 'view' ? renamed : undefined);
    const meaning = found ? this.ofItem(found) : this.local(token);
    if (meaning) return { ...meaning, source: undefined, toMany: undefined, joins: [] };
    if (this.isOpen) return unknown();
    const hint = renamed?.name
      ? ` It is called ${renamed.name.text} there.`
      : didYouMean(token.upper, this.items.keys());
    this.diagnostics?.error(token, CDS.unknown_element, `"${token.text}" is not in the element list.${hint}`);
    return unknown();
  }

  /** The meaning of the first step behind any prefix, and the steps from that one on. */
  private start(path: Path, filtered?: Filtered): [Meaning, ...Step[]] {
    const [first, ...rest] = path.steps;
    const [{ name }, [second]] = [first, rest];
    const isOwnName = this.sources.size === 0 && name.upper === this.definition.name?.upper && !this.local(name);
    if (second && (name.upper === '$PROJECTION' || isOwnName)) return [this.projected(second.name), ...rest];
    if (second && name.upper === '$NODE' && this.definition.kind === 'hierarchy') return [unknown()];
    if (filtered) {
      if (second && name.upper === filtered.name) return [memberOf(filtered.target, second.name, this), ...rest];
      if (!(second && this.sourceNamed(name))) return [memberOf(filtered.target, name, this), ...path.steps];
    }
    const local = this.local(name);
    // Outside the element list, an association cannot stand alone, so a column of its name is meant.
    const isColumn =
      local && !second && this.dialect === 'view' && !this.select.items.some(({ value }) => value === path);
    const hasColumn = (each: Entity | Unknown) => each.kind === 'unknown' || each.open || findMember(each, name.upper);
    if (local && !(isColumn && [...this.sources.values()].some(hasColumn))) return [local, ...path.steps];
    const prefix = second && this.sourceNamed(name);
    if (prefix) return [memberOf(prefix[1], second.name, this, prefix[0]), ...rest];
    return [this.unprefixed(path), ...path.steps];
  }

  /** Whether it can be no column of one of SAP's tables: a path, sy of sy-datum, or a name that only this view gives. */
  private isNoColumn({ steps: [{ name }, second] }: Path): boolean {
    const own = /[a-z][A-Z]/.test(name.text) ? this.items.get(name.upper)?.value : undefined;
    const isAlias = own && pathsOf(own).every((each) => lastStep(each).name.upper !== name.upper);
    return Boolean(second ?? isAlias) || /^(SY|_(?!DATAAGING).*)$/.test(name.upper);
  }

  private unprefixed(path: Path): Meaning {
    const [{ name }, second] = path.steps;
    const join = this.select.joins.find(({ on }) => on && on.at.start <= name.start && name.end <= on.at.end);
    const [owner, rival] = [...this.sources].filter(
      ([source, entity]) =>
        entity.kind !== 'unknown' && findMember(entity, name.upper) && (join?.sources.includes(source) ?? true),
    );
    if (owner) {
      const meaning = memberOf(owner[1], name, this, owner[0]);
      const needsPrefix = this.definition.kind === 'view_entity' && this.sources.size > 1 && meaning.kind === 'element';
      const reason = rival
        ? `${owner[0].name.text} and ${rival[0].name.text} both have it`
        : 'a view entity with a join needs one';
      // SAP's own DDIC-based views expose an association that two sources have without a prefix.
      if (needsPrefix || (rival && (this.dialect !== 'view' || meaning.kind === 'element')))
        this.diagnostics?.error(
          name,
          CDS.prefix_missing,
          `"${name.text}" lacks its source as a prefix, and ${reason}. Write ${owner[0].name.text}.${name.text}.`,
        );
      return meaning;
    }
    const association = this.inAssociations.get(path);
    if (association && this.items.get(name.upper)) return this.projected(name);
    const entities = [...this.sources.values(), ...this.unseenBase].map((each) =>
      each.kind === 'table' && each.open?.gap && this.isNoColumn(path) ? { ...each, open: undefined } : each,
    );
    // In a DDIC-based view, an element of the target needs no prefix either.
    if (association && this.dialect === 'view') {
      const target = entityNamed(association.target.upper, name, this.globals);
      if (target.kind !== 'unknown' && findMember(target, name.upper)) return memberOf(target, name, this);
      entities.push(target);
    }
    const aliased = second && this.select.sources.find((each) => lastStep(each.path).name.upper === name.upper);
    if (aliased && entities.every(({ kind }) => kind !== 'unknown')) {
      this.diagnostics?.error(
        name,
        CDS.unknown_element,
        `"${name.text}" goes by its alias here. Write ${aliased.name.text}.`,
      );
      return unknown();
    }
    const others = [...this.select.associations, ...(second ? this.select.sources : [])].map((each) => each.name.upper);
    return unknown(lacking(name, entities, this.diagnostics, this.sources.size > 0 ? others : [...this.items.keys()]));
  }
}
