import { readFileSync } from 'node:fs';
import { transform } from 'esbuild';

// The SDK validates JSON Schema only for elicitation and in Client.listTools(); the product uses neither.
const NO_VALIDATOR = `export class AjvJsonSchemaValidator {
  getValidator() { throw new Error('This build has no JSON Schema validator'); }
}`;

const ON_FIRST_USE = `function onFirstUse(build) {
  let schema;
  return new Proxy({}, { get: (_, key) => (schema ??= build())[key] });
}`;
const SCHEMA_DECLARATION = /^((?:export )?const \w+Schema) = (.*?);\n(?=[a-z(])/gms;

/** The SDK builds some 150 zod schemas as it loads, of which a tools-only server needs a few. */
async function withLazySchemas(path) {
  // Reprinting drops the comments and starts each top-level statement, and nothing else, with a letter in column 1.
  const { code } = await transform(readFileSync(path, 'utf8'));
  return `${code.replace(SCHEMA_DECLARATION, '$1 = /* @__PURE__ */ onFirstUse(() => $2);\n')}\n${ON_FIRST_USE}`;
}

/** An esbuild plugin that keeps the parts of the MCP SDK which the product does not run off its start-up. */
export const leanSdk = {
  name: 'lean-sdk',
  setup(plugin) {
    plugin.onLoad({ filter: /sdk.dist.esm.validation.ajv-provider\.js$/ }, () => ({ contents: NO_VALIDATOR }));
    plugin.onLoad({ filter: /sdk.dist.esm.types\.js$/ }, async ({ path }) => ({
      contents: await withLazySchemas(path),
    }));
    // Imported for McpServer's sake and never called here.
    plugin.onResolve({ filter: /^zod-to-json-schema$/ }, ({ path }) => ({ path, external: true, sideEffects: false }));
  },
};
