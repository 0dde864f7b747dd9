import { CheckError } from '../common/errors.js';
import type { OfflineSettings } from '../config/settings.js';

/** In abaplint's spelling. */
export interface Dialect {
  release?: string;
  language?: 'Normal' | 'Cloud' | 'KeyUser';
}

const RELEASE = /^(70[012]|731|740sp0[258]|75[0-8]|816)$/;
const RELEASES = '7.00, 7.01, 7.02, 7.31, 7.40, 7.40sp02, 7.40sp05, 7.40sp08, 7.50 to 7.58, 8.16, newest or cloud';
const LANGUAGES = new Map<string, Dialect['language']>([
  ['normal', 'Normal'],
  ['standard', 'Normal'],
  ['cloud', 'Cloud'],
  ['keyuser', 'KeyUser'],
]);

function releaseNamed(text: string): Dialect {
  const word = text.toLowerCase().replace(/^v|[\s._-]/g, '');
  if (word === 'cloud') return { release: 'Newest', language: 'Cloud' };
  if (word === 'newest' || word === 'latest') return { release: 'Newest' };
  if (word === 'openabap') return { release: 'open-abap' };
  if (word === '740') return { release: 'v740sp08' };
  if (RELEASE.test(word)) return { release: `v${word}` };
  throw new CheckError('config', `The ABAP release ${JSON.stringify(text)} is not known. Use ${RELEASES}.`);
}

export function dialectOf({ release, language }: Pick<OfflineSettings, 'release' | 'language'>): Dialect {
  const dialect = release === undefined ? {} : releaseNamed(release);
  if (language === undefined) return dialect;
  const known = LANGUAGES.get(language.trim().toLowerCase());
  if (known) return { ...dialect, language: known };
  throw new CheckError('config', `The ABAP language ${JSON.stringify(language)} is not known. Use normal or cloud.`);
}

export function assertRelease(settings: OfflineSettings): void {
  dialectOf(settings);
}
