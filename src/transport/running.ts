/**
 * What is in flight, by key. A Map that is filled and emptied all the time keeps its outgrown tables, and all that they
 * point to, until the next full collection. Here they point to an emptied box, so a finished request dies young.
 */
export class Running<Key, Value> {
  private readonly boxes = new Map<Key, { value: Value | undefined }>();

  get size(): number {
    return this.boxes.size;
  }

  get(key: Key): Value | undefined {
    return this.boxes.get(key)?.value;
  }

  set(key: Key, value: Value): void {
    this.boxes.set(key, { value });
  }

  take(key: Key): Value | undefined {
    const box = this.boxes.get(key);
    if (!box) return undefined;
    const { value } = box;
    box.value = undefined;
    this.boxes.delete(key);
    return value;
  }

  entries(): [Key, Value][] {
    return [...this.boxes].map(([key, { value }]) => [key, value as Value]);
  }
}
