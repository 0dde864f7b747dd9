import type { IncomingMessage, ServerResponse } from 'node:http';
import { version } from '#embedded';
import type { Checker } from '../../check/checker.js';
import { messageOf } from '../../common/errors.js';
import type { Logger } from '../../common/log.js';
import { entryPathOf, HEALTH_PATH } from '../../config/service/listener.js';
import type { Settings } from '../../config/settings.js';
import type { CallRecord } from '../../tools/call-record.js';
import { createMcpServer } from '../../tools/server.js';
import { audit } from '../audit.js';
import { Dispatcher } from '../dispatcher.js';
import { ERROR, failure } from '../json-rpc.js';
import { pollUntil } from '../poll-until.js';
import { Running } from '../running.js';
import { Authentication, type AuthenticationOptions } from './callers/authentication.js';
import type { Identity } from './callers/identity.js';
import type { Endpoint, Route } from './endpoints/endpoint.js';
import { SseEndpoint } from './endpoints/sse.js';
import { StreamableEndpoint } from './endpoints/streamable.js';
import { Admission, type Exposure } from './guards/admission.js';
import { BodyReader } from './messages/body.js';
import { EventStreams } from './messages/event-stream.js';
import {
  assertMethod,
  closeWithConnection,
  JSON_TYPE,
  Refusal,
  send,
  unavailable,
  whenClosed,
} from './messages/respond.js';
import { METRICS_TYPE, Metrics } from './metrics.js';
import { metadataOf, metadataPathsOf } from './oidc/resource-metadata.js';

const LAST_WORDS_MS = 1000;

export interface ServiceOptions extends AuthenticationOptions {
  exposure: Exposure;
  onCall?(record: CallRecord): void;
}

interface OpenResponse {
  response: ServerResponse;
  identity?: Identity;
}

/** Everything that is served over HTTP, apart from the socket that it arrives on. */
export class HttpService {
  private readonly settings: Settings;
  private readonly log: Logger;
  private readonly dispatcher: Dispatcher;
  private readonly metrics: Metrics;
  private readonly authentication: Authentication;
  private readonly admission: Admission;
  private readonly bodies: BodyReader;
  private readonly streams: EventStreams;
  private readonly endpoint: Endpoint;
  private readonly routes: Map<string, Route>;
  private readonly startedAt = performance.now();
  private readonly metadataPaths: string[];
  private readonly openResponses = new Running<number, OpenResponse>();
  private lastResponse = 0;
  private draining = false;

  private constructor(dispatcher: Dispatcher, metrics: Metrics, options: ServiceOptions) {
    const { settings, log, exposure } = options;
    this.settings = settings;
    this.log = log;
    this.dispatcher = dispatcher;
    this.metrics = metrics;
    this.authentication = new Authentication(options, () => this.endWithdrawn());
    this.admission = new Admission(settings, exposure, this.authentication);
    this.metadataPaths = metadataPathsOf(settings);
    this.bodies = new BodyReader(settings.limits, this.admission.rate);
    this.streams = new EventStreams(settings.listener);
    const parts = { settings, dispatcher, bodies: this.bodies, streams: this.streams };
    this.endpoint = settings.transport === 'sse' ? new SseEndpoint(parts) : new StreamableEndpoint(parts);
    const metricsRoute: Route = (request, response) => this.sendMetrics(request, response);
    this.routes = new Map([[settings.listener.paths.metrics, metricsRoute], ...this.endpoint.routes]);
  }

  static async start(checker: Checker, options: ServiceOptions): Promise<HttpService> {
    const metrics = new Metrics();
    const onCall = (record: CallRecord): void => {
      audit(options.log, record);
      metrics.countCall(record);
      options.onCall?.(record);
    };
    const { allowedSapUrls, allowDestinationHeader } = options.settings.access;
    const headerLogon = options.exposure !== 'network' || allowedSapUrls.length > 0 || allowDestinationHeader;
    const server = createMcpServer(checker, { onCall, headerLogon });
    return new HttpService(await Dispatcher.connect(server), metrics, options);
  }

  /** A path that is not ours goes to `next`, or gets 404. */
  handle(request: IncomingMessage, response: ServerResponse, next?: () => void): void {
    const path = (request.url ?? '').split('?', 1)[0] ?? '';
    const route = this.routes.get(path) ?? this.routes.get(path.replace(/\/$/, ''));
    if (next && !route && path !== HEALTH_PATH && !this.metadataPaths.includes(path)) {
      next();
      return;
    }
    this.serve(request, this.track(response), path, route).catch((error) => this.fail(response, error));
  }

