// What ABAP Objects' stricter syntax forbids.

import { type Span, sourceText } from '../../../parsing/token.js';
import { IN_METHOD } from '../../../rule.js';
import type { Bracket, Declaration } from '../../syntax/declarations.js';
import { typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { keysIn, namedIn } from '../../syntax/type-specs.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule } from '../rule.js';

type Fault = [at: Span, text: string];

function inInstruction(node: Instruction): Fault | undefined {
  const mark = node.find('obsolete')?.at;
  const text = `This obsolete form is not allowed in classes. ${node.form.instead ?? ''}`.trim();
  return mark && [mark.part.text[mark.start] === '.' ? node.at : mark, text];
}

function inDeclaration(node: Declaration | Bracket): Fault | undefined {
  if (node.occurs) return [node.occurs, 'OCCURS is not allowed in classes. Write TYPE STANDARD TABLE OF.'];
  if (node.kind !== 'Declaration')
    return node.flavor === 'COMMON PART' ? [node.at, 'COMMON PART is not allowed in classes.'] : undefined;
  if (node.headerLine) return [node.headerLine, 'A header line is not allowed in classes. Use a work area of its own.'];
  const line = keysIn(node.spec).find(({ at }) => /\sTABLE\s+LINE$/i.test(sourceText(at)));
  if (line) return [line.at, 'TABLE LINE is not allowed in classes. Write table_line.'];
  if (!node.name.upper || (node.name.upper === 'SPACE' && !node.spec))
    return [node.name, 'In a class, a component needs a name.'];
  if (node.cast) return [node.cast, 'STRUCTURE is not allowed in classes. Write TYPE, and ASSIGN … CASTING.'];
  return node.keyword === 'FIELD-SYMBOLS' && !node.spec
    ? [node.name, 'In a class, a field symbol needs a type. TYPE any takes everything.']
    : undefined;
}

/** What it is, if that can have no header line. */
function withoutHeader(node: Declaration, walk: Walk): string | undefined {
  const { keyword, spec } = node;
  const type = typeOf(node);
  if (keyword === 'TYPES') return 'A type';
  if (walk.structures.length > 0) return 'A component';
  if (type.kind === 'table') return type.row?.kind === 'table' ? 'A table of tables' : undefined;
  return type.kind === 'unknown' || namedIn(spec)?.name.withHeader ? undefined : 'A variable that is no table';
}

export const obsoleteInClass = defineRule({
  name: 'obsolete_in_class',
  summary: 'A class cannot use header lines and the other forms that ABAP Objects made obsolete.',
  wrong: 'DATA numbers TYPE i OCCURS 0.',
  right: 'DATA numbers TYPE STANDARD TABLE OF i WITH EMPTY KEY.',
  setting: IN_METHOD,
  on: ['instruction', 'Declaration', 'Begin'],
  check(node, { walk, report, warn }) {
    const owner = node.kind === 'Declaration' && node.headerLine && !walk.isInClass && withoutHeader(node, walk);
    if (owner) report(node.headerLine ?? node.at, `${owner} cannot have a header line.`);
    if (node.kind === 'Begin' && node.flavor === 'COMMON PART' && walk.scope.routine && !walk.isInClass)
      report(node.at, 'COMMON PART is global. Declare it outside this procedure.');
    if (!walk.isInClass) return;
    const fault = 'captures' in node ? inInstruction(node) : inDeclaration(node);
    // Public exports hold a bare LEAVE.
    if (fault) (node.kind === 'Leave' ? warn : report)(...fault);
  },
});
