// Run by build/executable.mjs under Node 24. pkg's command line cannot pass a seaConfig; its module can.
import pkg from '@yao-pkg/pkg/lib-es5/sea.js';

const [entry, options] = process.argv.slice(2);
await pkg.default(entry, JSON.parse(options));