  turnAway(response: ServerResponse, refusal: Refusal): void {
    this.track(response);
    this.fail(response, refusal);
  }

  reloadTokens(): void {
    this.authentication.reloadTokens();
  }

  /** Takes no new request, gives the running calls time to finish, then ends every stream. */
  async close(): Promise<void> {
    const { dispatcher, bodies } = this;
    const deadline = performance.now() + this.settings.listener.drainMs;
    this.draining = true;
    if (!(await pollUntil(() => dispatcher.running === 0 && bodies.reading === 0, deadline - performance.now()))) {
      this.log.warn('Stopping calls that did not finish in time', { calls: dispatcher.running });
      dispatcher.abandon();
    }
    dispatcher.endSubscriptions();
    this.endpoint.close();
    this.streams.endAll();
    await this.authentication.close();
    await pollUntil(() => this.openResponses.size === 0, Math.max(deadline - performance.now(), LAST_WORDS_MS));
  }

  private track(response: ServerResponse): OpenResponse {
    const key = ++this.lastResponse;
    const open = { response };
    this.openResponses.set(key, open);
    closeWithConnection(response);
    whenClosed(response, () => {
      this.openResponses.take(key);
      if (response.headersSent) this.metrics.countResponse(response.statusCode);
    });
    return open;
  }

  private async serve(request: IncomingMessage, open: OpenResponse, path: string, route?: Route): Promise<void> {
    const { response } = open;
    if (this.admission.hostAndOrigin.shareWithOrigin(request, response)) return;
    if (path === HEALTH_PATH) return this.sendHealth(request, response);
    this.assertNotDraining();
    if (this.metadataPaths.includes(path)) return this.sendMetadata(request, response);
    if (!route) throw new Refusal(404, `Not found. MCP is served at ${entryPathOf(this.settings)}.`);
    const admitted = await this.admission.admit(request);
    // Admission may have waited for the identity provider.
    this.assertNotDraining();
    open.identity = admitted.identity;
    await route(request, response, admitted);
  }

  private assertNotDraining(): void {
    if (this.draining) throw unavailable('The server is shutting down. Try again.', { Connection: 'close' });
  }

  /** Closing a response cancels its calls, and ends the SSE session that it carries. */
  private endWithdrawn(): void {
    for (const [, { response, identity }] of this.openResponses.entries()) if (identity?.withdrawn) response.destroy();
    this.endpoint.endWithdrawnSessions?.();
  }

  private fail(response: ServerResponse, error: unknown): void {
    const refused = error instanceof Refusal;
    const refusal = refused ? error : new Refusal(500, failure(null, ERROR.internal, 'Internal Server Error'));
    const { status } = refusal;
    const address = response.req.socket.remoteAddress;
    if (!refused) this.log.error('A request failed', { reason: messageOf(error) });
    else this.log[status === 401 ? 'warn' : 'debug']('refused', { status, address, reason: error.reply.error.message });
    if (response.headersSent) response.destroy();
    else refusal.send(response);
  }

  private sendHealth(request: IncomingMessage, response: ServerResponse): void {
    assertMethod(request, 'GET', 'HEAD');
    const sse = this.settings.transport === 'sse';
    const health = {
      status: this.draining ? 'draining' : 'ok',
      uptime: Math.floor((performance.now() - this.startedAt) / 1000),
      version,
      transport: sse ? 'sse' : 'http',
      activeSessions: sse || this.settings.listener.sessions ? this.endpoint.sessionCount : undefined,
    };
    send(response, this.draining ? 503 : 200, JSON_TYPE, JSON.stringify(health));
  }

  private sendMetadata(request: IncomingMessage, response: ServerResponse): void {
    this.admission.checkHost(request);
    assertMethod(request, 'GET', 'HEAD');
    send(response, 200, JSON_TYPE, JSON.stringify(metadataOf(request, this.settings)));
  }

  private sendMetrics(request: IncomingMessage, response: ServerResponse): void {
    assertMethod(request, 'GET', 'HEAD');
    const text = this.metrics.render([
      ['abap_check_running_requests', 'MCP requests that are running.', this.dispatcher.running],
      ['abap_check_open_streams', 'Event streams that are open.', this.streams.size],
      ['abap_check_sessions', 'Sessions that are open.', this.endpoint.sessionCount],
      ['process_resident_memory_bytes', 'Resident memory size in bytes.', process.memoryUsage.rss()],
      ['process_start_time_seconds', 'Start of the process since 1970.', Math.round(performance.timeOrigin / 1000)],
    ]);
    send(response, 200, METRICS_TYPE, text);
  }
}
