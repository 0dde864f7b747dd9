import type { IncomingMessage, ServerResponse } from 'node:http';
import { Conversation, type ReplyChannel } from '../../conversation.js';
import type { RpcRequest } from '../../json-rpc.js';
import { problemOfParams } from '../../params.js';
import { messagesOf, type Payload } from '../../payload.js';
import { httpRefusalOf, isModern, isModernRevision, isSubscription, unsupportedRevision } from '../../revision-2026.js';
import type { Admitted } from '../guards/admission.js';
import { EVENT_STREAM_TYPE } from '../messages/event-stream.js';
import { accepts, headerOf, VERSION_HEADER } from '../messages/headers.js';
import { jsonChannel, streamChannel } from '../messages/reply-channels.js';
import { assertMethod, JSON_TYPE, methodNotAllowed, Refusal, sendEmpty, whenClosed } from '../messages/respond.js';
import type { Endpoint, EndpointParts, Route } from './endpoint.js';
import { type HttpSession, HttpSessions } from './sessions.js';
import { type Post, StatelessCalls } from './stateless-calls.js';

const SESSION_HEADER = 'mcp-session-id';

/** Streamable HTTP: stateless, or with sessions for the revisions that know them. */
export class StreamableEndpoint implements Endpoint {
  readonly routes: [string, Route][];
  private readonly parts: EndpointParts;
  private readonly sessions: HttpSessions | undefined;
  private readonly stateless = new StatelessCalls();

  constructor(parts: EndpointParts) {
    const { settings, dispatcher, streams } = parts;
    this.parts = parts;
    this.sessions = settings.listener.sessions ? new HttpSessions(dispatcher, streams, settings) : undefined;
    const route: Route = (request, response, admitted) =>
      request.method === 'POST'
        ? this.post({ request, admitted }, response)
        : this.getOrDelete(request, response, admitted);
    this.routes = [[settings.listener.paths.http, route]];
  }

  get sessionCount(): number {
    return this.sessions?.size ?? 0;
  }

  endWithdrawnSessions(): void {
    this.sessions?.endWithdrawn();
  }

  close(): void {
    this.sessions?.close();
  }

  private async post(post: Post, response: ServerResponse): Promise<void> {
    const { request, admitted } = post;
    if (!accepts(request, JSON_TYPE) && !accepts(request, EVENT_STREAM_TYPE)) {
      throw new Refusal(406, `The Accept header must allow ${JSON_TYPE} or ${EVENT_STREAM_TYPE}.`);
    }
    const payload = await this.parts.bodies.payloadOf(request, admitted.account);
    if (payload.kind === 'invalid') throw new Refusal(400, payload.reply);
    const session = this.sessionFor(payload, post, response);
    const conversation =
      session?.conversation ?? new Conversation(this.parts.dispatcher, headerOf(request, VERSION_HEADER));
    const refusal = conversation.refusalOf(payload);
    if (refusal) throw new Refusal(400, refusal);

    const requests: RpcRequest[] = [];
    let answered = false;
    for (const message of messagesOf(payload)) {
      if (message.kind === 'request') requests.push(message.request);
      if (message.kind === 'cancellation' && !this.sessions) this.stateless.cancel(message.id, post);
      answered ||= message.kind === 'request' || message.kind === 'invalid';
    }
    const streamed = this.wantsStream(request, requests);
    // An id that is running already is refused, and its call is not this POST's to cancel.
    const ownIds = requests.map(({ id }) => id).filter((id) => !conversation.runs(id));
    const channel = answered ? this.channelFor(response, streamed, session) : acceptingChannel(response);
    conversation.receive(payload, admitted.caller, channel);

    const remove = session ? undefined : this.stateless.add(conversation, post);
    whenClosed(response, () => {
      remove?.();
      session?.touch();
      // Only a session's stream can be picked up again. Any other answer has nobody left to go to.
      if (!response.writableEnded && !(session && streamed)) for (const id of ownIds) conversation.cancel(id);
    });
  }

  /** Checks what the payload's revision asks of the headers. */
  private sessionFor(payload: Payload, post: Post, response: ServerResponse): HttpSession | undefined {
    const { request, admitted } = post;
    const revision = headerOf(request, VERSION_HEADER);
    const single = payload.kind === 'request' ? payload.request : undefined;
    if (single && isModern(single, revision)) {
      const refusal = httpRefusalOf(single, request.headers);
      if (refusal) throw new Refusal(refusal.status, refusal.reply);
      return undefined;
    }
    if (single?.method === 'initialize') {
      if (problemOfParams(single)) return undefined;
      const session = this.sessions?.open(admitted);
      if (session) response.setHeader('Mcp-Session-Id', session.id);
      else this.stateless.noteInitialize(post);
      return session;
    }
    assertSupported(revision, single);
    return isModernRevision(revision)
      ? undefined
      : this.sessions?.find(headerOf(request, SESSION_HEADER), admitted, single?.id);
  }

  private wantsStream(request: IncomingMessage, requests: RpcRequest[]): boolean {
    if (requests.some(isSubscription)) return true;
    if (this.parts.settings.listener.jsonResponse) return false;
    const wantsProgress = requests.some(({ params }) => params?._meta?.progressToken !== undefined);
    return wantsProgress ? accepts(request, EVENT_STREAM_TYPE) : !accepts(request, JSON_TYPE);
  }

  private channelFor(response: ServerResponse, streamed: boolean, session: HttpSession | undefined): ReplyChannel {
    if (!streamed) return jsonChannel(response, this.parts.settings.listener.clientTimeoutMs);
    if (session) return session.openStream(response);
    const stream = this.parts.streams.open(response);
    return streamChannel(stream, () => stream.end());
  }

  private getOrDelete(request: IncomingMessage, response: ServerResponse, admitted: Admitted): void {
    const revision = headerOf(request, VERSION_HEADER);
    const sessions = isModernRevision(revision) ? undefined : this.sessions;
    if (!sessions) throw methodNotAllowed(['POST']);
    assertMethod(request, 'GET', 'POST', 'DELETE');
    assertSupported(revision);
    const session = sessions.find(headerOf(request, SESSION_HEADER), admitted);
    if (request.method === 'DELETE') {
      sessions.end(session);
      sendEmpty(response, 200);
      return;
    }
    if (!accepts(request, EVENT_STREAM_TYPE))
      throw new Refusal(406, `The Accept header must allow ${EVENT_STREAM_TYPE}.`);
    const lastEventId = headerOf(request, 'last-event-id');
    whenClosed(response, () => session.touch());
    if (lastEventId === undefined) session.listen(response);
    else session.resume(response, lastEventId);
  }
}

function acceptingChannel(response: ServerResponse): ReplyChannel {
  return { notify() {}, finish: () => sendEmpty(response, 202) };
}

function assertSupported(revision: string | undefined, request?: RpcRequest): void {
  const refusal = revision === undefined ? undefined : unsupportedRevision(request?.id ?? null, revision);
  if (refusal) throw new Refusal(400, refusal);
}
