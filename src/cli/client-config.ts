// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the clients fill these placeholders in
import { invalid } from '../check/request.js';
import { didYouMean } from '../common/nearest.js';
import type { Invocation } from '../config/load.js';
import { ownCommand, servingArguments } from '../config/relaunch.js';
import { hookEntry } from './hook/entry.js';
import { toJson } from './reports/json.js';

interface Client {
  /** Where the entry goes. */
  place: string;
  root: 'servers' | 'mcpServers';
  /** Whether a stdio entry names its type. */
  typed?: boolean;
  /** What it replaces with the folder that it has open. */
  folder?: string;
  remote?(url: string, sse: boolean): object;
}

const PASTE_TOKEN = 'YOUR_TOKEN';

function bearer(token: string): object {
  return { Authorization: `Bearer ${token}` };
}

const CLIENTS: Record<string, Client> = {
  vscode: {
    place: '.vscode/mcp.json, or the file that "MCP: Open User Configuration" opens',
    root: 'servers',
    typed: true,
    folder: '${workspaceFolder}',
    remote: (url, sse) => ({ type: sse ? 'sse' : 'http', url, headers: bearer('${env:MCP_AUTH_TOKEN}') }),
  },
  eclipse: {
    place: 'Preferences > GitHub Copilot > MCP',
    root: 'servers',
    remote: (url) => ({ url, requestInit: { headers: bearer(PASTE_TOKEN) } }),
  },
  'claude-code': {
    place: ".mcp.json in the project's root",
    root: 'mcpServers',
    typed: true,
    remote: (url, sse) => ({ type: sse ? 'sse' : 'http', url, headers: bearer('${MCP_AUTH_TOKEN:-}') }),
  },
  'claude-desktop': { place: 'claude_desktop_config.json (Settings > Developer > Edit Config)', root: 'mcpServers' },
  cursor: {
    place: '.cursor/mcp.json, in the project or your home folder',
    root: 'mcpServers',
    typed: true,
    folder: '${workspaceFolder}',
    remote: (url) => ({ url, headers: bearer('${env:MCP_AUTH_TOKEN}') }),
  },
  cline: {
    place: 'cline_mcp_settings.json (MCP Servers > Configure)',
    root: 'mcpServers',
    remote: (url, sse) => ({ type: sse ? 'sse' : 'streamableHttp', url, headers: bearer(PASTE_TOKEN) }),
  },
};
const OTHER_NAMES: Record<string, string> = { copilot: 'vscode', 'vs-code': 'vscode', 'copilot-eclipse': 'eclipse' };

// Claude Desktop's own connectors call from the internet, so a service inside a company needs a local bridge.
function bridge(url: URL): object {
  const args = ['-y', 'mcp-remote', url.href, '--header', 'Authorization:${AUTHORIZATION}'];
  return {
    command: 'npx',
    args: url.protocol === 'http:' ? [...args, '--allow-http'] : args,
    env: { AUTHORIZATION: `Bearer ${PASTE_TOKEN}` },
  };
}

function remoteEntry(client: Client, given: URL, { transport, listener: { paths } }: Invocation['settings']): object {
  const url = given.pathname === '/' ? new URL(transport === 'sse' ? paths.sse : paths.http, given) : given;
  return client.remote?.(url.href, transport === 'sse' || url.pathname.endsWith(paths.sse)) ?? bridge(url);
}

function adviceFor(client: Client, { values }: Invocation, args: string[]): string {
  if (!values.url) {
    if (values.conf)
      return 'Paths inside the YAML file must be absolute, as the client may start abap-check in any folder.';
    const named = args.some((arg) => /^--(env-path|env|mcp|offline)$/.test(arg));
    return named
      ? ''
      : 'It checks offline. For SAP, keep the logon in a file and pass --env-path FILE; variables are not copied.';
  }
  const bridged = client.remote
    ? ''
    : ' This client cannot call a private URL itself: the entry needs Node and the npm package mcp-remote.';
  return `If the service wants a token, put it in place of ${PASTE_TOKEN} or into the variable MCP_AUTH_TOKEN, as the entry shows.${bridged}`;
}

export function runClientConfig(invocation: Invocation): number {
  const name = invocation.operands[0]?.toLowerCase() ?? '';
  const names = Object.keys(CLIENTS);
  const client = new Map(Object.entries(CLIENTS)).get(OTHER_NAMES[name] ?? name);
  if (!client) throw invalid(`Name the client: ${names.join(', ')}.${didYouMean(name, names)}`);
  const { values } = invocation;
  const [command, ...script] = ownCommand();
  const args = [...script, ...servingArguments(invocation)];
  if (values.hook) {
    const { place, entry } = hookEntry(OTHER_NAMES[name] ?? name, [
      ...ownCommand(),
      'hook',
      ...args.slice(script.length),
    ]);
    if (values.url) throw invalid('The hook checks on this machine. Leave out --url.');
    process.stderr.write(`Add this to ${place}.\n`);
    process.stdout.write(toJson(entry));
    return 0;
  }
  if (client.folder && !values.workspace && !args.includes('--workspace')) args.push('--workspace', client.folder);
  const entry = values.url
    ? remoteEntry(client, values.url, invocation.settings)
    : { type: client.typed ? 'stdio' : undefined, command, args };
  process.stderr.write(`${`Add this to ${client.place}. ${adviceFor(client, invocation, args)}`.trim()}\n`);
  process.stdout.write(toJson({ [client.root]: { 'abap-check': entry } }));
  return 0;
}
