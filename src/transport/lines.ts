const LINE_FEED = 0x0a;
const EDGE_BYTES = 256;

export interface LineHandlers {
  onLine(line: string): void;
  /** Gets only the two ends of a line that was too long. */
  onOverlong(head: string, tail: string): void;
}

/** Cuts a stream of bytes into lines. Each byte is looked at once, and an overlong line is not kept. */
export class LineReader {
  private readonly maxBytes: number;
  private readonly handlers: LineHandlers;
  private parts: Buffer[] = [];
  private size = 0;
  private overlongHead: string | undefined;

  constructor(maxBytes: number, handlers: LineHandlers) {
    this.maxBytes = maxBytes;
    this.handlers = handlers;
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      this.keep(chunk.subarray(start, end));
      this.endLine();
      start = end + 1;
    }
    if (start < chunk.length) this.keep(chunk.subarray(start));
  }

  endLine(): void {
    const { parts, overlongHead } = this;
    this.parts = [];
    this.size = 0;
    this.overlongHead = undefined;
    const text = String(parts.length === 1 ? parts[0] : Buffer.concat(parts));
    if (overlongHead !== undefined) this.handlers.onOverlong(overlongHead, text);
    else if (text.trim() !== '') this.handlers.onLine(text);
  }

  private keep(part: Buffer): void {
    this.parts.push(part);
    this.size += part.length;
    if (this.size <= this.maxBytes) return;
    const kept = Buffer.concat(this.parts);
    this.overlongHead ??= kept.toString('utf8', 0, EDGE_BYTES);
    this.parts = [kept.subarray(-EDGE_BYTES)];
  }
}
