// Mounts the MCP endpoint in an Express app, under a prefix and behind a token.
import { createChecker, createRequestHandler } from 'abap-check-mcp';
import express from 'express';

const checker = createChecker();
const mcp = createRequestHandler(checker, { path: '/mcp', tokens: { team: process.env.MCP_AUTH_TOKEN } });

const app = express();
// The handler needs no body parser. If the app has one, its limit must fit whole classes: the default is 100 kB.
app.use(express.json({ limit: '10mb' }));
app.use('/abap', mcp);
app.get('/', (_request, response) => response.send('The host answers.'));

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/abap/mcp`),
);

process.once('SIGTERM', async () => {
  await mcp.close();
  await checker.close();
  server.close();
});
