// The additions of METHODS, and the classes that allow each.

import type { Method } from '../../../model/symbols.js';
import { IN_INTERFACE } from '../../../rule.js';
import type { Procedure } from '../../syntax/signatures.js';
import { defineRule } from '../rule.js';

type Check = (method: Method, node: Procedure) => string | undefined;

export const FIXTURE = /^(CLASS_)?(SETUP|TEARDOWN)$/;

const notRedefinable: Check = ({ owner, isStatic }) => {
  if (owner.kind === 'interface') return 'cannot stand in an interface';
  return isStatic ? 'is not for static methods, which are never redefined' : undefined;
};

const abstractFault: Check = (method, node) => {
  const fault = notRedefinable(method, node);
  if (fault) return fault;
  if (!method.owner.isAbstract)
    return `needs an abstract class: add ABSTRACT to the definition of ${method.owner.name}`;
  if (method.name === 'CONSTRUCTOR') return 'is not for a constructor';
  if (method.isRedefinition) return 'and REDEFINITION exclude each other';
  if (method.isFinal) return 'and FINAL exclude each other';
  return method.visibility === 'private' ? 'is not for private methods, which no subclass can redefine' : undefined;
};

const finalFault: Check = (method, node) =>
  notRedefinable(method, node) ??
  (method.owner.isFinal && !method.isRedefinition
    ? 'is not for the methods of a final class, which all are'
    : undefined);

const testFault: Check = ({ owner, isStatic }, { parameters }) => {
  if (owner.kind === 'interface') return undefined;
  if (!owner.isForTesting && !owner.open) return `needs a test class: add it to the definition of ${owner.name}`;
  if (isStatic) return 'is only for instance methods. Write METHODS';
  return parameters.length > 0 ? 'allows no parameters' : undefined;
};

const optionalFault: Check = ({ owner }, { additions }) => {
  if (owner.kind === 'class') return 'can only stand in an interface';
  return additions.size > 1 ? 'allows no other addition' : undefined;
};

const CHECKS: Record<string, Check> = {
  ABSTRACT: abstractFault,
  FINAL: finalFault,
  'FOR TESTING': testFault,
  'DEFAULT IGNORE': optionalFault,
  'DEFAULT FAIL': optionalFault,
};

export const methodAddition = defineRule({
  name: 'method_addition',
  summary: 'ABSTRACT, FINAL, DEFAULT and FOR TESTING each need their kind of method and class.',
  wrong: 'METHODS run ABSTRACT.',
  right: 'METHODS run.',
  setting: IN_INTERFACE,
  on: ['Methods'],
  check(node, { report, warn }) {
    const test = FIXTURE.test(node.name.upper) && node.additions.get('FOR TESTING');
    // Public exports hold this.
    if (test) warn(test, `FOR TESTING is not for ${node.name.text}, which ABAP Unit calls by its name.`);
    for (const [addition, at] of node.additions) {
      const fault = node.method && CHECKS[addition]?.(node.method, node);
      if (fault) report(at, `${addition} ${fault}.`);
    }
  },
});

export const interfaceMethodIsNotDeclared = defineRule({
  name: 'interface_method_declared',
  summary: 'INTERFACES declares the methods of an interface; they are not declared again.',
  wrong: 'INTERFACES if_message.\nMETHODS if_message~get_text.',
  right: 'INTERFACES if_message.',
  setting: IN_INTERFACE,
  on: ['Methods'],
  check({ method, name }, { report }) {
    if (method && !method.isRedefinition && name.upper.includes('~'))
      report(name, `INTERFACES already declares "${name.text}". Only implement it, or add REDEFINITION in a subclass.`);
  },
});
