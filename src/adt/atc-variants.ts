import { CheckError } from '../common/errors.js';
import { didYouMean } from '../common/nearest.js';
import { printable, shorten } from '../common/text.js';
import { attribute, childText, descendants } from '../common/xml.js';
import { ifAnswered, requestXml } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import { searchByName } from './search.js';

export interface Variant {
  /** As SAP spells it. */
  name: string;
  /** SAP runs DEFAULT in place of a variant that it lacks, and no answer shows that. */
  exists: true | undefined;
}

async function defaultVariant(client: AdtClient): Promise<string> {
  const request = { method: 'GET', path: `${ADT_ROOT}/atc/customizing`, accept: 'application/xml' } as const;
  const properties = descendants(await requestXml(client, request), 'property');
  const variant = properties.find((property) => attribute(property, 'name') === 'systemCheckVariant');
  if (attribute(variant, 'value')) return attribute(variant, 'value');
  throw new CheckError('sap', `SAP system ${client.system} has no default ATC check variant. Name a variant.`);
}

async function variantsLike(client: AdtClient, name: string): Promise<string[]> {
  const accept = 'application/vnd.sap.adt.nameditems.v1+xml';
  const root = await ifAnswered(
    requestXml(client, { method: 'GET', path: `${ADT_ROOT}/atc/variants`, query: { name }, accept }),
  );
  return root ? descendants(root, 'namedItem').map((item) => childText(item, 'name')) : [];
}

/** The system's default when none is given. Throws when SAP's list of variants lacks the one that is. */
export async function findVariant(client: AdtClient, given: string | undefined): Promise<Variant> {
  if (given === undefined) return { name: await defaultVariant(client), exists: true };
  const name = given.trim().toUpperCase();
  const isIt = (other: string): boolean => other.toUpperCase() === name;
  const like = await variantsLike(client, name);
  const all = like.some(isIt) ? like : await variantsLike(client, '*');
  const listed = all.find(isIt);
  if (listed || name === 'DEFAULT') return { name: listed ?? name, exists: true };
  // A hit of the search proves a variant; a miss proves nothing.
  if ((await ifAnswered(searchByName(client, name, 'CHKV')))?.objects.length) return { name, exists: true };
  if (all.length > 0) {
    const problem = `SAP system ${client.system} has no ATC check variant "${shorten(name, 60)}".${didYouMean(name, all)}`;
    throw new CheckError('not_found', printable(`${problem} Leave the variant out for the system's default.`));
  }
  return { name, exists: isIt((await ifAnswered(defaultVariant(client))) ?? '') || undefined };
}
