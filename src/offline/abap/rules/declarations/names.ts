import type { Span, Token } from '../../../parsing/token.js';
import { defineRule, type RuleContext } from '../rule.js';

const LONGEST_NAME = 30;

function checkLength(name: string, at: Span | undefined, { report }: RuleContext): void {
  if (at && name.length > LONGEST_NAME && !name.includes('~'))
    report(at, `The name "${name.toLowerCase()}" has ${name.length} characters; ${LONGEST_NAME} are allowed.`);
}

export const nameLength = defineRule({
  name: 'name_too_long',
  on: ['naming', 'Declaration', 'Begin', 'Methods', 'Events', 'Form', 'ClassDefinition', 'Interface'],
  check(node, context) {
    if (node.kind === 'naming') return checkLength(node.symbol.name, node.symbol.at, context);
    const tokens: (Token | undefined)[] = 'captures' in node ? [node.token('name')] : [node.name];
    if ('parameters' in node) tokens.push(...node.parameters.map(({ name }) => name), ...node.exceptions);
    if (node.kind === 'Declaration' && node.spec?.kind === 'table')
      tokens.push(...node.spec.keys.map(({ name }) => name));
    for (const token of tokens) if (token) checkLength(token.upper, token, context);
  },
});

export const componentTwice = defineRule({
  name: 'component_declared_twice',
  on: ['Declaration'],
  check({ name }, { walk, report }) {
    const components = walk.structures.at(-1)?.type.components ?? [];
    if (
      name.upper &&
      components.findIndex((each) => each.name === name.upper) < components.length - 1 &&
      components.at(-1)?.name === name.upper
    )
      report(name, `The component "${name.text}" is already declared in this structure.`);
  },
});
