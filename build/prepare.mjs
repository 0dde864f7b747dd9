// A global install from git, as pre-commit makes it, runs the build without installing what the build needs.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files.mjs';
import { npm } from './npm.mjs';

if (!existsSync(join(ROOT, 'node_modules/esbuild')))
  npm(['ci', '--global=false', '--include=dev', '--ignore-scripts', '--prefix', ROOT], ROOT);
