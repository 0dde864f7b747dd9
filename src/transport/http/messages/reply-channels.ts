// The ways in which the answer to a POST travels.
import type { ServerResponse } from 'node:http';
import type { Answer, ReplyChannel } from '../../conversation.js';
import type { RpcReply } from '../../json-rpc.js';
import { EVENT_STREAM_TYPE, type EventStream, eventOf } from './event-stream.js';
import { dropIfStalled, JSON_TYPE, send } from './respond.js';

export function repliesOf(answer: Answer): RpcReply[] {
  return answer === undefined ? [] : [answer].flat();
}

export function jsonChannel(response: ServerResponse, timeoutMs: number): ReplyChannel {
  const write = (answer: Answer): void => {
    if (response.destroyed) return;
    // A cancelled request gets no reply, and a stream without events is the one valid way to give none.
    if (answer === undefined) send(response, 200, EVENT_STREAM_TYPE, '');
    else send(response, 200, JSON_TYPE, JSON.stringify(answer));
    dropIfStalled(response, timeoutMs);
  };
  // The replies of one turn of the event loop go out together, after the next requests to SAP: fewer context switches.
  return { notify() {}, finish: (answer) => void setImmediate(write, answer) };
}

export function streamChannel(stream: EventStream, onFinish?: () => void): ReplyChannel {
  return {
    notify(notification) {
      if (notification.method === 'notifications/progress') stream.offer(eventOf(notification));
      else stream.send(eventOf(notification));
    },
    finish(answer) {
      for (const reply of repliesOf(answer)) stream.send(eventOf(reply));
      onFinish?.();
    },
  };
}
