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

/** An esbuild plugin. */
export function embed(values) {
  const contents = asModule(values);
  return {
    name: 'embed',
    setup(plugin) {
      plugin.onResolve({ filter: /^#embedded$/ }, ({ path }) => ({ path, namespace: 'embedded' }));
      plugin.onLoad({ filter: /^/, namespace: 'embedded' }, () => ({ contents }));
    },
  };
}
