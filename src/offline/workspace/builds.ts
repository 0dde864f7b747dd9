// Makes each thing once. Where definitions form a circle, what one of them comes to never depends on what was asked before.
import { type Dependency, detached } from './facts.js';

export interface Built {
  value: unknown;
  /** What it has read. Signatures and parents are resolved later, and add to it. */
  source: Dependency;
  /** The members of the circles that it was made from. */
  circles?: Set<Slot>;
}

interface Slot {
  kept?: Built;
  /** Its place in `open`, from the start of its build until the circle that it is part of is closed. */
  place?: number;
  /** Made without one that was under way, and so good only for the rest of that circle. */
  provisional?: Built;
}

interface Frame {
  /** The earliest place in `open` that it has led back to. */
  earliest: number;
  circles?: Set<Slot>;
}

export class Builds {
  private readonly slots = new Map<unknown, Map<string, Slot>>();
  private readonly open: Slot[] = [];
  private frame: Frame = { earliest: 0 };

  /** Undefined while it is under way. */
  get<Kind>(kind: Kind, name: string, make: (kind: Kind, name: string) => Built): Built | undefined {
    const slot = this.slotOf(kind, name);
    if (slot.place !== undefined) {
      this.frame.earliest = Math.min(this.frame.earliest, slot.place);
      return slot.provisional;
    }
    const { kept } = slot;
    const fits = kept && !(kept.circles && this.open.some((each) => kept.circles?.has(each)));
    const built = fits ? kept : this.build(slot, () => make(kind, detached(name)));
    if (built.circles && this.open.length > 0)
      this.frame.circles = new Set([...(this.frame.circles ?? []), ...built.circles]);
    return built;
  }

  sources(): Dependency[] {
    return [...this.slots.values()].flatMap((byName) => [...byName.values()].flatMap(({ kept }) => kept?.source ?? []));
  }

  drop(affected: Set<Dependency>): void {
    for (const byName of this.slots.values())
      for (const slot of byName.values()) if (slot.kept && affected.has(slot.kept.source)) slot.kept = undefined;
  }

  private slotOf(kind: unknown, name: string): Slot {
    let byName = this.slots.get(kind);
    if (!byName) {
      byName = new Map();
      this.slots.set(kind, byName);
    }
    let slot = byName.get(name);
    if (!slot) {
      slot = {};
      byName.set(detached(name), slot);
    }
    return slot;
  }

  /** Tarjan's search for strongly connected components: only the first member of a circle is kept. */
  private build(slot: Slot, make: () => Built): Built {
    const outer = this.frame;
    const place = this.open.push(slot) - 1;
    const frame: Frame = { earliest: place };
    slot.place = place;
    this.frame = frame;
    const built = make();
    this.frame = outer;
    built.circles = frame.circles;
    if (frame.earliest < place) {
      outer.earliest = Math.min(outer.earliest, frame.earliest);
      slot.provisional = built;
      return built;
    }
    const members = this.open.splice(place);
    for (const member of members) member.place = member.provisional = undefined;
    if (members.length > 1) built.circles = new Set([...(frame.circles ?? []), ...members]);
    slot.kept = built;
    return built;
  }
}
