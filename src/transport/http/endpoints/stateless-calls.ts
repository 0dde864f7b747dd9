import type { IncomingMessage } from 'node:http';
import type { Conversation } from '../../conversation.js';
import type { RequestId } from '../../json-rpc.js';
import { Running } from '../../running.js';
import type { Admitted } from '../guards/admission.js';
import { forwardedFor } from '../messages/headers.js';

const CLIENTS_KEPT = 4096;
const CLIENT_MEMORY_MS = 10 * 60_000;

export interface Post {
  request: IncomingMessage;
  admitted: Admitted;
}

/** All that tells one client from another when there is no session. */
function senderOf({ request, admitted: { caller } }: Post): string {
  const { url, login, destination } = caller.sap ?? {};
  const from = [request.socket.remoteAddress, forwardedFor(request), request.headers['user-agent']];
  return JSON.stringify([caller.name, ...from, url, login, destination]).slice(0, 1024);
}

/**
 * Without a session, `notifications/cancelled` arrives in a POST of its own and names only a request id.
 * It is obeyed when it can mean one call only; in doubt the call runs on.
 */
export class StatelessCalls {
  private readonly running = new Running<number, { conversation: Conversation; post: Post }>();
  private lastKey = 0;
  private readonly anonymousClients = new Map<string, { count: number; at: number }>();

  /** Returns the function that removes it. */
  add(conversation: Conversation, post: Post): () => void {
    const key = ++this.lastKey;
    this.running.set(key, { conversation, post });
    return () => void this.running.take(key);
  }

  /** Anonymous callers share a name, so it matters how many have lately begun from one place. */
  noteInitialize(post: Post): void {
    if (post.admitted.identity) return;
    const sender = senderOf(post);
    const at = performance.now();
    const earlier = this.anonymousClients.get(sender);
    if (!earlier && this.anonymousClients.size >= CLIENTS_KEPT) this.anonymousClients.clear();
    const count = earlier && at - earlier.at < CLIENT_MEMORY_MS ? earlier.count + 1 : 1;
    this.anonymousClients.set(sender, { count, at });
  }

  cancel(id: RequestId, post: Post): void {
    const sender = senderOf(post);
    if (!post.admitted.identity && this.anonymousClients.get(sender)?.count !== 1) return;
    const meant = this.running
      .entries()
      .filter(([, call]) => call.conversation.runs(id) && senderOf(call.post) === sender);
    if (meant.length === 1) meant[0]?.[1].conversation.cancel(id);
  }
}
