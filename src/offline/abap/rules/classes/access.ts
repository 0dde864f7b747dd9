// Static and instance, visibility and instantiation.
import { quoted, type Span } from '../../../parsing/token.js';
import { findDeclared, isSame, mayUse } from '../../model/hierarchy.js';
import type { ClassSymbol, Method, TypeSymbol, Variable } from '../../model/symbols.js';
import type { Expression } from '../../syntax/nodes.js';
import { classIn } from '../../walk/invocations.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule } from '../rule.js';

interface Use {
  member: Variable | Method | TypeSymbol;
  path: Expression;
}

function useOf(node: Expression): Use | undefined {
  const member =
    node.kind === 'call'
      ? node.method
      : 'variable' in node && node.variable
        ? node.variable
        : 'typeSymbol' in node
          ? node.typeSymbol
          : undefined;
  return member?.owner && { member, path: node.kind === 'call' ? node.callee : node };
}

function receiverIn(walk: Walk, path: Expression): ClassSymbol | undefined {
  const isSuper = path.kind === 'attribute' && path.base.kind === 'name' && path.base.name.upper === 'SUPER';
  const symbol =
    (path.kind === 'attribute' && !isSuper) || path.kind === 'static' ? classIn(walk, path.base) : walk.scope.class;
  return symbol?.kind === 'unknown' ? undefined : symbol;
}

export const memberIsVisible = defineRule({
  name: 'not_visible',
  on: ['name', 'attribute', 'static', 'call', 'type_name'],
  check(node, { walk, report }) {
    const use = useOf(node.kind === 'type_name' ? node.path : node);
    const receiver = use && receiverIn(walk, use.path);
    if (
      !use ||
      !receiver ||
      !('name' in use.path) ||
      use.path.kind === 'dynamic' ||
      use.member.name === 'CONSTRUCTOR' ||
      walk.blocks.open.some(({ keyword }) => keyword === 'TEST-INJECTION')
    )
      return;
    // An alias has a visibility of its own.
    const declared = findDeclared(receiver, use.path.name.upper);
    const { owner, visibility } = declared?.kind === 'alias' ? declared : use.member;
    // Before the global class is defined, its local friends are not yet known to it.
    if (owner?.name === walk.unit.name && !walk.classes.has(owner.name)) return;
    if (owner && visibility && mayUse(walk.scope.class, owner, visibility, receiver) === false)
      report(use.path.name, `${quoted(use.path.name)} of ${owner.name} is ${visibility}.`);
  },
});

export const instanceNeeded = defineRule({
  name: 'instance_member_in_static_context',
  on: ['name', 'static', 'call'],
  check(node, { walk, report }) {
    const use = useOf(node);
    if (!use || use.member.isStatic) return;
    const { member, path } = use;
    const noun = member.kind === 'method' ? 'method' : 'attribute';
    const keyword = member.kind === 'method' ? 'CLASS-METHODS' : 'CLASS-DATA';
    if (path.kind === 'static')
      report(path.name, `${quoted(path.name)} is an instance ${noun}: it needs an object and ->, not =>.`);
    else if (path.kind === 'name' && walk.scope.routine?.method?.isStatic)
      report(
        path.name,
        `${quoted(path.name)} is an instance ${noun}, which a static method has no object for. Create one, or declare it with ${keyword}.`,
      );
  },
});

export const classCanBeCreated = defineRule({
  name: 'cannot_instantiate',
  on: ['new', 'throw', 'CreateObject', 'Raise'],
  check(node, { walk, report }) {
    const operand =
      'captures' in node
        ? (node.operand('class') ?? (node.find('name') ? undefined : node.operand('reference')))
        : undefined;
    const symbol = 'captures' in node ? classIn(walk, operand) : node.class;
    const at: Span =
      operand?.at ?? ('className' in node ? node.className.at : ('typeName' in node && node.typeName?.at) || node.at);
    if (!symbol || symbol.kind === 'unknown' || ('captures' in node && node.find('FOR TESTING'))) return;
    if (symbol.kind === 'interface') report(at, `${symbol.name} is an interface. Name a class that implements it.`);
    else if (symbol.isAbstract)
      report(at, `${symbol.name} is abstract, so no object of it can be created. Use a subclass.`);
    else if (
      symbol.creation &&
      !isSame(walk.scope.class, symbol) &&
      mayUse(walk.scope.class, symbol, symbol.creation) === false
    )
      report(
        at,
        `${symbol.name} is CREATE ${symbol.creation.toUpperCase()}, so it cannot be created here. Look for its factory method.`,
      );
  },
});
