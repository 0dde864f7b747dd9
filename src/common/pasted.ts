// What chats and old editors put around source text.

const OPENING_FENCE = /^[\s\ufeff]*?^[ \t\ufeff]*(`{3,}|~{3,})[ \t]*[\w+-]*[ \t]*$/m;
const CLOSING_FENCE = /^[ \t]*(`{3,}|~{3,})\s*$/;

export const FENCED_FILE = 'The file is wrapped in a Markdown code fence. Remove the lines of the fence.';

export function isFenced(text: string): boolean {
  return /^\s*(```|~~~)/.test(text) && OPENING_FENCE.exec(text)?.index === 0;
}

/** Without a Markdown fence around it and a Ctrl-Z at its end. Every line keeps its number. */
export function unwrapped(given: string): string {
  const end = given.indexOf('\u001a');
  const text = end >= 0 && given.slice(end).replaceAll('\u001a', '').trim() === '' ? given.slice(0, end) : given;
  if (!isFenced(text)) return text;
  const inner = text.replace(/[`~].*/, '').trimEnd();
  const lastLine = Math.max(inner.lastIndexOf('\n'), inner.lastIndexOf('\r')) + 1;
  return CLOSING_FENCE.test(inner.slice(lastLine)) ? inner.slice(0, lastLine) : inner;
}
