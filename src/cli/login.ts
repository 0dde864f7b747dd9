import { spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';
import { requestGrant } from '../adt/connection/oauth.js';
import { oauthWire } from '../adt/connection/sap-session.js';
import { systemNamed } from '../check/systems.js';
import { CheckError, messageOf } from '../common/errors.js';
import { printable, shorten } from '../common/text.js';
import type { Invocation } from '../config/load.js';

const CALLBACK_PATH = '/callback';
const PATIENCE_MINUTES = 10;
const OPENERS: Record<string, string[]> = { win32: ['rundll32', 'url.dll,FileProtocolHandler'], darwin: ['open'] };

function say(text: string): void {
  process.stderr.write(`${text}\n`);
}

function openBrowser(url: string): void {
  const [command = 'xdg-open', ...args] = OPENERS[process.platform] ?? [];
  // Without a browser, the printed address serves.
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

/** Undefined when the answer belongs to another logon than ours. */
function codeIn(answer: URLSearchParams, state: string): string | CheckError | undefined {
  if (answer.get('state') !== state) return undefined;
  const reason = printable(shorten(answer.get('error_description') ?? answer.get('error') ?? 'no code came back', 200));
  return answer.get('code') || new CheckError('logon', `The logon failed: ${reason}.`);
}

/** The code, from the browser's callback or pasted, whichever comes first. */
async function awaitCode(server: Server, state: string): Promise<string> {
  const input = createInterface({ input: process.stdin });
  let timer: NodeJS.Timeout | undefined;
  const outcome = await new Promise<string | CheckError>((resolve) => {
    timer = setTimeout(
      resolve,
      PATIENCE_MINUTES * 60_000,
      new CheckError('logon', `No logon within ${PATIENCE_MINUTES} minutes.`),
    );
    server.on('request', (request, response) => {
      const [path, query] = (request.url ?? '').split('?');
      const code = path === CALLBACK_PATH ? codeIn(new URLSearchParams(query), state) : undefined;
      response.writeHead(code ? 200 : 400, { 'content-type': 'text/plain; charset=utf-8', connection: 'close' });
      response.end(
        code
          ? 'You can close this window and go back to abap-check.'
          : 'This is not the logon that abap-check is waiting for.',
      );
      if (code) response.on('close', () => resolve(code));
    });
    input.on('line', (line) => {
      const text = line.trim();
      const code = text.includes('=') ? codeIn(new URLSearchParams(text.slice(text.indexOf('?') + 1)), state) : text;
      if (code) resolve(code);
      else if (text) say('That address belongs to another logon. Paste the one that this logon ended at.');
    });
  });
  clearTimeout(timer);
  input.close();
  process.stdin.destroy();
  if (outcome instanceof CheckError) throw outcome;
  return outcome;
}

/** OAuth's authorization code, with state and PKCE. */
export async function runLogin({ settings, values }: Invocation): Promise<number> {
  const system = systemNamed(settings.sap, values.system);
  const logon = system?.logon.kind === 'bearer' ? system.logon : undefined;
  const wire = system && oauthWire(system, { maxBytes: settings.limits.sapAnswerBytes });
  if (!wire || !logon?.oauth || !logon.tokenFile) {
    throw new CheckError(
      'config',
      'login is for a service key (--mcp NAME), or a connection file with the SAP_UAA_ keys (--env-path FILE).',
    );
  }
  const server = createServer().listen(values.browserAuthPort, '127.0.0.1');
  try {
    await once(server, 'listening').catch((error) => {
      throw new CheckError(
        'config',
        `The callback cannot listen (${messageOf(error)}). Choose another --browser-auth-port.`,
      );
    });
    const redirect_uri = `http://localhost:${(server.address() as AddressInfo).port}${CALLBACK_PATH}`;
    const state = randomBytes(16).toString('base64url');
    const code_verifier = randomBytes(32).toString('base64url');
    const code_challenge = createHash('sha256').update(code_verifier).digest('base64url');
    const query = {
      response_type: 'code',
      client_id: logon.oauth.clientId,
      redirect_uri,
      state,
      code_challenge,
      code_challenge_method: 'S256',
    };
    const address = `${logon.oauth.url}/oauth/authorize?${new URLSearchParams(query)}`;
    say(`Log on at this address:\n\n  ${address}\n`);
    say(
      'A browser on another machine ends at a localhost page that does not load. Paste its address, or the code, here:',
    );
    if (!values.noBrowser) openBrowser(address);
    const code = await awaitCode(server, state);
    const grant = await requestGrant(wire, logon.oauth, {
      grant_type: 'authorization_code',
      code,
      redirect_uri,
      code_verifier,
    });
    await logon.saveTokens(grant).catch((error) => {
      throw new CheckError('config', `The tokens cannot be stored: ${messageOf(error)}`);
    });
    say(`Logged on. The tokens are in ${printable(logon.tokenFile)}.`);
    return 0;
  } finally {
    server.close().closeAllConnections();
    wire.close();
  }
}
