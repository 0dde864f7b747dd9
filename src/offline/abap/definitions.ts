import { CurrentScope, type IRegistry, Objects, Structures, Types } from '@abaplint/core';
import type { Outline } from './outlines.js';

type Definition = Types.ClassDefinition | Types.InterfaceDefinition;

/** Definitions that use each other's types get this many further rounds. */
const ROUNDS = 2;

/** Builds the definition of a class or interface when it is first asked for. */
export class Definitions {
  private readonly registry: IRegistry;
  private readonly prepare: (outline: Outline) => void;
  private readonly built = new Map<Outline, Definition | undefined>();
  private readonly underway = new Set<Outline>();
  private readonly provisional = new Set<Outline>();
  private provisionalUses = 0;

  constructor(registry: IRegistry, prepare: (outline: Outline) => void) {
    this.registry = registry;
    this.prepare = prepare;
  }

  of(outline: Outline): Definition | undefined {
    if (this.underway.has(outline) || this.provisional.has(outline)) this.provisionalUses++;
    else if (!this.built.has(outline)) {
      this.build(outline);
      if (this.underway.size === 0) this.settle();
    }
    return this.built.get(outline);
  }

  private settle(): void {
    for (let round = 0; round < ROUNDS; round++) for (const outline of this.provisional) this.build(outline);
    this.provisional.clear();
  }

  private build(outline: Outline): void {
    const usesBefore = this.provisionalUses;
    this.underway.add(outline);
    this.prepare(outline);
    this.built.set(outline, this.define(outline));
    this.underway.delete(outline);
    if (this.provisionalUses !== usesBefore) this.provisional.add(outline);
  }

  private define(outline: Outline): Definition | undefined {
    const file = outline.getMainABAPFile();
    const isClass = outline instanceof Objects.Class;
    const node = file?.getStructure()?.findFirstStructure(isClass ? Structures.ClassDefinition : Structures.Interface);
    if (!file || !node) return undefined;
    const input = {
      filename: file.getFilename(),
      scope: CurrentScope.buildDefault(this.registry, outline),
      issues: [],
      deferred: [],
    };
    try {
      return isClass ? new Types.ClassDefinition(node, input) : new Types.InterfaceDefinition(node, input);
    } catch {
      // Its errors are reported when it is checked itself.
      return undefined;
    }
  }
}
