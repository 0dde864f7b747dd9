import { shorten } from '../common/text.js';
import { attribute, decodeEntities, descendants } from '../common/xml.js';
import { requestText, requestXml } from './answers.js';
import { ADT_ROOT, type AdtClient } from './client.js';
import { adtLink, type Position } from './uris.js';

const LONGEST_PAGE = 100_000;

function plainText(html: string, length: number): string {
  const page = html.slice(0, LONGEST_PAGE);
  const text = page
    .slice(Math.max(0, page.search(/<body\b/i)))
    .replace(/<(style|script)\b[^<]*/gi, '')
    .replace(/<\/?(?:b|i|u|em|strong|span|a|code|font)\b[^<>]*>/gi, '')
    .replace(/<[^<>]*>|&nbsp;/g, ' ');
  return shorten(decodeEntities(text).replace(/\s+/g, ' ').trim(), length);
}

/** Asks what could be done at a position. Applying a proposal is another request, which is never sent. */
export async function quickFixProposals(
  client: AdtClient,
  sourcePath: string,
  { line, column = 0 }: Position,
  source: string,
): Promise<string[]> {
  const root = await requestXml(client, {
    method: 'POST',
    path: `${ADT_ROOT}/quickfixes/evaluation`,
    query: { uri: `${sourcePath}#start=${line},${column}` },
    contentType: 'application/*',
    accept: 'application/*',
    body: source,
  });
  return descendants(root, 'objectReference').map((proposal) =>
    [attribute(proposal, 'name'), plainText(attribute(proposal, 'description'), 300)].filter(Boolean).join(': '),
  );
}

export async function longText(client: AdtClient, uri: string): Promise<string | undefined> {
  const link = adtLink(uri);
  return link && plainText(await requestText(client, { method: 'GET', ...link, accept: 'text/html, */*;q=0.5' }), 1500);
}
