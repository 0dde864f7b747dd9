import type { Server } from '@modelcontextprotocol/sdk/server/index.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { type Caller, LOCAL_CALLER } from '../check/caller.js';
import { authInfoOf } from '../tools/server.js';
import {
  ERROR,
  failure,
  type Params,
  type RequestId,
  type RpcNotification,
  type RpcReply,
  type RpcRequest,
} from './json-rpc.js';
import { HANDSHAKE_REVISIONS } from './revisions.js';
import { Running } from './running.js';

/** Where the messages of one request go. `reply` is called once, unless the request is cancelled first. */
export interface Recipient {
  notify(notification: RpcNotification): void;
  reply(reply: RpcReply): void;
}

export type Cancel = () => void;

/** Shares one MCP server between all callers: each request runs under an id of ours, which no caller can name. */
export class Dispatcher {
  /** The server's answer to `initialize`. */
  identity: Params = {};
  /** Requests that stay open until their caller or the server ends them, each as the function that ends it. */
  readonly subscriptions = new Set<() => void>();
  private readonly calls = new Running<RequestId | null | undefined, { id: RequestId; recipient: Recipient }>();
  private lastId = 0;
  private readonly transport: Transport = {
    start: async () => {},
    close: async () => {},
    send: async (message, options) => {
      if ('method' in message) this.calls.get(options?.relatedRequestId)?.recipient.notify(message as RpcNotification);
      else this.deliver(message as RpcReply);
    },
  };

  static async connect(server: Server): Promise<Dispatcher> {
    const dispatcher = new Dispatcher();
    await server.connect(dispatcher.transport);
    const params = { protocolVersion: HANDSHAKE_REVISIONS[0], capabilities: {}, clientInfo: { name: '', version: '' } };
    const answer = await new Promise<RpcReply>((reply) =>
      dispatcher.start({ jsonrpc: '2.0', id: 0, method: 'initialize', params }, LOCAL_CALLER, { notify() {}, reply }),
    );
    if ('error' in answer) throw new Error(answer.error.message);
    dispatcher.identity = answer.result;
    return dispatcher;
  }

  get running(): number {
    return this.calls.size;
  }

  start(request: RpcRequest, caller: Caller, recipient: Recipient): Cancel {
    const id = ++this.lastId;
    this.calls.set(id, { id: request.id, recipient });
    const { method, params } = request;
    // A server that offers no tasks must run the request as an ordinary one; the SDK would refuse it.
    if (params?.task !== undefined) params.task = undefined;
    // The SDK answers nothing to a request whose `_meta` it cannot read, so it gets only what the tools use.
    if (params?._meta) params._meta = { progressToken: params._meta.progressToken };
    const message = { jsonrpc: '2.0', id, method, params } as const;
    this.transport.onmessage?.(message, { authInfo: authInfoOf(caller) });
    return () => {
      if (this.calls.take(id)) this.abort(id);
    };
  }

  endSubscriptions(): void {
    for (const end of this.subscriptions) end();
  }

  /** Stops what still runs, and tells each caller why. */
  abandon(): void {
    for (const [id] of this.calls.entries() as [number, unknown][]) {
      this.abort(id);
      this.deliver(failure(id, ERROR.internal, 'The server shut down before the call finished. Call again.'));
    }
  }

  private deliver(reply: RpcReply): void {
    const call = this.calls.take(reply.id);
    if (!call) return;
    reply.id = call.id;
    call.recipient.reply(reply);
  }

  private abort(requestId: number): void {
    this.transport.onmessage?.({ jsonrpc: '2.0', method: 'notifications/cancelled', params: { requestId } });
  }
}
