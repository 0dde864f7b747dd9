// What the names in one SELECT mean. It serves both to build an entity and, with diagnostics, to check one.
import { type Type, UNKNOWN, type Unknown } from '../abap/types/type.js';
import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { didYouMean } from '../diagnostics/findings.js';
import { type Lookup, typeOf } from '../dictionary/lookup.js';
import type { Token } from '../parsing/token.js';
import type { Association, Entity } from './entity.js';
import { expressionType } from './expression-type.js';
import { entityNamed, findMember, lacking } from './names.js';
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

interface Route {
  /** The source at which the path starts. */
  source?: Source;
  /** The first step that can find several rows. */
  toMany?: Step;
  /** The associations that the path joins. */
  joins: Association[];
}

export type Meaning = Route &
  (
    | { kind: 'element'; name: string; type: Type; virtual?: boolean }
    | { kind: 'association'; association: Association }
    | { kind: 'unknown'; type: Unknown }
  );

/** In a filter, names are those of the association's target. */
interface Filtered {
  name: string;
  target: Entity | Unknown;
}

const unknown = (type = UNKNOWN): Meaning => ({ kind: 'unknown', type, joins: [] });

export class Scope {
  readonly definition: Pick<Definition, 'kind' | 'name' | 'parameters'>;
  readonly select: Select;
  readonly lookup: Lookup;
  readonly sources = new Map<Source, Entity | Unknown>();
  private readonly diagnostics: Diagnostics | undefined;
  private readonly meanings = new Map<Path | Item, Meaning>();
  private readonly items = new Map<string, Item>();
  /** The paths in the ON conditions of associations, where elements can be named as well. */
  private readonly inAssociations: Set<Path>;
  /** Stands for the sources of an extended view that is not at hand. */
  private readonly unseenBase: Unknown[];

  constructor(
    definition: Scope['definition'],
    select: Select,
    lookup: Lookup,
    diagnostics?: Diagnostics,
    unseenBase?: Unknown,
  ) {
    this.definition = definition;
    this.select = select;
    this.lookup = lookup;
    this.diagnostics = diagnostics;
    this.unseenBase = unseenBase ? [unseenBase] : select.isOpen ? [UNKNOWN] : [];
    this.inAssociations = new Set(
      select.associations.flatMap(({ on, defaultFilter }) => [...pathsOf(on), ...pathsOf(defaultFilter)]),
    );
    for (const item of select.items)
      if (item.name && !this.items.has(item.name.upper)) this.items.set(item.name.upper, item);
    for (const source of select.sources) this.sources.set(source, this.sourceEntity(source));
  }

  entity(token: Token): Entity | Unknown {
    return entityNamed(token.upper, token, this.lookup, this.diagnostics);
  }

  item(name: string): Item | undefined {
    return this.items.get(name);
  }

  /** Whether the element list may have more than is written in it. */
  get isOpen(): boolean {
    return this.unseenBase.length > 0 || this.select.items.some(({ star }) => star);
  }

  typeOf(expression: Expression): Type {
    if (expression.kind === 'path') {
      const meaning = this.ofPath(expression);
      return meaning.kind === 'association' ? UNKNOWN : meaning.type;
    }
    const stated =
      expression.kind === 'parameter' ? this.parameter(expression.name)?.type : 'type' in expression && expression.type;
    return stated && expression.kind !== 'literal'
      ? typeOf(stated, this.lookup)
      : expressionType(expression, (each) => this.typeOf(each));
  }

  /** Resolves every name in the expression. */
  visit(expression: Expression | undefined, filtered?: Filtered): void {
    for (const part of partsOf(expression)) {
      if (part.kind === 'path') this.ofPath(part, filtered);
      else if (part.kind === 'parameter') this.parameter(part.name);
    }
  }

  ofPath(path: Path, filtered?: Filtered): Meaning {
    return this.once(path, () => {
      const [meaning, ...steps] = this.start(path, filtered);
      return this.follow(meaning, steps);
    });
  }

