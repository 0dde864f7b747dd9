import { CheckError } from '../common/errors.js';
import type { OfflineSettings } from '../config/settings.js';

/** The ABAP that code is checked as. */
export interface Language {
  /** Such as 758. 7.40 SP08 is 740.08. */
  release: number;
  isCloud: boolean;
  /** The release is that of abaplint.json, which may be older than the code. */
  isAssumed?: boolean;
  /** And that file has rules, but not the one by which abaplint holds the code to its release. */
  isUnenforced?: boolean;
  /** The user has not stated the language version, so it is at most that of abaplint.json. */
  isCloudAssumed?: boolean;
  /** The program is from a system without Unicode, and has its checks switched off. */
  isNonUnicode?: boolean;
}

export const NEWEST: Language = { release: 999, isCloud: false };

const RELEASE = /^(70[012]|731|740sp0[258]|75[0-8]|816)$/;
const RELEASES = '7.00, 7.01, 7.02, 7.31, 7.40, 7.40sp02, 7.40sp05, 7.40sp08, 7.50 to 7.58, 8.16, newest or cloud';
const IS_CLOUD = new Map(Object.entries({ normal: false, standard: false, cloud: true, keyuser: true }));

function releaseNamed(text: string): Partial<Language> {
  const word = text
    .toLowerCase()
    .replace(/^v|[\s._-]/g, '')
    .replace(/sp(?=\d$)/, 'sp0');
  if (word === 'cloud') return { ...NEWEST, isCloud: true };
  if (word === 'newest' || word === 'latest' || word === 'openabap') return { release: NEWEST.release };
  if (word === '740') return { release: 740.08 };
  if (RELEASE.test(word)) return { release: Number(word.replace('sp', '.')) };
  throw new CheckError('config', `The ABAP release ${JSON.stringify(text)} is not known. Use ${RELEASES}.`);
}

/** As far as the settings state it. */
export function languageOf({ release, language }: Pick<OfflineSettings, 'release' | 'language'>): Partial<Language> {
  const stated = release === undefined ? {} : releaseNamed(release);
  if (language === undefined) return stated;
  const isCloud = IS_CLOUD.get(language.trim().toLowerCase());
  if (isCloud !== undefined) return { ...stated, isCloud };
  throw new CheckError('config', `The ABAP language ${JSON.stringify(language)} is not known. Use normal or cloud.`);
}

export function assertRelease(settings: OfflineSettings): void {
  languageOf(settings);
}

export function releaseName(release: number): string {
  return String(release)
    .replace(/^(\d)(\d\d)/, '$1.$2')
    .replace(/\.(0[258])$/, (all, pack) => (release > 740 ? ` SP${pack}` : all));
}

export function languageName({ release, isCloud }: Language): string {
  return `ABAP${isCloud ? ' Cloud' : ''}${release < NEWEST.release ? ` ${releaseName(release)}` : ''}`;
}

/** Whether an older release is asked for. The one in abaplint.json does not count, as it may be older than the code. */
export function isBefore(release: number, language: Language): boolean {
  return language.release < release && !language.isAssumed;
}

/** The message for what came with a later release. */
export function tooNew(what: string, language: Language, since: number): string {
  return `${what} is not available in ${languageName(language)}; it needs ${releaseName(since)}.`;
}
