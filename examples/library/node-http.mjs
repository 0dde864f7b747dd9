// Mounts the MCP endpoint in a node:http server that has routes of its own.
import { createServer } from 'node:http';
import { createChecker, createRequestHandler } from 'abap-check-mcp';

const checker = createChecker();
const mcp = createRequestHandler(checker, { path: '/mcp' });

const server = createServer((request, response) => mcp(request, response, () => response.end('The host answers.')));
server.listen(process.env.PORT ?? 3000, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/mcp`),
);

process.once('SIGTERM', async () => {
  await mcp.close();
  await checker.close();
  server.close();
});
