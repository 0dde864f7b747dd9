// BEGIN OF … END OF, and INCLUDE TYPE between them.

import type { Member } from '../../model/symbols.js';
import {
  type Component,
  type Enumeration,
  eitherOpen,
  gapIn,
  INTEGER,
  type Structure,
  standardTable,
  type Type,
  UNKNOWN,
  type Unknown,
} from '../../model/types/type.js';
import type { Span } from '../../parsing/token.js';
import type { Bracket, Declaration } from '../syntax/declarations.js';
import type { Instruction } from '../syntax/statements.js';
import { addComponent, declareObject } from './declarations.js';
import { WALK } from './explanations.js';
import { likeType, namedType, specType } from './type-specs.js';
import type { Walk } from './walk.js';

export interface OpenStructure {
  bracket: Bracket;
  type: Structure;
  enumeration?: Enumeration;
  /** Those that stand directly in it. */
  declarations: Declaration[];
  /** The first statement in it that declares no component. */
  stranger?: Span;
  /** Of the outermost. Its type is unknown until the end, so that no type holds itself. */
  symbol?: Member;
}

function begin(walk: Walk, bracket: Bracket): void {
  const { name, flavor, base } = bracket;
  const enumeration: Enumeration | undefined =
    flavor === 'ENUM'
      ? {
          kind: 'enumeration',
          name: `${walk.scope.class?.name ?? walk.unit.name}=>${name.upper}`,
          base: base ? specType(walk, base) : INTEGER,
        }
      : undefined;
  const symbol = walk.structures.length === 0 ? declareObject(walk, bracket, enumeration ?? UNKNOWN) : undefined;
  walk.structures.push({
    bracket,
    type: {
      kind: 'structure',
      name: bracket.keyword === 'TYPES' ? name.upper : undefined,
      owner: walk.scope.defining?.name,
      components: [],
    },
    enumeration,
    declarations: [],
    symbol,
  });
}

function finishedType({ bracket, type }: OpenStructure): Type {
  if (bracket.flavor === 'MESH') return UNKNOWN;
  return bracket.occurs ? { ...standardTable(type), hasHeaderLine: true } : type;
}

function gapInStructure({ scope, unit }: Walk, name: string): Unknown {
  return scope.class ? gapIn(unit.name, 'class', `${unit.name}=>${name}-`) : gapIn(unit.name, 'type_pool', `${name}-`);
}

function end(walk: Walk): void {
  const open = walk.structures.pop();
  if (!open) return;
  const { bracket, symbol } = open;
  if (walk.isOpenEnded) open.type.open = gapInStructure(walk, bracket.name.upper);
  if (bracket.structure) declareObject(walk, { keyword: 'CONSTANTS', name: bracket.structure }, open.type);
  if (open.enumeration) return;
  const type = finishedType(open);
  const outer = walk.structures.at(-1);
  if (symbol && 'type' in symbol) symbol.type = type;
  else if (outer) addComponent(walk, outer.type, bracket.name, { name: bracket.name.upper, type });
}

export function closeStructures(walk: Walk): void {
  for (let open = walk.structures.at(-1); open; open = walk.structures.at(-1)) {
    const { name } = open.bracket;
    if (!open.type.open)
      walk.error(
        name,
        WALK.unclosed_block,
        `BEGIN OF ${name.text} is not closed: END OF ${name.text} is missing.`,
        'structure',
      );
    open.type.open = UNKNOWN;
    end(walk);
  }
}

export function walkBracket(walk: Walk, bracket: Bracket): void {
  const { kind, flavor, name } = bracket;
  const { name: open, flavor: begun } = walk.structures.at(-1)?.bracket ?? {};
  if (flavor === 'COMMON PART') return;
  if (kind === 'Begin') {
    begin(walk, bracket);
    return;
  }
  if (!open) walk.error(name, WALK.stray_block_statement, `END OF ${name.text} without an open BEGIN OF.`, 'structure');
  else if (open.upper !== name.upper || begun !== flavor) {
    const title = [begun, open.text].join(' ').trim();
    walk.error(
      name,
      WALK.mismatched_end,
      `This closes BEGIN OF ${title}, so it must be END OF ${title}.`,
      'begin_end_names',
    );
  }
  end(walk);
}

function includedType(walk: Walk, statement: Instruction): Type {
  const [typeName, data] = [statement.operand('type'), statement.operand('structure')];
  if (typeName) return namedType(walk, typeName);
  return data ? likeType(walk, data) : UNKNOWN;
}

export function includeComponents(walk: Walk, statement: Instruction): void {
  const stated = includedType(walk, statement);
  const into = walk.structures.at(-1)?.type;
  if (!into) return;
  const group = statement.token('group');
  if (group) into.groups = [...(into.groups ?? []), { name: group.upper, type: stated }];
  if (stated.kind !== 'structure') {
    into.open = stated.kind === 'unknown' ? stated : UNKNOWN;
    return;
  }
  const suffix = statement.token('suffix')?.upper ?? '';
  const renamed = ({ name, type }: Component): Component => ({ name: name + suffix, type });
  for (const component of stated.components) addComponent(walk, into, statement.at, renamed(component));
  into.groups = [...(into.groups ?? []), ...(stated.groups ?? []).map(renamed)];
  into.open = eitherOpen(into.open, stated.open);
  into.hasUnknownLayout ||= stated.hasUnknownLayout;
}
