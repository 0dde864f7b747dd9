import type { AuthInfo } from '@modelcontextprotocol/sdk/server/auth/types.js';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import {
  ErrorCode,
  ListToolsRequestSchema,
  McpError,
  type ProgressToken,
  type ServerNotification,
} from '@modelcontextprotocol/sdk/types.js';
import { version } from '#embedded';
import { type Caller, LOCAL_CALLER } from '../check/caller.js';
import type { Checker } from '../check/checker.js';
import { quoted } from '../check/request.js';
import { parsedIfJson } from './arguments.js';
import { callTool } from './call.js';
import type { CallRecord } from './call-record.js';
import { toolsFor } from './catalog.js';

const SERVER_INFO = { name: 'abap-check', version };
const INSTRUCTIONS = [
  'Check ABAP after each edit and before activating or committing it. No check changes anything.',
  'For a file, pass file_path, not its text. Before you finish, call CheckObjects with changed "HEAD": it also checks the users of what you changed.',
  'Only verdict "passed" is a pass. On "failed", fix the errors and check again, as one can hide others.',
  '"not_checked" means nobody knows whether it compiles: read message, and do not report success.',
  '"unverified" lists names that the offline engine cannot see. They are no errors, but may be typos.',
  'Lines and columns count from 1.',
].join('\n');

const PROGRESS_STEPS = 100;

/** What a transport hands to the server with a message, to say whose it is. */
export function authInfoOf(caller: Caller): AuthInfo {
  return { token: '', clientId: caller.name, scopes: [], extra: { abapCheckCaller: caller } };
}

function progressSender(
  progressToken: ProgressToken,
  send: (notification: ServerNotification) => Promise<void>,
): (done: number, total: number) => void {
  let sentStep = -1;
  return (progress, total) => {
    const step = Math.floor((progress / total) * PROGRESS_STEPS);
    if (step <= sentStep) return;
    sentStep = step;
    // A caller that has gone away misses nothing.
    send({ method: 'notifications/progress', params: { progressToken, progress, total } }).catch(() => {});
  };
}

interface ServerOptions {
  onCall?(record: CallRecord): void;
  /** A request may name a SAP system of its own. */
  headerLogon?: boolean;
}

export function createMcpServer(checker: Checker, { onCall, headerLogon }: ServerOptions = {}): Server {
  const server = new Server(SERVER_INFO, { capabilities: { tools: {} }, instructions: INSTRUCTIONS });
  const tools = new Map(toolsFor(checker.settings, headerLogon).map((tool) => [tool.definition.name, tool]));
  const listed = [...tools.values()].filter((tool) => !tool.unlisted).map((tool) => tool.definition);

  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: listed }));
  // A handler of its own would have each call and each result parsed by schema; the tools check their arguments anyway.
  server.fallbackRequestHandler = async ({ method, params = {} }, { authInfo, signal, sendNotification }) => {
    if (method !== 'tools/call') throw new McpError(ErrorCode.MethodNotFound, 'Method not found');
    const name = String(params.name);
    const tool = tools.get(name);
    if (!tool) {
      const names = listed.map((definition) => definition.name).join(', ');
      throw new McpError(ErrorCode.InvalidParams, `Unknown tool ${quoted(name)}. This server offers ${names}.`);
    }
    const started = performance.now();
    const caller = (authInfo?.extra?.abapCheckCaller as Caller | undefined) ?? LOCAL_CALLER;
    const token = params._meta?.progressToken;
    const onProgress = token === undefined ? undefined : progressSender(token, sendNotification);
    const options = { caller, signal, onProgress };
    const { answer, object, system, verdict } = await callTool(
      checker,
      tool,
      Object(parsedIfJson(params.arguments)),
      options,
    );
    onCall?.({ caller: caller.name, tool: name, object, system, verdict, durationMs: performance.now() - started });
    return answer;
  };
  return server;
}