  ofItem(item: Item): Meaning {
    return this.once(item, () => {
      const { name, value, type, virtual, redirection } = item;
      if (value?.kind !== 'path') {
        const made = value ? this.typeOf(value) : type ? typeOf(type, this.lookup) : UNKNOWN;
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
      'unknown_parameter',
      `The parameter "${token.text}" is not declared behind WITH PARAMETERS.${hint}`,
    );
    return undefined;
  }

  private sourceEntity({ path }: Source): Entity | Unknown {
    const [first, second, ...rest] = path.steps;
    const isLocal = this.local(first.name) ?? (second && this.sourceNamed(first.name));
    let meaning: Meaning;
    if (isLocal) meaning = this.ofPath(path);
    else {
      const entity = this.entity(first.name);
      this.pass(first, entity);
      if (!second) return entity;
      meaning = this.follow(this.member(entity, second.name), [second, ...rest]);
    }
    return meaning.kind === 'association' ? this.target(meaning.association, lastStep(path)) : UNKNOWN;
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

  private member(entity: Entity | Unknown, token: Token, source?: Source): Meaning {
    const found = entity.kind === 'unknown' ? undefined : findMember(entity, token.upper);
    if (!found) return { ...unknown(lacking(token, [entity], this.diagnostics)), source };
    return 'role' in found
      ? { kind: 'association', association: found, source, joins: [] }
      : { kind: 'element', ...found, source, joins: [] };
  }

  private projected(token: Token): Meaning {
    const item = this.item(token.upper);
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
    this.diagnostics?.error(
      token,
      'unknown_element',
      `"${token.text}" is not in the element list of this entity.${hint}`,
    );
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
      if (second && name.upper === filtered.name) return [this.member(filtered.target, second.name), ...rest];
      if (!(second && this.sourceNamed(name))) return [this.member(filtered.target, name), ...path.steps];
    }
    const local = this.local(name);
    if (local) return [local, ...path.steps];
    const prefix = second && this.sourceNamed(name);
    if (prefix) return [this.member(prefix[1], second.name, prefix[0]), ...rest];
    return [this.unprefixed(path), ...path.steps];
  }

  private unprefixed(path: Path): Meaning {
    const [{ name }, second] = path.steps;
    const [owner, rival] = [...this.sources].filter(
      ([, entity]) => entity.kind !== 'unknown' && findMember(entity, name.upper),
    );
    if (owner) {
      const meaning = this.member(owner[1], name, owner[0]);
      const needsPrefix = this.definition.kind === 'view_entity' && this.sources.size > 1 && meaning.kind === 'element';
      const reason = rival
        ? `${owner[0].name.text} and ${rival[0].name.text} both have it`
        : 'a view entity with a join needs one';
      if (rival || needsPrefix)
        this.diagnostics?.error(
          name,
          'prefix_missing',
          `"${name.text}" lacks its source as a prefix, and ${reason}. Write ${owner[0].name.text}.${name.text}.`,
        );
      return meaning;
    }
    if (this.inAssociations.has(path) && this.item(name.upper)) return this.projected(name);
    const entities = [...this.sources.values(), ...this.unseenBase];
    const aliased = second && this.select.sources.find((each) => lastStep(each.path).name.upper === name.upper);
    if (aliased && entities.every(({ kind }) => kind !== 'unknown')) {
      this.diagnostics?.error(
        name,
        'unknown_element',
        `"${name.text}" goes by its alias here. Write ${aliased.name.text}.`,
      );
      return unknown();
    }
    const others = [...this.select.associations, ...(second ? this.select.sources : [])].map((each) => each.name.upper);
    return unknown(lacking(name, entities, this.diagnostics, this.sources.size > 0 ? others : [...this.items.keys()]));
  }

  /** A target that is not at hand is reported where the association is defined. */
  private target({ target }: Association, { name }: Step): Entity | Unknown {
    return target ? entityNamed(target, name, this.lookup) : UNKNOWN;
  }

  /** `meaning` is that of the first step. */
  private follow(start: Meaning, steps: Step[]): Meaning {
    let meaning = start;
    for (const [index, step] of steps.entries()) {
      const next = steps[index + 1];
      if (!next && !step.filter) break;
      if (meaning.kind === 'element' && meaning.type.kind !== 'unknown')
        this.diagnostics?.error(
          step.name,
          'not_an_association',
          `"${step.name.text}" is an element, not an association, so no path or filter can follow it.`,
        );
      if (meaning.kind !== 'association') return unknown(meaning.kind === 'unknown' ? meaning.type : UNKNOWN);
      const association = { ...meaning.association, toMany: step.filter?.toMany ?? meaning.association.toMany };
      if (this.diagnostics && step.filter)
        this.visit(step.filter.condition, { name: step.name.upper, target: this.target(association, step) });
      if (!next) return { ...meaning, association };
      const target = this.target(association, step);
      if (step.arguments) this.pass(step, target);
      const toMany = meaning.toMany ?? (association.toMany ? step : undefined);
      meaning = { ...this.member(target, next.name, meaning.source), toMany, joins: [...meaning.joins, association] };
    }
    return meaning;
  }

  private pass({ name, arguments: passed = [] }: Step, entity: Entity | Unknown): void {
    if (!this.diagnostics) return;
    for (const { value } of passed) this.visit(value);
    if (entity.kind === 'unknown' || entity.kind === 'other') return;
    const names = entity.parameters.map((each) => each.name);
    const strangers = passed.filter((each) => !names.includes(each.name.upper));
    for (const { name: token } of strangers)
      this.diagnostics.error(
        token,
        'unknown_parameter',
        `${name.text} has no parameter "${token.text}".${didYouMean(token.upper, names)}`,
      );
    const absent = entity.parameters.find(
      (each) => !each.optional && !passed.some((given) => given.name.upper === each.name),
    );
    if (absent && strangers.length === 0)
      this.diagnostics.error(
        name,
        'parameter_missing',
        `${name.text} needs a value for its parameter: ${name.text}( ${absent.name.toLowerCase()} : … ).`,
      );
  }
}
