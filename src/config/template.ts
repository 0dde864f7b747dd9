import { writeFileSync } from 'node:fs';
import { CheckError, messageOf } from '../common/errors.js';
import { hasNoEffect, isSwitch, OPTION_ROWS, type Option, yamlKeyOf } from './options/table.js';

const HEAD = '# Settings of abap-check. A line that is commented out shows its default. Flags beat this file.';
const SYSTEMS = `# Several SAP systems, each with a connection file, a destination (mcp) or keys of its own.
# systems:
#   dev:
#     env-path: dev.env
#   qas:
#     url: https://qas.example.com:44300
#     client: 100
#     username: DEVELOPER
#     password-file: qas.secret`;

// Commented out, so that the file overrules no variable.
function linesOf(block: string, indent: string, options: [string, Option][]): string[] {
  return options
    .filter(([key]) => key.startsWith(block) && !key.slice(block.length).includes('.'))
    .map(([key, option]) => {
      const value = isSwitch(option) ? 'false' : (option.default ?? '');
      return `${indent}# ${`${key.slice(block.length)}: ${value}`.padEnd(34)} # ${option.help}`;
    });
}

export function configTemplate(): string {
  const options = OPTION_ROWS.flatMap(([, option]): [string, Option][] => {
    const key = yamlKeyOf(option);
    return key && !hasNoEffect(option) ? [[key, option]] : [];
  });
  const transports = ['http', 'sse'].flatMap((name) => [
    '',
    `${name}:`,
    ...linesOf(`${name}.`, '  ', options),
    '  tls:',
    ...linesOf('tls.', '    ', options),
  ]);
  return `${[HEAD, '', ...linesOf('', '', options), '', SYSTEMS, ...transports].join('\n')}\n`;
}

export function writeTemplate(path: string): void {
  try {
    writeFileSync(path, configTemplate(), { flag: 'wx' });
  } catch (error) {
    throw new CheckError(
      'config',
      `${path} does not exist, and no template could be written there: ${messageOf(error)}`,
    );
  }
}
