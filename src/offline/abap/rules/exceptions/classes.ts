import { quoted } from '../../../parsing/token.js';
import { inheritsFrom } from '../../model/hierarchy.js';
import type { Expression } from '../../syntax/nodes.js';
import { classIn } from '../../walk/invocations.js';
import { defineRule } from '../rule.js';

export const exceptionClassNeeded = defineRule({
  name: 'not_an_exception_class',
  on: ['Catch', 'Raise', 'throw', 'Methods', 'Form', 'Function'],
  check(node, { walk, report }) {
    const names: (Expression | undefined)[] =
      node.kind === 'throw'
        ? [node.className]
        : 'raising' in node
          ? node.raising
          : [...node.all('class'), ...node.all('object')].map(({ expression }) => expression);
    for (const name of names) {
      const symbol = classIn(walk, name);
      if (name && symbol.kind === 'class' && inheritsFrom(symbol, 'CX_ROOT') === false)
        report(name.at, `${quoted(name.at)} is no exception class: it does not inherit from CX_ROOT.`);
    }
  },
});
