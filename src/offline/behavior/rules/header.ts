import { cdsEntityNamed } from '../../cds/names.js';
import { checkUnique, namesIn } from '../../cds/rules/names.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import { DICTIONARY } from '../../dictionary/explanations.js';
import type { Unknown } from '../../model/types/type.js';
import { didYouMean } from '../../parsing/text.js';
import type { Token } from '../../parsing/token.js';
import { type Behavior, isSeen } from '../behavior.js';
import { isBehaviorRuledOut, ownerOf } from '../definitions.js';
import { tasksIn } from '../duties.js';
import { BEHAVIOR } from '../explanations.js';
import { type Context, strictly } from './context.js';
import { checkPlacement } from './placement.js';
import { checkPrerequisites } from './prerequisites.js';
import { checkBase } from './projections.js';
import { checkReleases } from './releases.js';

const FIRST_STATEMENT = /^(IMPLEMENTATION|BY BOPF|FOR \w+|WITH \w+ SAVE|AND CLEANUP|WITH FULL DATA)$/;

function strictMode({ definition: { keywords, kind, strict, entities }, diagnostics }: Context): void {
  const at = keywords.get('STRICT');
  const isLate = at && [...keywords].some(([key, token]) => token.start < at.start && !FIRST_STATEMENT.test(key));
  if (!strict) return;
  diagnostics.refuse(BEHAVIOR.strict_mode, [
    [isLate && at, '"strict" must be the second statement, right behind the implementation type.'],
    [keywords.get('IMPLEMENTATION'), `Strict mode does not allow "implementation" before "${kind}". Leave it out.`],
  ]);
  for (const token of entities.flatMap((each) => each.keywords.get('ETAG') ?? []))
    diagnostics.error(token, BEHAVIOR.strict_mode, 'Strict mode does not allow this old form. Write "etag master".');
}

function pools(context: Context, at: Token): void {
  const { name, definition, globals, diagnostics } = context;
  const { kind, classes, entities } = definition;
  for (const pool of [...classes, ...entities.flatMap((each) => each.classes)]) {
    const symbol = globals.class(pool.upper);
    if (kind === 'interface' || kind === 'abstract')
      diagnostics.error(
        pool,
        BEHAVIOR.wrong_implementation_type,
        `A behavior definition that is "${kind}" has no behavior pool.`,
      );
    // The class is created from the active definition, so it need not exist yet.
    else if (!symbol && globals.isRuledOut(pool.upper))
      diagnostics.warning(pool, BEHAVIOR.behavior_pool, `The class "${pool.text}" does not exist yet.`);
    else if (!symbol) diagnostics.doubt(pool, { name: pool.upper, use: 'class' });
    else if (isSeen(symbol) && symbol.behavior !== name && kind !== 'extension')
      diagnostics.warning(
        pool,
        BEHAVIOR.behavior_pool,
        `The class "${pool.text}" is not defined FOR BEHAVIOR OF ${name}.`,
      );
  }
  if (classes.length > 0 || definition.keywords.has('BY BOPF') || kind === 'abstract' || kind === 'interface') return;
  for (const source of entities.filter((each) => each.classes.length === 0)) {
    const tasks = tasksIn(definition, source).filter(
      (each) => kind !== 'extension' || !/AUTHORIZATION/.test(each.kind),
    );
    const needy = kind === 'unmanaged' ? at : tasks[0]?.at;
    if (needy)
      strictly(
        context,
        needy,
        BEHAVIOR.behavior_pool,
        `"${needy.text}" needs a behavior pool. Add "implementation in class … unique".`,
      );
  }
}

export function checkHeader(context: Context, at: Token, behavior: Behavior | Unknown): void {
  const { name, definition, globals, diagnostics } = context;
  const { kind, entities, foreign, contexts, disabled } = definition;
  const [root] = entities;
  if (kind !== 'extension' && root?.name.upper !== name) {
    const text = `The first entity must be "define behavior for ${name}": a behavior definition is named after its root entity.`;
    diagnostics.error(root?.name ?? at, DICTIONARY.name_differs, text);
  }
  checkPlacement(context, definition.keywords, 'header');
  strictMode(context);
  checkPrerequisites(context);
  checkReleases(context);
  pools(context, at);
  if (kind !== 'extension' && isSeen(behavior)) checkBase(context, behavior);
  checkUnique(namesIn([...entities, ...foreign]), 'entity', diagnostics);
  checkUnique(
    [...entities, ...foreign].map((each) => each.alias ?? each.name),
    'alias',
    diagnostics,
  );
  checkUnique(contexts, 'authorization context', diagnostics);
  for (const { name: other } of foreign.filter((each) => cdsEntityNamed(each.name, globals, diagnostics)))
    if (!ownerOf(other.upper, globals) && isBehaviorRuledOut(other.upper, globals))
      diagnostics.error(other, GENERAL.no_behavior, `No behavior is defined for "${other.text}".`);
  for (const span of definition.skipped) {
    const skipped = span.part.text.slice(span.start, span.end).toUpperCase();
    if (!globals.has(skipped)) diagnostics.doubt(span, { name: skipped });
  }
  const names = contexts.map(({ upper }) => upper);
  if (disabled && !names.includes(disabled.upper))
    diagnostics.error(
      disabled,
      BEHAVIOR.unknown_context,
      `The authorization context "${disabled.text}" is not defined here.${didYouMean(disabled.upper, names)}`,
    );
}
