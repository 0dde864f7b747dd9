// The MCP bundle, which desktop clients install with a click and run with a Node of their own.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, readManifest } from './files.mjs';

const ENTRY = 'abap-check.cjs';
const TOOL = join(ROOT, 'node_modules/@anthropic-ai/mcpb');
/** What the client asks its user, by the variable that carries the answer. */
const SETTINGS = {
  ABAP_CHECK_WORKSPACE: {
    type: 'directory',
    title: 'Workspace',
    description: 'The abapGit folder whose files may be checked',
  },
  SAP_URL: { type: 'string', title: 'SAP URL', description: 'Leave it empty to check offline' },
  SAP_CLIENT: { type: 'string', title: 'SAP client', description: 'Three digits, such as 100' },
  SAP_USERNAME: { type: 'string', title: 'SAP user', description: 'It needs the rights to use ADT' },
  SAP_PASSWORD: { type: 'string', title: 'SAP password', description: 'Of that user', sensitive: true },
  MCP_ENV_PATH: { type: 'file', title: 'Connection file', description: 'For other logons, a CA or a proxy' },
};

function manifest() {
  const { version, description, license, engines, keywords } = readManifest(ROOT);
  const variables = Object.keys(SETTINGS);
  const env = Object.fromEntries(variables.map((name) => [name, `\${user_config.${name.toLowerCase()}}`]));
  return {
    manifest_version: '0.3',
    name: 'abap-check',
    ...{ version, description, license, keywords },
    author: { name: 'The abap-check project' },
    server: {
      type: 'node',
      entry_point: ENTRY,
      mcp_config: { command: 'node', args: [`\${__dirname}/${ENTRY}`], env },
    },
    tools_generated: true,
    compatibility: { runtimes: { node: engines.node } },
    // Without a default, a setting that is left empty arrives as its placeholder.
    user_config: Object.fromEntries(variables.map((name) => [name.toLowerCase(), { ...SETTINGS[name], default: '' }])),
  };
}

export function mcpb(...args) {
  execFileSync(process.execPath, [join(TOOL, readManifest(TOOL).bin), ...args], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

export function writeMcpBundle(program, path) {
  const folder = mkdtempSync(join(tmpdir(), 'abap-check-mcpb-'));
  try {
    writeFileSync(join(folder, ENTRY), program);
    writeFileSync(join(folder, 'manifest.json'), `${JSON.stringify(manifest(), null, 2)}\n`);
    copyFileSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
    mcpb('validate', join(folder, 'manifest.json'));
    mcpb('pack', folder, path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
