// `check --server`: the same batch, run by a remote abap-check service.
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { FetchLike } from '@modelcontextprotocol/sdk/shared/transport.js';
import { type CallToolResult, CallToolResultSchema } from '@modelcontextprotocol/sdk/types.js';
import { version } from '#embedded';
import { type BatchResult, mergeBatches } from '../check/batch-result.js';
import { objectKey } from '../check/files/jobs.js';
import type { AtcOptions, CheckRequest, Selection } from '../check/request.js';
import { CheckError, codeOf, messageOf } from '../common/errors.js';
import { OVERLOAD_STATUS, retryAfterMs, withRetries } from '../common/retry.js';
import { printable, shorten } from '../common/text.js';
import type { Remote } from '../config/remote.js';
import { remoteFetch } from './remote-fetch.js';

const PAUSES_MS = [250, 500, 1000, 2000, 4000];
const LONGEST_RETRY_AFTER_MS = 60_000;
const LONGEST_SILENCE_MS = 20 * 60_000;
// Well below the 10 MiB that a service takes in one request.
const CHARACTERS_PER_CALL = 2_000_000;
const TRANSIENT_CODE = /^(ECONNRESET|ECONNREFUSED|EPIPE|ETIMEDOUT|EAI_AGAIN|EHOSTUNREACH)$/;

/** A fault that another try may get past. */
class Interruption extends Error {
  readonly waitMs: number;

  constructor(message: string, waitMs = 0) {
    super(message);
    this.waitMs = waitMs;
  }
}

function entriesOf({
  kind,
  name,
  source,
  include,
  otherIncludes,
  version,
  group,
  mainProgram,
}: CheckRequest): object[] {
  const parts = [[include, source], ...Object.entries(otherIncludes ?? {}).filter(([, text]) => text.trim())];
  const object = { type: kind, name, version, function_group_name: group, main_program: mainProgram };
  return parts.map(([part, text]) => ({ ...object, include: part, source_code: text }));
}

function argumentsOf(selection: Selection, options: AtcOptions): Record<string, unknown>[] {
  const shared = {
    version: selection.version,
    system: options.system,
    fix_hints: options.fixHints,
    variant: options.variant,
    strict: options.strict,
    full: true,
  };
  const { package: package_name, subpackages, inactive, transportRequest: transport_request } = selection;
  let objects: object[] = [];
  let characters = 0;
  const calls: Record<string, unknown>[] = [
    { ...shared, objects, package_name, subpackages, inactive, transport_request },
  ];
  for (const entries of (selection.objects ?? []).map(entriesOf)) {
    const size = JSON.stringify(entries).length;
    if (characters > 0 && characters + size > CHARACTERS_PER_CALL) {
      objects = [];
      characters = 0;
      calls.push({ ...shared, objects });
    }
    objects.push(...entries);
    characters += size;
  }
  return calls;
}

/** Turns the statuses that mean "later" into interruptions, and explains those that mean "no". */
function guarded(fetch: FetchLike): FetchLike {
  return async (url, init) => {
    const response = await fetch(url, init);
    const { status } = response;
    if (status < 400 || init?.method !== 'POST') return response;
    const said =
      `HTTP ${status} ${/html/.test(response.headers.get('content-type') ?? '') ? '' : await response.text()}`.trim();
    const waitMs = Math.min(LONGEST_RETRY_AFTER_MS, retryAfterMs(response.headers.get('retry-after')));
    // Waiting does not make a token right.
    if (status === 429 && said.includes('wrong tokens'))
      throw new Error(
        'it did not accept the token, after too many wrong ones from this address (HTTP 429). Correct --server-token or MCP_AUTH_TOKEN',
      );
    if (OVERLOAD_STATUS.includes(status)) throw new Interruption(said, waitMs);
    if (status === 401) throw new Error('it did not accept the token (HTTP 401). Set --server-token or MCP_AUTH_TOKEN');
    throw new Error(status === 404 ? 'HTTP 404. Give the whole URL of its Streamable HTTP endpoint' : said);
  };
}

async function callOnce(
  remote: Remote,
  name: string,
  args: Record<string, unknown>,
  options: AtcOptions,
): Promise<CallToolResult> {
  const headers = remote.token ? { authorization: `Bearer ${remote.token}` } : undefined;
  const transport = new StreamableHTTPClientTransport(new URL(remote.url), {
    fetch: guarded(remoteFetch(remote)),
    requestInit: { headers },
  });
  const client = new Client({ name: 'abap-check', version });
  // A stream that breaks off is only reported here; the call itself would wait for its time-out.
  const broken = new Promise<never>((_, reject) => {
    client.onerror = (error) =>
      /SSE stream/.test(error.message) && reject(new Interruption('the connection broke off'));
  });
  const call = async (): Promise<CallToolResult> => {
    await client.connect(transport);
    return client.request({ method: 'tools/call', params: { name, arguments: args } }, CallToolResultSchema, {
      onprogress: ({ progress, total }) => options.onProgress?.(progress, total ?? progress),
      timeout: LONGEST_SILENCE_MS,
      resetTimeoutOnProgress: true,
    });
  };
  try {
    return await Promise.race([call(), broken]);
  } finally {
    await transport.terminateSession().catch(() => {});
    await client.close();
  }
}

function failure({ url, token }: Remote, error: unknown): CheckError {
  const text = messageOf(error) || codeOf(error) || '';
  const needsCertificate = /certificate required|bad certificate|handshake failure|unknown ca/i.test(text);
  const tlsHint = needsCertificate ? ' Set --server-cert and --server-key.' : ' Name its CA with --server-ca.';
  const hint = needsCertificate || /CERT|SIGNATURE/.test(codeOf(error) ?? '') ? tlsHint : '';
  const reason = printable(shorten(token ? text.replaceAll(token, '***') : text, 400));
  return new CheckError('network', `The service at ${new URL(url).origin} gave no result: ${reason}.${hint}`);
}

function pauseAfter(remote: Remote, error: unknown, attempt: number): number {
  const pause = PAUSES_MS[attempt];
  const transient = error instanceof Interruption || TRANSIENT_CODE.test(codeOf(error) ?? '');
  if (!transient || pause === undefined) throw failure(remote, error);
  return Math.max(pause, error instanceof Interruption ? error.waitMs : 0);
}

function batchIn({ isError, content, structuredContent }: CallToolResult): BatchResult {
  if (!isError && Array.isArray(structuredContent?.results)) return structuredContent as unknown as BatchResult;
  const text = isError && content[0]?.type === 'text' ? content[0].text : 'The service answered without results.';
  throw new CheckError('sap', text);
}

export async function checkRemotely(
  remote: Remote,
  tool: 'CheckObjects' | 'RunAtc',
  selection: Selection,
  options: AtcOptions,
): Promise<BatchResult> {
  const batches: BatchResult[] = [];
  for (const args of argumentsOf(selection, options)) {
    const call = (): Promise<CallToolResult> => callOnce(remote, tool, args, options);
    batches.push(batchIn(await withRetries(call, (error, attempt) => pauseAfter(remote, error, attempt))));
  }
  const batch = mergeBatches(batches);
  const notes = new Map(selection.objects?.map(({ kind, name, notes = [] }) => [objectKey(kind, name), notes]));
  for (const result of batch.results) {
    const own = notes.get(objectKey(result.object_type, result.object_name));
    if (own?.length) result.notes = [...own, ...(result.notes ?? [])];
  }
  return batch;
}
