// The check exits with 1 because one class is broken on purpose. For the demo, that is success.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');
const args = ['check', 'examples/demo', '--offline'];
console.log(`$ abap-check ${args.join(' ')}`);
const { status } = spawnSync(process.execPath, ['dist/abap-check.cjs', ...args], { cwd: root, stdio: 'inherit' });
process.exit(status === 1 ? 0 : 1);
