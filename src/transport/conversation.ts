import type { Caller } from '../check/caller.js';
import type { Cancel, Dispatcher, Recipient } from './dispatcher.js';
import {
  ERROR,
  failure,
  type Params,
  type RequestId,
  type RpcFailure,
  type RpcNotification,
  type RpcReply,
  type RpcRequest,
} from './json-rpc.js';
import { problemOfParams } from './params.js';
import type { Incoming, Payload } from './payload.js';
import { isModern, MODERN_REVISION, startModern } from './revision-2026.js';
import { ASSUMED_REVISION, allowsBatches, HANDSHAKE_REVISIONS, inRevision } from './revisions.js';

export type Answer = RpcReply | RpcReply[] | undefined;

/** Where the messages for one payload go. `finish` is called once; with nothing if there is nothing to answer. */
export interface ReplyChannel {
  notify(notification: RpcNotification): void;
  finish(answer: Answer): void;
}

type Settle = (reply: RpcReply | undefined) => void;

interface Call {
  cancel: Cancel | undefined;
  settle: Settle;
}

/** The scope within which a client's request ids mean something: a stdio process, a session, or one stateless POST. */
export class Conversation {
  revision: string;
  /** The last request needed no handshake, and stated its revision itself. */
  private modern = false;
  private readonly dispatcher: Dispatcher;
  private readonly running = new Map<RequestId, Call>();

  constructor(dispatcher: Dispatcher, revision = ASSUMED_REVISION) {
    this.dispatcher = dispatcher;
    this.revision = revision;
  }

  get busy(): boolean {
    return this.running.size > 0;
  }

  runs(id: RequestId): boolean {
    return this.running.has(id);
  }

  /** Why the payload as a whole cannot be taken. */
  refusalOf(payload: Payload): RpcFailure | undefined {
    if (payload.kind === 'invalid') return payload.reply;
    if (payload.kind !== 'batch') return undefined;
    const refuse = (reason: string): RpcFailure =>
      failure(null, ERROR.invalidRequest, `${reason} Send one message at a time.`);
    if (!allowsBatches(this.revision)) return refuse(`MCP ${this.revision} has no batches.`);
    const misplaced = payload.messages.some(
      (message) => message.kind === 'request' && (message.request.method === 'initialize' || isModern(message.request)),
    );
    return misplaced
      ? refuse('A batch cannot hold "initialize", or a request of a revision without batches.')
      : undefined;
  }

  /** As the client's revision writes it. */
  worded(reply: RpcFailure): RpcFailure {
    return inRevision(reply, this.modern ? MODERN_REVISION : this.revision);
  }

  receive(payload: Payload, caller: Caller, channel: ReplyChannel): void {
    const refusal = this.refusalOf(payload);
    if (refusal) channel.finish(this.worded(refusal));
    else if (payload.kind === 'batch') this.takeBatch(payload.messages, caller, channel);
    else this.take(payload, caller, channel, (reply) => channel.finish(reply));
  }

  cancel(id: RequestId): void {
    const call = this.running.get(id);
    this.running.delete(id);
    call?.cancel?.();
    call?.settle(undefined);
  }

  cancelAll(): void {
    for (const id of this.running.keys()) this.cancel(id);
  }

  private takeBatch(messages: Incoming[], caller: Caller, channel: ReplyChannel): void {
    const replies: RpcReply[] = [];
    let open = messages.length;
    for (const message of messages) {
      this.take(message, caller, channel, (reply) => {
        if (reply) replies.push(reply);
        if (--open === 0) channel.finish(replies.length > 0 ? replies : undefined);
      });
    }
  }

  private take(message: Incoming, caller: Caller, channel: ReplyChannel, settle: Settle): void {
    if (message.kind === 'cancellation') this.cancel(message.id);
    if (message.kind === 'request') this.start(message.request, caller, channel, settle);
    else settle(message.kind === 'invalid' ? message.reply : undefined);
  }

  private start(request: RpcRequest, caller: Caller, channel: ReplyChannel, settle: Settle): void {
    const { id } = request;
    const modern = isModern(request);
    this.modern = modern;
    const refusal = this.refusalOfRequest(request);
    if (refusal) {
      settle(refusal);
      return;
    }
    if (request.method === 'initialize' && !modern) this.negotiate(request.params ?? {});
    const call: Call = { cancel: undefined, settle };
    const recipient: Recipient = {
      notify: (notification) => channel.notify(notification),
      reply: (reply) => {
        this.running.delete(id);
        settle(reply);
      },
    };
    this.running.set(id, call);
    call.cancel = modern
      ? startModern(this.dispatcher, request, caller, recipient)
      : this.dispatcher.start(request, caller, recipient);
  }

  private refusalOfRequest(request: RpcRequest): RpcFailure | undefined {
    const { id } = request;
    if (this.running.has(id)) {
      return failure(id, ERROR.invalidRequest, 'A request with this id is still running. Give each its own id.');
    }
    const problem = problemOfParams(request);
    return problem === undefined ? undefined : failure(id, ERROR.invalidParams, problem);
  }

  /** Settles the revision at once, because the next message may arrive before the reply has gone out. */
  private negotiate(params: Params): void {
    this.revision = HANDSHAKE_REVISIONS.find((known) => known === params.protocolVersion) ?? HANDSHAKE_REVISIONS[0];
    params.protocolVersion = this.revision;
  }
}
