// Connects the MCP server to a transport of the SDK. Any other, such as StdioServerTransport, works the same way.
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { createChecker, createMcpServer } from 'abap-check-mcp';

const checker = createChecker();
const [clientSide, serverSide] = InMemoryTransport.createLinkedPair();
await createMcpServer(checker).connect(serverSide);

const client = new Client({ name: 'example', version: '1' });
await client.connect(clientSide);
const { structuredContent } = await client.callTool({
  name: 'CheckProgram',
  arguments: { program_name: 'ZHELLO', source_code: "REPORT zhello.\nWRITE 'Hello'.\n" },
});
console.log(structuredContent.verdict);

await client.close();
await checker.close();
