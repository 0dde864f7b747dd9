// The SDK validates JSON Schema only for elicitation and in Client.listTools(); the product uses neither.
const NO_VALIDATOR = `export class AjvJsonSchemaValidator {
  getValidator() { throw new Error('This build has no JSON Schema validator'); }
}`;

/** An esbuild plugin that leaves out the parts of the MCP SDK which the product never runs. */
export const leanSdk = {
  name: 'lean-sdk',
  setup(plugin) {
    plugin.onLoad({ filter: /[\\/]validation[\\/]ajv-provider\.js$/ }, () => ({ contents: NO_VALIDATOR }));
  },
};
