// The folders that the client at the other end of stdio works in.
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Caller, LOCAL_CALLER } from '../check/caller.js';
import { isObject, type RpcRequest, success } from './json-rpc.js';
import { messagesOf, type Payload } from './payload.js';
import { capabilitiesOf, isModern } from './revision-2026.js';

const REQUEST_ID = 'roots';
const LIST_ROOTS = { method: 'roots/list' };
const PATIENCE_MS = 5000;

function foldersIn(result: unknown): string[] {
  const roots: unknown[] = isObject(result) && Array.isArray(result.roots) ? result.roots : [];
  return roots.flatMap((root) => {
    try {
      const path = fileURLToPath(isObject(root) ? String(root.uri) : '');
      return statSync(path).isDirectory() ? path : [];
    } catch {
      return [];
    }
  });
}

export class ClientRoots {
  private readonly write: (message: object) => void;
  private isOffered = false;
  private known: Promise<string[]> | undefined;
  private asked = 0;
  private readonly waiting = new Map<unknown, (folders: string[]) => void>();

  constructor(write: (message: object) => void) {
    this.write = write;
  }

  /** Sees each payload first, and says whose it is. Nothing when it was answered with the question for the roots. */
  receive(payload: Payload): Caller | undefined {
    if (payload.kind === 'request' && isModern(payload.request)) return this.withoutHandshake(payload.request);
    for (const message of messagesOf(payload)) {
      if (message.kind === 'request' && message.request.method === 'initialize') {
        const capabilities = message.request.params?.capabilities;
        this.isOffered = isObject(capabilities) && isObject(capabilities.roots);
      }
      if (message.kind !== 'other') continue;
      if (message.content.method === 'notifications/roots/list_changed') this.known = undefined;
      this.waiting.get(message.content.id)?.(foldersIn(message.content.result));
    }
    return { ...LOCAL_CALLER, roots: () => this.list() };
  }

  /** No answer can come any more. */
  end(): void {
    this.isOffered = false;
    for (const settle of this.waiting.values()) settle([]);
  }

  private async list(): Promise<string[]> {
    if (!this.isOffered) return this.known ?? [];
    this.known ??= new Promise((resolve) => {
      const id = `${REQUEST_ID}-${++this.asked}`;
      const asked = this.asked;
      setTimeout(resolve, PATIENCE_MS, []).unref();
      this.waiting.set(id, (folders) => {
        this.waiting.delete(id);
        resolve(folders);
        // A late answer still serves the calls after it.
        if (this.known && asked === this.asked) this.known = Promise.resolve(folders);
      });
      this.write({ jsonrpc: '2.0', id, ...LIST_ROOTS });
    });
    return this.known;
  }

  /** From 2026-07-28 on a server sends no requests: it answers with its question, and the client calls again. */
  private withoutHandshake(request: RpcRequest): Caller | undefined {
    const answers = request.params?.inputResponses;
    if (request.method !== 'tools/call' || isObject(answers) || !isObject(capabilitiesOf(request)?.roots))
      return { ...LOCAL_CALLER, roots: async () => foldersIn(isObject(answers) && answers[REQUEST_ID]) };
    this.write(success(request.id, { resultType: 'input_required', inputRequests: { [REQUEST_ID]: LIST_ROOTS } }));
    return undefined;
  }
}
