import { didYouMean } from '../../../diagnostics/findings.js';
import { isSame, lineage, memberNames } from '../../model/hierarchy.js';
import { redefined } from '../../walk/procedures.js';
import { defineRule } from '../rule.js';

export const superclassAllowed = defineRule({
  name: 'superclass',
  code: 'implement_methods',
  on: ['ClassDefinition'],
  check(node, { walk, report }) {
    const [symbol, at] = [walk.scope.class, node.find('parent')?.at];
    const parent = symbol?.parent?.resolve();
    if (!symbol || !at || !parent || parent.kind === 'unknown') return;
    if (lineage(parent).classes.some((each) => isSame(each, symbol)))
      report(at, `Class ${symbol.name} inherits from itself.`);
    else if (parent.kind === 'interface')
      report(
        at,
        `${parent.name} is an interface. Write INTERFACES ${parent.name.toLowerCase()} in the public section.`,
      );
    else if (parent.isFinal) report(at, `The superclass ${parent.name} is final.`);
  },
});

export const redefinitionHasOriginal = defineRule({
  name: 'redefinition',
  on: ['Methods'],
  check({ method, name }, { report }) {
    if (!method?.isRedefinition) return;
    const parent = method.owner.parent?.resolve();
    const original = redefined(method.owner, method.name);
    if (!parent)
      report(
        name,
        `${method.owner.name} has no superclass, so it cannot redefine "${name.text}". Leave out REDEFINITION.`,
      );
    else if (!original && parent.kind !== 'unknown')
      report(
        name,
        `The superclass ${parent.name} has no method "${name.text}".${didYouMean(name.upper, memberNames(parent, 'method'))}`,
      );
    else if (
      original?.kind === 'method' &&
      (original.isFinal || original.isStatic || original.visibility === 'private')
    )
      report(
        name,
        `"${name.text}" of ${original.owner.name} is ${original.isFinal ? 'final' : original.isStatic ? 'static' : 'private'}, so it cannot be redefined.`,
      );
  },
});
