import type { Readable, Writable } from 'node:stream';
import { LOCAL_CALLER } from '../check/caller.js';
import type { Limits } from '../config/settings.js';
import { ClientRoots } from './client-roots.js';
import { Conversation, type ReplyChannel } from './conversation.js';
import type { Dispatcher } from './dispatcher.js';
import { ERROR, failure, type RequestId } from './json-rpc.js';
import { LineReader } from './lines.js';
import { parsePayload, tooLarge } from './payload.js';
import { pollUntil } from './poll-until.js';

const ID = String.raw`"id"\s*:\s*(-?\d{1,15}|"[\w .:/-]*")`;
const LEADING_ID = new RegExp(String.raw`^\s*\{[^{[]*?${ID}\s*,`);
const TRAILING_ID = new RegExp(String.raw`,\s*${ID}[^}\]]*\}\s*$`);

export interface StdioService {
  /** The input has closed and every call is answered, or nobody reads the output any more. */
  ended: Promise<void>;
  close(drainMs: number): Promise<void>;
}

/** With `usesRoots`, the client is asked for its folders. */
export function serveStdio(
  dispatcher: Dispatcher,
  limits: Limits,
  input: Readable,
  output: Writable,
  usesRoots = false,
): StdioService {
  const conversation = new Conversation(dispatcher);
  const write = (message: object): void => {
    if (output.writable && !output.write(`${JSON.stringify(message)}\n`)) input.pause();
  };
  const channel: ReplyChannel = { notify: write, finish: (answer) => answer && write(answer) };
  const roots = usesRoots ? new ClientRoots(write) : undefined;
  const lines = new LineReader(limits.requestBytes, {
    onLine: (line) => {
      const payload = parsePayload(line, limits.nesting);
      const caller = roots ? roots.receive(payload) : LOCAL_CALLER;
      if (caller) conversation.receive(payload, caller, channel);
    },
    onOverlong: (head, tail) =>
      write(conversation.worded(failure(idAtEdge(head, tail), ERROR.invalidRequest, tooLarge(limits.requestBytes)))),
  });
  const onData = (chunk: Buffer): void => lines.push(chunk);
  const drain = (timeoutMs: number): Promise<boolean> => {
    roots?.end();
    dispatcher.endSubscriptions();
    return pollUntil(() => !conversation.busy && (output.writableLength === 0 || !output.writable), timeoutMs);
  };

  const ended = new Promise<void>((resolve) => {
    const onEnd = (): void => {
      lines.endLine();
      void drain(Number.POSITIVE_INFINITY).then(() => resolve());
    };
    input.on('data', onData).on('end', onEnd).on('error', onEnd);
    output.on('drain', () => input.resume());
    output.on('error', () => {
      conversation.cancelAll();
      resolve();
    });
  });

  return {
    ended,
    async close(drainMs) {
      input.off('data', onData).destroy();
      await drain(drainMs);
      dispatcher.abandon();
    },
  };
}

/** Without its id the refusal would leave the client waiting. Clients write it before or after the parameters. */
function idAtEdge(head: string, tail: string): RequestId | null {
  const id = (LEADING_ID.exec(head) ?? TRAILING_ID.exec(tail))?.[1];
  if (id === undefined) return null;
  return id.startsWith('"') ? id.slice(1, -1) : Number(id);
}
