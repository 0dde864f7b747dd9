// The `#embedded` module, which src/common/embedded.d.ts describes.
import { ROOT } from './files.mjs';
import { describePackage, licenseText } from './licenses.mjs';

export function embeddedValues({ offlineWorker, packages }) {
  const product = describePackage(ROOT);
  return { version: product.version, offlineWorker, licenses: licenseText([product, ...packages]) };
}

export function asModule(values) {
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join('');
}

/** An esbuild plugin. Each value is a file of its own, so that asking for the version does not load the worker. */
export function embed(values) {
  const index = Object.keys(values).map((name) => `export { ${name} } from '#embedded/${name}';`);
  return {
    name: 'embed',
    setup(plugin) {
      plugin.onResolve({ filter: /^#embedded/ }, ({ path }) => ({ path, namespace: 'embedded', sideEffects: false }));
      plugin.onLoad({ filter: /^/, namespace: 'embedded' }, ({ path }) => {
        const [, name] = path.split('/');
        return { contents: name ? asModule({ [name]: values[name] }) : index.join('\n') };
      });
    },
  };
}
