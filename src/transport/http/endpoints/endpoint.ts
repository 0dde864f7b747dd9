import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Settings } from '../../../config/settings.js';
import type { Dispatcher } from '../../dispatcher.js';
import type { Admitted } from '../guards/admission.js';
import type { BodyReader } from '../messages/body.js';
import type { EventStreams } from '../messages/event-stream.js';

/** Throws a Refusal for a request that it will not serve. */
export type Route = (request: IncomingMessage, response: ServerResponse, admitted: Admitted) => void | Promise<void>;

/** One of the two ways to speak MCP over HTTP. */
export interface Endpoint {
  readonly routes: [path: string, route: Route][];
  readonly sessionCount: number;
  /** Ends the sessions that were opened with a token which has since been withdrawn. */
  endWithdrawnSessions?(): void;
  close(): void;
}

export interface EndpointParts {
  settings: Settings;
  dispatcher: Dispatcher;
  bodies: BodyReader;
  streams: EventStreams;
}
