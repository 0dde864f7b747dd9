// What is read from source text without a parser.

import type { ObjectKind } from '../common/model.js';

const ABAP_KINDS: ObjectKind[] = ['class', 'interface', 'program', 'function_group', 'function_module'];

export const WORD = /[\w/]+/g;

const IN_CODE = /^\*.*|".*|'[^'\r\n]*'?|`[^`\r\n]*`?|[|}]/gm;
const TEMPLATE_TEXT = /(?:[^|{\\\r\n]|\\.)*[|{]?/y;
const IN_DDL = /'[^'\r\n]*'|\/\/.*|--.*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** Comments become blanks and literal text question marks, so that every offset stays. A template's expressions are code. */
export function codeOf(source: string): string {
  let code = '';
  let openExpressions = 0;
  IN_CODE.lastIndex = 0;
  for (let match = IN_CODE.exec(source); match; match = IN_CODE.exec(source)) {
    const [text] = match;
    code += source.slice(code.length, match.index);
    if (text === '}' && openExpressions === 0) code += text;
    else if (text === '|' || text === '}') {
      TEMPLATE_TEXT.lastIndex = IN_CODE.lastIndex;
      const literal = TEMPLATE_TEXT.exec(source)?.[0] ?? '';
      openExpressions += Number(literal.endsWith('{')) - Number(text === '}');
      code += '?'.repeat(1 + literal.length);
      IN_CODE.lastIndex = code.length;
    } else code += (/^["*]/.test(text) ? ' ' : '?').repeat(text.length);
  }
  return code + source.slice(code.length);
}

/** The same for the dictionary's and CDS's languages. */
export function ddlCodeOf(source: string): string {
  return source.replace(IN_DDL, (text) => text.replace(/[^\r\n]/g, text.startsWith("'") ? '?' : ' '));
}

export function codeReaderFor(kind: ObjectKind): (source: string) => string {
  return ABAP_KINDS.includes(kind) ? codeOf : ddlCodeOf;
}

export function wordsOf(code: string): Set<string> {
  return new Set(code.toUpperCase().match(WORD));
}

/** Without comments and empty lines. */
export function withoutComments(source: string): string {
  const code = codeOf(source).split('\n');
  const lines = source.split('\n').map((line, index) => line.slice(0, code[index]?.trimEnd().length));
  return `${lines.filter(Boolean).join('\n')}\n`;
}
