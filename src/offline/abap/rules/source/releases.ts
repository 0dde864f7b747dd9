// What older releases and ABAP Cloud lack in statements that they have. Whole statements and expressions are the parser's to refuse.

import type { Span } from '../../../parsing/token.js';
import { languageName, NEWEST, tooNew } from '../../../release.js';
import { SYNTAX } from '../../syntax/explanations.js';
import { type Expression, isDataObject } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { isCalculation, isCall, isNewFunction } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { FEATURES } from './features.js';
import { SQL_FEATURES } from './sql-features.js';

/** What a position took beside data objects before it took any expression, by the names that forms give it. */
const TOOK: Record<string, ((node: Expression) => boolean) | undefined> = {
  calls: (node) => isCall(node) && !isNewFunction(node),
  values: (node) => !isCalculation(node),
};

type Refuse = (at: Span, since: number, what: string) => void;

function checkOperands({ captures }: Instruction, refuse: Refuse): void {
  captures.forEach((capture, index) => {
    const mark = capture.demands?.find((each) => each[0] === '@');
    if (!mark) return;
    const { kind, at, expression, arguments: passed = [] } = capture;
    const [since, took = ''] = mark.slice(1).split(':');
    if (kind === 'mark') refuse(captures[index + 1]?.at ?? at, Number(since), captures[index + 1]?.role ?? '');
    const statement = captures
      .slice(0, 2)
      .flatMap((each) => (each.kind === 'keyword' ? each.role : []))
      .join(' ');
    for (const value of expression ? [expression] : passed.map((each) => each.value))
      if (!isDataObject(value) && !TOOK[took]?.(value))
        refuse(value.at, Number(since), `An expression as this operand of ${statement}`);
  });
}

function refusal({ walk: { language }, report, warn }: RuleContext): Refuse {
  return (at, since, what) => {
    // abaplint does not look at these, so code that it passes for a release may well use them.
    if (language.release < since) (language.isAssumed ? warn : report)(at, tooNew(what, language, since));
  };
}

export const laterOperand = defineRule({
  ...SYNTAX.later_release,
  code: 'parser_error',
  on: ['instruction'],
  check(node, context) {
    if (context.walk.language.release < NEWEST.release) checkOperands(node, refusal(context));
  },
});

const ALL_FEATURES = [...FEATURES, ...SQL_FEATURES];

/** One rule for each kind of node, since a check is not told for which it is called. */
export const LATER_FEATURES = [...new Set(ALL_FEATURES.flatMap(({ on }) => on))].map((subject) => {
  const features = ALL_FEATURES.filter(({ on }) => on.includes(subject));
  return defineRule({
    ...laterOperand,
    on: [subject],
    check(node, context) {
      const { walk } = context;
      if (walk.language.release >= NEWEST.release) return;
      for (const { since, name, find } of features) {
        const at = walk.language.release < since && find(node, walk);
        if (at) refusal(context)(at, since, name);
      }
    },
  });
});

function standardVariant(statement: Instruction): string | undefined {
  const table = statement.kind === 'Loop' ? statement.operand('table') : undefined;
  if (table?.kind === 'name' && table.name.upper === 'SCREEN' && !table.variable?.at) return 'LOOP AT SCREEN';
  const isSent = statement.kind === 'Message' && !statement.find('INTO') && !statement.find('RAISING');
  return isSent ? 'MESSAGE without INTO or RAISING' : undefined;
}

export const notInCloud = defineRule({
  ...SYNTAX.not_in_cloud,
  code: 'parser_error',
  on: ['Loop', 'Message'],
  check(statement, { walk: { language }, report }) {
    const variant = language.isCloud && standardVariant(statement);
    if (variant) report(statement.at, `${variant} is not available in ${languageName(language)}.`);
  },
});
