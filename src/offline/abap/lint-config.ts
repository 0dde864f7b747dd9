import { Config } from '@abaplint/core';
import { CheckError, messageOf } from '../../common/errors.js';
import { type Dialect, dialectOf } from '../release.js';
import { readRootFile } from '../workspace/folders.js';

interface FolderSettings {
  dialect?: Dialect;
  globalConstants?: string[];
  globalMacros?: string[];
}

const FILE_NAMES = ['abaplint.json', 'abaplint.jsonc', 'abaplint.json5'];

/** abaplint replaces a version that it does not know by its default, so this is read from the text. */
function statedDialect(json: string): Dialect {
  const text = json.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g, '$1');
  const syntax = text.slice(text.search(/\bsyntax["']?\s*:/));
  const [, plain, fields = ''] = /\bversion["']?\s*:\s*(?:["']?([\w.-]+)|\{([^}]*)\})/.exec(syntax) ?? [];
  const field = (key: string): string | undefined => new RegExp(`${key}["']?\\s*:\\s*["']([^"']*)`).exec(fields)?.[1];
  return dialectOf({ release: plain ?? field('release'), language: field('language') });
}

/** Only the language settings count. Rules are ours, and dependencies are never fetched. */
function folderSettings(workspace: string): FolderSettings {
  for (const name of FILE_NAMES) {
    const text = readRootFile(workspace, name);
    if (text === undefined) continue;
    try {
      const { globalConstants, globalMacros } = new Config(text).getSyntaxSetttings();
      return { dialect: statedDialect(text), globalConstants, globalMacros };
    } catch (error) {
      throw new CheckError('config', `The workspace's ${name} cannot be used: ${messageOf(error)}`);
    }
  }
  return {};
}

export function lintConfig(workspace: string | undefined, chosen: Dialect): Config {
  const { dialect, ...globals } = workspace ? folderSettings(workspace) : {};
  const version = { release: 'Newest', language: 'Normal', ...dialect, ...chosen };
  return new Config(JSON.stringify({ global: {}, syntax: { ...globals, version }, rules: {} }));
}

export function dialectName(config: Pick<Config, 'getRelease' | 'getLanguageVersion'>): string {
  const { name, op } = config.getRelease();
  const language = config.getLanguageVersion();
  const number = /^v7[0-4]/.test(name) ? name.slice(1) : String(op ?? name);
  const release = name === 'Newest' ? '' : ` ${number.replace(/^(\d)(\d\d)/, '$1.$2')}`;
  return language === 'Normal' ? `ABAP${release}` : `ABAP ${language}${release}`;
}
