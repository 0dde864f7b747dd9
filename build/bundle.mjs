import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { build } from 'esbuild';
import { embed } from './embedded.mjs';
import { ROOT } from './files.mjs';
import { leanSdk } from './lean-sdk.mjs';
import { describePackage } from './licenses.mjs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outdir: 'dist',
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
  const packageFolders = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => PACKAGE_FOLDER.exec(path) ?? []);
  return { outputFiles, packageFolders };
}

async function bundleWorker() {
  const { outputFiles, packageFolders } = await bundle('src/offline/runtime/worker.ts', {
    // abaplint finds its statements by class name: without keepNames it loses findings.
    keepNames: true,
    minify: false,
    minifyWhitespace: true,
    minifySyntax: true,
    // The CommonJS build of fast-xml-parser has other packages baked in, which the licence list would miss.
    conditions: ['import'],
  });
  // A class whose name is redefined is slower in every instanceof, so this is done only where esbuild renamed it.
  const code = outputFiles[0].text;
  const helper = 'var __name=(target,value)=>';
  if (!code.includes(helper)) throw new Error("esbuild's helper for keepNames has changed.");
  return { code: code.replace(helper, `${helper}target.name===value?target:`), packageFolders };
}

/** Bundles the offline worker and finds out which packages end up in the product. */
export async function gatherContents() {
  const [worker, program] = await Promise.all([
    bundleWorker(),
    bundle('src/main.ts', { external: ['#embedded'], plugins: [leanSdk] }),
  ]);
  const folders = new Set([...worker.packageFolders, ...program.packageFolders]);
  return {
    offlineWorker: deflateRawSync(worker.code).toString('base64'),
    packages: [...folders].sort().map((folder) => describePackage(join(ROOT, folder))),
  };
}

async function bundleProduct(entry, embedded) {
  // An `import()` of one of Node's modules would start its ES module loader.
  const options = { plugins: [embed(embedded), leanSdk], supported: { 'dynamic-import': false } };
  return (await bundle(entry, options)).outputFiles[0].text;
}

export const bundleProgram = (embedded) => bundleProduct('src/main.ts', embedded);
export const bundleLibrary = (embedded) => bundleProduct('src/index.ts', embedded);
