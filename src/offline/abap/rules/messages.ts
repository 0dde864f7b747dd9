import { childText } from '../../../common/xml.js';
import { headerOf, rowsOf, xmlOf } from '../../dictionary/xml-file.js';
import type { Span } from '../../parsing/token.js';
import { IN_REPORT } from '../../rule.js';
import type { Globals } from '../../workspace/globals.js';
import type { Instruction } from '../syntax/statements.js';
import type { Walk } from '../walk/walk.js';
import { defineRule } from './rule.js';

/** The texts of a message class by number. Undefined when none are at hand, as after an export in another language. */
function messagesOf(name: string, globals: Globals): Map<string, string> | undefined {
  const xml = globals.originOf('MSAG', name) === 'stub' ? undefined : globals.find('MSAG', name)?.xml;
  const root = xml && xmlOf(xml);
  const rows = root ? [...rowsOf(root, 'T100_TEXTS'), ...rowsOf(root, 'T100')] : [];
  return rows.length > 0 ? new Map(rows.map((row) => [childText(row, 'MSGNR'), childText(row, 'TEXT')])) : undefined;
}

/** A text of nothing but placeholders is made to take any number of values. */
function placeholdersIn(text: string): number {
  if (!/\p{L}/u.test(text)) return 0;
  const marks = text.replaceAll('&&', '').match(/&[1-4]?/g) ?? [];
  return Math.min(
    4,
    Math.max(marks.filter((mark) => mark === '&').length, ...marks.map((mark) => Number(mark[1] ?? 0))),
  );
}

/** What MESSAGE-ID states for each program. */
const defaultClasses = new WeakMap<Walk, string>();

/** The default of a global class stands only in its XML. Empty when that names none, undefined without the XML. */
export function storedMessageClass({ unit, globals }: Walk): string | undefined {
  const xml = unit.kind === 'class' ? globals.find('CLAS', unit.name)?.xml : undefined;
  const header = xml && headerOf({ xml }, 'VSEOCLASS')?.header;
  return header && childText(header, 'MSG_ID').toUpperCase();
}

function textOf(at: Span | undefined): string {
  return at?.part.text.slice(at.start, at.end).toUpperCase() ?? '';
}

function namedIn({ captures }: Instruction): { at: Span; id?: string; number?: string } | undefined {
  const placeOf = (role: string): Span | undefined => captures.find((each) => each.role === role)?.at;
  const [short, long] = [placeOf('message'), placeOf('number')];
  if (long)
    return {
      at: long,
      id: /^'(.+)'$/.exec(textOf(placeOf('id')))?.[1] ?? '',
      number: /^'?(\d+)'?$/.exec(textOf(long))?.[1],
    };
  const [, number, id] = /^\w(\d{3})(?:\((.+)\))?$/.exec(textOf(short)) ?? [];
  return short && { at: short, number, id };
}

export const messageText = defineRule({
  name: 'message_text',
  summary: 'A message exists in its message class, and gets a value for each of its placeholders.',
  wrong: 'MESSAGE s001(zorders).',
  right: 'MESSAGE s001(zorders) WITH sy-uname.',
  setting: {
    ...IN_REPORT,
    others: {
      'zorders.msag.xml': '<T100><T100><T100><MSGNR>001</MSGNR><TEXT>Saved by &amp;1</TEXT></T100></T100></T100>',
    },
  },
  on: ['Message', 'Report'],
  check(node, { walk, warn }) {
    if (node.kind === 'Report')
      return void defaultClasses.set(walk, textOf(node.captures.find(({ role }) => role === 'id')?.at));
    const { at, id: named, number } = namedIn(node) ?? {};
    const id = at && (named ?? defaultClasses.get(walk) ?? storedMessageClass(walk));
    const messages = id && number ? walk.globals.get(messagesOf, id) : undefined;
    if (!at || !number || !messages) return;
    const text = messages.get(number.padStart(3, '0'));
    const given = node.captures.filter(({ role }) => role === 'with').length;
    if (text === undefined) warn(at, `The message class ${id} has no message ${number}.`);
    else if (placeholdersIn(text) > given)
      warn(at, `The message "${text}" takes ${placeholdersIn(text)} value(s), and gets ${given}.`);
  },
});
