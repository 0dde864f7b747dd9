import { execFileSync } from 'node:child_process';

/** Runs npm and returns what it printed. */
export function npm(args, cwd) {
  // Under `npm run`, its own script is named in npm_execpath; on Windows, `npm` itself would need a shell.
  const script = process.env.npm_execpath;
  const [command, ...prefix] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  const options = { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  return execFileSync(command, [...prefix, ...args, '--loglevel=error', '--no-audit', '--no-fund'], options);
}
