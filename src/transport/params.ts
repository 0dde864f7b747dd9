import { parsedIfJson } from '../tools/arguments.js';
import { isObject, type RpcRequest } from './json-rpc.js';

/** The SDK would answer these as internal errors, with a dump of its schema's complaints. */
export function problemOfParams({ method, params }: RpcRequest): string | undefined {
  switch (method) {
    case 'initialize': {
      const client = params?.clientInfo;
      const named = isObject(client) && typeof client.name === 'string' && typeof client.version === 'string';
      if (named && typeof params?.protocolVersion === 'string' && isObject(params.capabilities)) return undefined;
      return '"initialize" needs "protocolVersion", "capabilities", and "clientInfo" with "name" and "version".';
    }
    case 'tools/call':
      if (typeof params?.name !== 'string') return '"tools/call" needs the "name" of a tool.';
      return isObject(parsedIfJson(params.arguments) ?? {}) ? undefined : '"arguments" must be an object.';
    case 'tools/list':
      return params?.cursor ? 'Invalid cursor: the list has only one page.' : undefined;
    default:
      return undefined;
  }
}
