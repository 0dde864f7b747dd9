// What a name may be: ABENNAMING_CONVENTIONS.

import { CDS } from '../../../cds/explanations.js';
import { GENERAL } from '../../../diagnostics/explanations.js';
import { BUILT_IN_TYPES } from '../../../model/built-in-types.js';
import type { Member } from '../../../model/symbols.js';
import type { Span, Token } from '../../../parsing/token.js';
import { IN_METHOD } from '../../../rule.js';
import { keysIn } from '../../syntax/type-specs.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule, type Node, type RuleContext } from '../rule.js';

export const LONGEST_NAME = 30;
/** Built-in for us, but not reserved: the dictionary's, and generic names that programs do declare. */
const FREE_TYPE_NAME = /^(INT1|INT2|CURSOR|SCREEN|DATA|ANY|SIMPLE|DECFLOAT)$/;

/** The names that a statement declares. */
function namesIn(node: Node): Token[] {
  if ('captures' in node) return [node.token('name') ?? []].flat();
  if ('parameters' in node) return [node.name, ...node.parameters.map(({ name }) => name), ...node.exceptions];
  if (node.kind === 'Begin') return [node.name];
  if (node.kind !== 'Declaration') return [];
  return [
    node.name,
    ...keysIn(node.spec).flatMap(({ name, alias }) => [name, alias].filter((each) => each !== undefined)),
  ];
}

function checkLength(name: string, at: Span | undefined, { report }: RuleContext): void {
  if (at && name.length > LONGEST_NAME && !name.includes('~'))
    report(at, `The name "${name.toLowerCase()}" has ${name.length} characters; ${LONGEST_NAME} are allowed.`);
}

export const nameLength = defineRule({
  ...GENERAL.name_too_long,
  on: [
    'naming',
    'helper',
    'Declaration',
    'Begin',
    'Methods',
    'Events',
    'Form',
    'Function',
    'ClassDefinition',
    'Interface',
  ],
  check(node, context) {
    if ('symbol' in node) checkLength(node.symbol.name, node.symbol.at, context);
    else for (const token of namesIn(node)) checkLength(token.upper, token, context);
  },
});

function misspelling(name: string, isSymbol = false): string | undefined {
  if (/^[A-Z_]\w*$/.test(name)) return undefined;
  if (!isSymbol && /^<.*>$/.test(name)) return 'Only a field symbol has angle brackets. Use FIELD-SYMBOLS.';
  if (!isSymbol && name.includes('-')) return 'In a class, a name cannot hold a hyphen. Use "_".';
  if (/^\d/.test(name)) return 'In a class, a name begins with a letter or an underscore.';
  return /[^\w/%$#*?<>!-]/.test(name) ? 'A name holds only the letters A to Z, digits and underscores.' : undefined;
}

function faultOfName(symbol: Member, { isInClass }: Walk): string | undefined {
  const { kind, name } = symbol;
  const isSymbol = kind === 'variable' && symbol.role === 'field_symbol';
  if (kind === 'variable' && /^\d+$/.test(name)) return 'A number cannot be a name, which begins with a letter.';
  if (isSymbol && !/^<.*>$/.test(name)) return `A field symbol is named with angle brackets: <${name.toLowerCase()}>.`;
  return isInClass && (kind !== 'method' || !name.includes('~')) ? misspelling(name, isSymbol) : undefined;
}

export const nameSpelling = defineRule({
  name: 'invalid_name',
  summary: 'In a class, a name has letters, digits and underscores; that of a field symbol stands in angle brackets.',
  wrong: 'DATA row-count TYPE i.',
  right: 'DATA row_count TYPE i.',
  setting: IN_METHOD,
  on: ['naming', 'Declaration', 'Methods', 'Events', 'ClassDefinition', 'Interface'],
  check(node, { walk, report }) {
    if ('symbol' in node) {
      const fault = faultOfName(node.symbol, walk);
      if (fault && node.symbol.at) report(node.symbol.at, fault);
    } else if (walk.isInClass && (node.kind !== 'Declaration' || walk.structures.length > 0))
      // Parameters, components and classes are no members.
      for (const name of 'parameters' in node ? node.parameters.map((each) => each.name) : namesIn(node)) {
        const fault = misspelling(name.upper);
        if (fault) report(name, fault);
      }
  },
});

export const nameIsFree = defineRule({
  ...CDS.reserved_name,
  on: ['Declaration', 'Begin', 'Methods', 'inline'],
  check(node, { walk, report }) {
    if ('parameters' in node) {
      const self = node.isStatic ? undefined : node.parameters.find(({ name }) => name.upper === 'ME');
      if (self) report(self.name, '"me" is reserved for the object itself.');
      const space = node.parameters.find(({ name }) => name.upper === 'SPACE');
      if (space) report(space.name, '"space" is reserved for the built-in constant.');
      return;
    }
    const { name, keyword } = node;
    const depth = walk.structures.length - (node.kind === 'Begin' ? 1 : 0);
    if (depth > 0) {
      const outer = walk.structures[0]?.bracket;
      if (
        depth === 1 &&
        walk.isInClass &&
        keyword !== 'TYPES' &&
        outer?.name.upper === 'TEXT' &&
        name.upper.length === 3
      )
        report(name, `text-${name.text} is reserved for a text symbol. Rename the structure.`);
      if (name.upper === 'TABLE_LINE') report(name, '"table_line" is reserved for the whole row of a table.');
    } else if (keyword === 'TYPES') {
      if (BUILT_IN_TYPES.has(name.upper) && !FREE_TYPE_NAME.test(name.upper))
        report(name, `"${name.text}" is reserved for the built-in type.`);
    } else if (name.upper === 'SPACE') report(name, '"space" is reserved for the built-in constant.');
    else if (name.upper === 'ME' && walk.isInClass) report(name, '"me" is reserved for the object itself.');
  },
});
