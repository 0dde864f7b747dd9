// The variables of the program that EXEC SQL names.
import { rowOrSelf } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import { type Type, UNKNOWN } from '../../../model/types/type.js';
import { quoted, type Token } from '../../../parsing/token.js';
import { pieceOf } from '../../sql/syntax/parser.js';
import { findVariable } from '../../walk/names.js';
import { componentType } from '../../walk/operands.js';
import { undeclared } from '../../walk/undeclared.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule } from '../rule.js';
import { nativeSqlOf } from './database-code.js';

function hostType(walk: Walk, path: Token): Type {
  const cut = path.text.indexOf('-');
  // Outside classes, the name of a variable may hold a hyphen.
  if (cut > 0 && findVariable(walk, path.upper)?.kind === 'variable') return UNKNOWN;
  const name = cut > 0 ? pieceOf(path, 0, cut) : path;
  const found = findVariable(walk, name.upper);
  const whole = found?.kind === 'variable' ? found.type : undeclared(walk, name, found, 'read');
  const row = whole.kind === 'table' && whole.hasHeaderLine ? rowOrSelf(whole) : whole;
  return cut > 0 && row.kind === 'structure' ? componentType(walk, row, pieceOf(path, cut + 1), quoted(name)) : row;
}

export const nativeHostVariables = defineRule({
  name: 'native_sql_variable',
  summary: 'In Native SQL, a name behind a colon is that of a field or a structure of the program.',
  wrong: 'DATA ids TYPE TABLE OF mandt.\nEXEC SQL.\nSELECT mandt INTO :ids FROM t000\nENDEXEC.',
  right: 'DATA id TYPE mandt.\nEXEC SQL.\nSELECT mandt INTO :id FROM t000\nENDEXEC.',
  on: ['ExecSql'],
  check(_node, { walk, report }) {
    const code = nativeSqlOf(walk);
    // The procedures and triggers of a database have colons of their own.
    if (!code || /\b(CREATE|BEGIN)\b/i.test(code.text)) return;
    for (const path of code.all(/(?<![:\w]):((?:<\w+>|[a-z_]\w*)(?:-[a-z_]\w*)?)(?![\w~=]>?|->)/)) {
      const type = hostType(walk, path);
      if (type.kind === 'table' || type.kind === 'enumeration')
        report(path, `Native SQL takes a field or a structure, not ${quoted(path)} (${typeText(type, true)}).`);
    }
  },
});
