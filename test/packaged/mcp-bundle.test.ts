import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { getMcpConfigForManifest } from '@anthropic-ai/mcpb';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { mcpb, writeMcpBundle } from '../../build/mcp-bundle.mjs';
import { BUNDLE, cleanEnvironment, tempFolder } from '../support/product.js';

test("the MCP bundle, unpacked and configured by the format's own code, checks a file", async (t) => {
  const [file, extensionPath] = [join(tempFolder(), 'a.mcpb'), tempFolder()];
  writeMcpBundle(readFileSync(BUNDLE), file);
  mcpb('unpack', file, extensionPath);
  const { command, args, env } = await getMcpConfigForManifest({
    manifest: JSON.parse(readFileSync(join(extensionPath, 'manifest.json'), 'utf8')),
    extensionPath,
    systemDirs: {},
    userConfig: { abap_check_workspace: tempFolder({ 'z.prog.abap': 'REPORT z.\nWRITE 1.' }) },
    pathSeparator: '/',
  });
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioClientTransport({ command, args, env: cleanEnvironment(env), cwd: tempFolder() }));
  t.after(() => client.close());
  const { structuredContent } = await client.callTool({
    name: 'CheckProgram',
    arguments: { file_path: 'z.prog.abap' },
  });
  assert.deepEqual([structuredContent.verdict, structuredContent.engine], ['passed', 'offline']);
});
