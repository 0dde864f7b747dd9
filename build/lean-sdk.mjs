// Each change to the SDK checks that it still fits, so that an upgrade fails the build and not the product.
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
const OUTDATED = 'build/lean-sdk.mjs no longer fits the MCP SDK';
const UNWANTED = /node_modules\/(ajv|ajv-formats|zod-to-json-schema)\//;
const SCHEMA_DECLARATION = /^((?:export )?const \w+Schema) = (.*?);\n(?=[a-z(])/gms;

/** The SDK builds some 150 zod schemas as it loads, of which a tools-only server needs a few. */
async function withLazySchemas(path) {
  // Reprinting drops the comments and starts each top-level statement, and nothing else, with a letter in column 1.
  const { code } = await transform(readFileSync(path, 'utf8'));
  const declared = code.match(/^(?:export )?const \w+Schema = /gm)?.length;
  const matched = code.match(SCHEMA_DECLARATION)?.length ?? 0;
  if (matched !== declared) throw new Error(`${OUTDATED}: ${matched} of ${declared ?? 0} schemas in ${path} match.`);
  return `${code.replace(SCHEMA_DECLARATION, '$1 = /* @__PURE__ */ onFirstUse(() => $2);\n')}\n${ON_FIRST_USE}`;
}

/** An esbuild plugin that keeps the parts of the MCP SDK which the product does not run off its start-up. */
export const leanSdk = {
  name: 'lean-sdk',
  setup(plugin) {
    let madeLazy = false;
    plugin.onLoad({ filter: /sdk.dist.esm.validation.ajv-provider\.js$/ }, () => ({ contents: NO_VALIDATOR }));
    plugin.onLoad({ filter: /sdk.dist.esm.types\.js$/ }, async ({ path }) => {
      madeLazy = true;
      return { contents: await withLazySchemas(path) };
    });
    // Imported for McpServer's sake and never called here.
    plugin.onResolve({ filter: /^zod-to-json-schema$/ }, ({ path }) => ({ path, external: true, sideEffects: false }));
    plugin.onEnd(({ metafile }) => {
      if (!metafile) return;
      if (!madeLazy) throw new Error(`${OUTDATED}: its types.js was not found.`);
      const needed = Object.values(metafile.outputs)
        .flatMap(({ inputs, imports }) => [
          ...Object.keys(inputs),
          ...imports.map(({ path }) => `node_modules/${path}/`),
        ])
        .find((path) => UNWANTED.test(path));
      if (needed) throw new Error(`${OUTDATED}: it now needs ${needed}.`);
    });
  },
};
