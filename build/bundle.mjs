import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT, readManifest } from './files.mjs';
import { leanSdk } from './lean-sdk.mjs';
import { describePackage, licenseText } from './licenses.mjs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    minify: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const packageFolders = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => PACKAGE_FOLDER.exec(path) ?? []);
  return { code: outputFiles[0].text, packageFolders };
}

function bundleWorker() {
  return bundle('src/offline/worker.ts', {
    // abaplint finds its statements by class name: without keepNames it loses findings.
    keepNames: true,
    // The CommonJS build of fast-xml-parser has other packages baked in, which the licence list would miss.
    conditions: ['import'],
  });
}

function embed(contents) {
  return {
    name: 'embed',
    setup(plugin) {
      plugin.onResolve({ filter: /^#embedded$/ }, ({ path }) => ({ path, namespace: 'embedded' }));
      plugin.onLoad({ filter: /^/, namespace: 'embedded' }, () => ({ contents }));
    },
  };
}

/** Bundles the offline worker and finds out which packages end up in the product. */
export async function gatherContents() {
  const parts = await Promise.all([
    bundleWorker(),
    bundle('src/main.ts', { external: ['#embedded'], plugins: [leanSdk] }),
  ]);
  const folders = new Set(parts.flatMap((part) => part.packageFolders));
  return {
    offlineWorker: deflateRawSync(parts[0].code).toString('base64'),
    packages: [...folders].sort().map((folder) => describePackage(join(ROOT, folder))),
  };
}

/** The source of the `#embedded` module. */
export function embeddedModule({ offlineWorker, packages }) {
  const licenses = licenseText([describePackage(ROOT), ...packages]);
  return Object.entries({ version: readManifest(ROOT).version, offlineWorker, licenses })
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join('');
}

export async function bundleProduct(entry, embedded) {
  return (await bundle(entry, { plugins: [embed(embedded), leanSdk] })).code;
}
