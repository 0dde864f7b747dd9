// Of which classes an object can be created, and where it may go.

import { lineage, mayUse } from '../../../model/hierarchy.js';
import type { ClassSymbol } from '../../../model/symbols.js';
import { isNo, isVague } from '../../../model/types/compatibility.js';
import { convertible } from '../../../model/types/conversion.js';
import { isOpen } from '../../../model/types/families.js';
import { UNKNOWN, type Unknown } from '../../../model/types/type.js';
import { quoted, type Span } from '../../../parsing/token.js';
import { type Construction, type Throw, typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { classIn } from '../../walk/invocations.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule, type RuleContext } from '../rule.js';
import { described } from '../wording.js';
import { isAncestor } from './access.js';

function createdBy(node: Instruction | Construction | Throw, walk: Walk): [ClassSymbol | Unknown, Span] {
  if (!('captures' in node))
    return [node.class ?? UNKNOWN, (node.kind === 'throw' ? node.className : (node.typeName ?? node)).at];
  const isStatic = !node.find('name') && !node.find('FOR TESTING');
  const operand = isStatic ? (node.operand('class') ?? node.operand('reference')) : undefined;
  return [classIn(walk, operand), (operand ?? node).at];
}

/** Without an addition of its own, a subclass is as open as its superclass. */
function restrictionOf(symbol: ClassSymbol): ClassSymbol['creation'] {
  return lineage(symbol).classes.find(({ creation }) => creation)?.creation;
}

function faultOf(symbol: ClassSymbol, user: ClassSymbol | undefined): string | undefined {
  if (symbol.kind === 'interface') return 'is an interface. Name a class that implements it.';
  if (symbol.isAbstract) return 'is abstract, so no object of it can be created. Use a subclass.';
  const { classes } = lineage(symbol);
  if (classes.slice(1).some(({ name }) => /^CL_ABAP_BEHAVIOR_(HANDLER|SAVER)$/.test(name)))
    return 'is created by RAP alone. In a test, write CREATE OBJECT … FOR TESTING.';
  const closed = classes.find(
    (each, index) => index > 0 && each.creation === 'private' && mayUse(classes[index - 1], each, 'private') === false,
  );
  if (closed)
    return `cannot be created: its superclass ${closed.name} is CREATE PRIVATE, and does not name it as a friend.`;
  const creation = restrictionOf(symbol);
  const isInherited = symbol.creation === undefined;
  if (symbol.creation === 'protected' && isAncestor(user, symbol))
    return 'is CREATE PROTECTED, so not even its superclass can create it.';
  // The friends of a superclass may be those of its subclasses too.
  const owners = isInherited ? classes : [symbol];
  return creation && owners.every((owner) => mayUse(user, owner, creation) === false)
    ? `is CREATE ${creation.toUpperCase()}, so it cannot be created here. Look for its factory method.`
    : undefined;
}

function checkNew(node: Construction, at: Span, report: RuleContext['report']): void {
  const { typeName, content, expected, operator } = node;
  const type = typeOf(node);
  if (!typeName && !content.base && expected?.kind === 'data_reference' && expected.target.kind === 'generic')
    report(operator, 'REF TO data does not tell what to create. Write NEW with the name of a type.');
  if (type.kind !== 'object_reference') return;
  if (type.name === 'OBJECT') report(at, 'OBJECT is abstract. Name a class.');
  if (content.base || content.iterations.length > 0)
    report(operator, 'NEW of a class takes only the arguments of its constructor.');
}

export const classCanBeCreated = defineRule({
  name: 'cannot_instantiate',
  summary: 'An object is created of a concrete class, where its addition CREATE allows it.',
  wrong: 'DATA(failure) = NEW cx_root( ).',
  right: 'DATA(failure) = NEW cx_sy_zerodivide( ).',
  on: ['new', 'throw', 'CreateObject', 'Raise'],
  check(node, { walk, report }) {
    const [symbol, at] = createdBy(node, walk);
    if (node.kind === 'new') checkNew(node, at, report);
    if (symbol.kind === 'unknown') return;
    const fault = faultOf(symbol, walk.scope.class);
    if (fault) report(at, `${symbol.name} ${fault}`);
  },
});

export const objectFitsReference = defineRule({
  name: 'create_object',
  summary: 'CREATE OBJECT fills an object reference that the class fits.',
  given: 'DATA failure TYPE REF TO object.',
  wrong: 'CREATE OBJECT failure.',
  right: 'CREATE OBJECT failure TYPE cx_sy_zerodivide.',
  on: ['CreateObject'],
  check(node, { walk, report }) {
    const [reference, stated] = [node.operand('reference'), node.operand('class')];
    const type = typeOf(reference);
    if (!reference || isOpen(type) || isVague(type)) return;
    if (type.kind !== 'object_reference') report(reference.at, `${described(reference)} is no object reference.`);
    else if (stated && isNo(convertible(typeOf(stated), type, walk)))
      report(stated.at, `An object of ${quoted(stated.at)} does not fit ${described(reference)}.`);
    else if (type.name === 'OBJECT' && !stated && !node.find('name'))
      report(reference.at, `${quoted(reference.at)} is REF TO object, so CREATE OBJECT needs TYPE and a class.`);
  },
});
