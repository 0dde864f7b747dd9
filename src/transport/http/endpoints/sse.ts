import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Caller } from '../../../check/caller.js';
import { Conversation } from '../../conversation.js';
import type { Admitted } from '../guards/admission.js';
import type { EventStream } from '../messages/event-stream.js';
import { headerOf } from '../messages/headers.js';
import { streamChannel } from '../messages/reply-channels.js';
import { assertMethod, Refusal, send, TEXT_TYPE, unavailable, whenClosed } from '../messages/respond.js';
import type { Endpoint, EndpointParts, Route } from './endpoint.js';

interface SseSession {
  /** As at the GET, which fixes the SAP connection. */
  caller: Caller;
  conversation: Conversation;
  stream: EventStream;
}

/** HTTP with SSE, the transport of MCP 2024-11-05: requests arrive as POSTs, and all answers leave on one GET stream. */
export class SseEndpoint implements Endpoint {
  readonly routes: [string, Route][];
  private readonly parts: EndpointParts;
  private readonly sessions = new Map<string, SseSession>();

  constructor(parts: EndpointParts) {
    this.parts = parts;
    const { sse, post } = parts.settings.listener.paths;
    const methodsAt = (path: string): string[] => [
      ...(path === sse ? ['GET'] : []),
      ...(path === post ? ['POST'] : []),
    ];
    this.routes = [sse, post].map((path) => [
      path,
      (request, response, admitted) => {
        assertMethod(request, ...methodsAt(path));
        return request.method === 'GET'
          ? this.open(request, response, admitted)
          : this.post(request, response, admitted);
      },
    ]);
  }

  get sessionCount(): number {
    return this.sessions.size;
  }

  close(): void {
    this.sessions.clear();
  }

  /** `baseUrl` is the prefix under which Express has mounted the handler. */
  private open(request: IncomingMessage & { baseUrl?: string }, response: ServerResponse, { caller }: Admitted): void {
    const { dispatcher, streams, settings } = this.parts;
    const id = randomUUID();
    const address = `${request.baseUrl ?? ''}${settings.listener.paths.post}?sessionId=${id}`;
    const stream = streams.open(response, `event: endpoint\ndata: ${address}\n`);
    const conversation = new Conversation(dispatcher);
    this.sessions.set(id, { caller, conversation, stream });
    whenClosed(response, () => {
      this.sessions.delete(id);
      conversation.cancelAll();
    });
  }

  private async post(request: IncomingMessage, response: ServerResponse, admitted: Admitted): Promise<void> {
    const id = /[?&]sessionId=([^&]+)/.exec(request.url ?? '')?.[1] ?? headerOf(request, 'x-session-id') ?? '';
    this.find(id, admitted);
    const payload = await this.parts.bodies.payloadOf(request, admitted.account);
    // The stream may have closed while the body arrived.
    const session = this.find(id, admitted);
    const refusal = session.conversation.refusalOf(payload);
    if (refusal) throw new Refusal(400, refusal);
    if (session.stream.overloaded && payload.kind !== 'cancellation') {
      throw unavailable('Earlier answers are still waiting on the event stream. Read them, then send this again.');
    }
    send(response, 202, TEXT_TYPE, 'Accepted');
    session.conversation.receive(payload, session.caller, streamChannel(session.stream));
  }

  private find(id: string, { caller }: Admitted): SseSession {
    const session = this.sessions.get(id);
    if (session?.caller.name !== caller.name) throw new Refusal(400, 'Invalid session', undefined, TEXT_TYPE);
    return session;
  }
}
