// How the statements of a selection screen fit together, and the events that name its parts.

import { didYouMean } from '../../../parsing/text.js';
import { quoted, type Span, type Token } from '../../../parsing/token.js';
import type { Instruction } from '../../syntax/statements.js';
import type { Walk } from '../../walk/walk.js';
import { defineRule, type RuleContext } from '../rule.js';
import { isReport } from './programs.js';

interface Frame {
  kind: 'SCREEN' | 'BLOCK' | 'TABBED BLOCK' | 'LINE' | 'VERSION';
  name: string;
  at: Span;
  statement: Instruction;
}

const SORTS = ['PARAMETERS', 'SELECT-OPTIONS', 'BLOCKS', 'COMMENT', 'PUSHBUTTON', 'screen', 'event'] as const;
type Sort = (typeof SORTS)[number];

/** What the program has defined so far. */
interface Screens {
  open: Frame[];
  /** The numbers of the screens that each name is on. */
  names: Record<Sort, Map<string, string[]>>;
  groups: Map<string, { frame: Frame | undefined; buttons: Instruction[] }>;
}

const KINDS = ['SCREEN', 'TABBED BLOCK', 'BLOCK', 'LINE', 'VERSION'] as const;
const NOUNS = {
  PARAMETERS: 'parameter',
  'SELECT-OPTIONS': 'selection criterion',
  BLOCKS: 'block',
  COMMENT: 'named comment',
  PUSHBUTTON: 'named pushbutton',
};
const MOST_FRAMES = 5;
const known = new WeakMap<Walk, Screens>();

/** An unseen include, macro or logical database may hold any part of the screen. */
function isWhole({ top, blocks }: Walk): boolean {
  return !top.hidden && !blocks.isUnreliable;
}

function screensOf(walk: Walk): Screens {
  const sorts = SORTS.map((sort) => [sort, new Map()]);
  const screens = known.get(walk) ?? { open: [], names: Object.fromEntries(sorts), groups: new Map() };
  known.set(walk, screens);
  return screens;
}

function currentScreen({ open }: Screens): string {
  return open.find(({ kind }) => kind === 'SCREEN')?.name ?? '1000';
}

/** Whether it is new. */
function note(screens: Screens, sort: Sort, name: string): boolean {
  const earlier = screens.names[sort].get(name);
  screens.names[sort].set(name, [...(earlier ?? []), currentScreen(screens)]);
  return !earlier;
}

function frameOf(statement: Instruction): Frame {
  const kind = KINDS.find((each) => statement.find(each)) ?? 'BLOCK';
  const number = statement.token('screen') ?? statement.token('version');
  const token = number ?? statement.token('block');
  return {
    kind,
    name: number ? String(Number(number.text)) : (token?.upper ?? ''),
    at: token ?? statement.at,
    statement,
  };
}

function endOf({ kind, name }: Frame): string {
  return `END OF ${kind.replace('TABBED ', '')} ${name.toLowerCase()}`.trim();
}

function faultOfBegin(screens: Screens, { kind, name, statement }: Frame, walk: Walk): string | undefined {
  const { open } = screens;
  const around = open.at(-1);
  if (kind === 'SCREEN' && !note(screens, 'screen', name)) return `The screen ${name} is already defined.`;
  if (kind.endsWith('BLOCK') && !note(screens, 'BLOCKS', name))
    return `The block "${name.toLowerCase()}" is already defined.`;
  if (around && (kind === 'SCREEN' || around.kind === 'LINE' || around.kind === 'TABBED BLOCK'))
    return `No ${kind} can begin here: ${endOf(around)} must come first.`;
  if (kind === 'SCREEN' && name === '1000' && isReport(walk))
    return 'The number 1000 belongs to the standard selection screen.';
  if (kind === 'TABBED BLOCK' && open.some((each) => each.statement.find('AS SUBSCREEN')))
    return 'A subscreen cannot hold a TABBED BLOCK.';
  const isFramed = (each: Instruction): boolean => each.find('WITH FRAME') !== undefined;
  const isTooDeep = isFramed(statement) && open.filter((each) => isFramed(each.statement)).length >= MOST_FRAMES;
  return isTooDeep ? `At most ${MOST_FRAMES} frames can lie within each other.` : undefined;
}

function begin(screens: Screens, frame: Frame, { walk, report }: RuleContext): void {
  const fault = faultOfBegin(screens, frame, walk);
  if (fault && isWhole(walk)) report(frame.at, fault);
  screens.open.push(frame);
  walk.atEnd(() => {
    if (isWhole(walk) && screens.open.includes(frame)) report(frame.at, `SELECTION-SCREEN ${endOf(frame)} is missing.`);
  });
}

function end({ open }: Screens, frame: Frame, { walk, report }: RuleContext): void {
  const depth = open.findLastIndex((each) => endOf(each) === endOf(frame));
  const inner = open.at(-1);
  if (isWhole(walk) && (!inner || depth < open.length - 1))
    report(frame.at, inner ? `${endOf(inner)} must come first.` : `${endOf(frame)} has no BEGIN OF.`);
  // A misspelt name still ends the innermost one.
  if (depth >= 0 || inner?.kind.endsWith(frame.kind)) open.splice(depth);
}

function faultOfElement({ open }: Screens, node: Instruction, { unit }: Walk): string | undefined {
  const around = open.at(-1)?.kind;
  const place = node.token('place')?.upper;
  const isForTabs = node.kind === 'ScreenElement' && Boolean(node.find('TAB') ?? node.find('DEFAULT'));
  if ((around === 'TABBED BLOCK') !== isForTabs)
    return 'A TABBED BLOCK holds only SELECTION-SCREEN TAB, and that stands nowhere else.';
  if (around !== 'LINE' && node.find('POSITION'))
    return 'POSITION can only stand between BEGIN OF LINE and END OF LINE.';
  if (around === 'LINE' && (place?.[0] === '/' || node.find('/') || node.find('SKIP')))
    return 'No new line can begin between BEGIN OF LINE and END OF LINE.';
  if (place && !node.find('POSITION') && !place.endsWith(')')) return 'The position needs a length, as in 1(20).';
  if (place?.[0] === '(' && !around?.match(/LINE|TABBED/) && !node.find('/'))
    return 'Outside BEGIN OF LINE, a length needs its position, as in /1(20).';
  const isLoose = unit.kind === 'function_group' && !open.some(({ kind }) => kind === 'SCREEN');
  return isLoose
    ? 'A function group has no standard selection screen. Put this between BEGIN OF SCREEN and END OF SCREEN.'
    : undefined;
}

function joinGroup(screens: Screens, node: Instruction, name: Token, { walk, report, warn }: RuleContext): void {
  const frame = screens.open.findLast(({ kind }) => kind !== 'LINE');
  const group = screens.groups.get(name.upper) ?? { frame, buttons: [] };
  const { buttons } = group;
  const isChosen = (button: Instruction): boolean =>
    /^"('X'|ABAP_TRUE)"$/i.test(quoted(button.find('value')?.at ?? name));
  const [code, value] = [node.find('USER-COMMAND'), node.operand('value')];
  if (value?.kind === 'literal' && !/^[Xx ]?$/.test(value.value))
    report(value.at, "A radio button can only start as 'X'.");
  if (group.frame !== frame && isWhole(walk))
    report(name, `All buttons of the group ${quoted(name)} must stand in one block of one screen.`);
  if (code && buttons.length > 0) report(code.at, 'Only the first button of a group can have USER-COMMAND.');
  if (isChosen(node) && buttons.some(isChosen))
    report(name, `Only one button of the group ${quoted(name)} can be chosen by DEFAULT.`);
  buttons.push(node);
  screens.groups.set(name.upper, group);
  walk.atEnd(() => {
    // The documentation demands it, but an exported program goes without.
    if (isWhole(walk) && buttons.length === 1) warn(name, `The group ${quoted(name)} needs at least two buttons.`);
  });
}

function demand(name: Token, names: Iterable<string>, noun: string, { walk, report }: RuleContext): void {
  const all = [...names];
  if (all.includes(name.upper)) return;
  if (isWhole(walk)) report(name, `There is no ${noun} ${quoted(name)}.${didYouMean(name.upper, all)}`);
  else walk.diagnostics.doubt(name, { name: name.upper });
}

function include(screens: Screens, node: Instruction, name: Token, context: RuleContext): void {
  const sort =
    (['PARAMETERS', 'SELECT-OPTIONS', 'BLOCKS', 'PUSHBUTTON'] as const).find((each) => node.find(each)) ?? 'COMMENT';
  demand(name, screens.names[sort].keys(), `earlier ${NOUNS[sort]}`, context);
  if (screens.names[sort].get(name.upper)?.includes(currentScreen(screens)) && isWhole(context.walk))
    context.report(name, `${quoted(name)} is already on this screen.`);
  note(screens, sort, name.upper);
}

/** Fields may be defined further down. */
function checkNames({ names, groups }: Screens, node: Instruction, context: RuleContext): void {
  const [field, block, group] = [node.token('field'), node.token('block'), node.token('group')];
  const criteria = [...names['SELECT-OPTIONS'].keys()];
  const bounds = criteria.flatMap((name) => [`${name}-LOW`, `${name}-HIGH`]);
  if (block) demand(block, names.BLOCKS.keys(), 'block', context);
  if (group) demand(group, groups.keys(), 'group of radio buttons', context);
  if (!field) return;
  const isPlain = node.kind === 'AtSelectionScreen' && !node.find('FOR');
  const [own] =
    [...groups].find(([, { buttons }]) => buttons.some((each) => each.token('name')?.upper === field.upper)) ?? [];
  if (isPlain && own)
    context.report(field, `A radio button has no event of its own. Write ON RADIOBUTTON GROUP ${own.toLowerCase()}.`);
  else if (node.find('END OF')) demand(field, criteria, 'selection criterion', context);
  else if (node.find('VALUE-REQUEST') && criteria.includes(field.upper))
    context.report(field, `Name one of its two fields: ${field.text}-low or ${field.text}-high.`);
  else demand(field, [...names.PARAMETERS.keys(), ...criteria, ...bounds], 'parameter or selection criterion', context);
}

function define(screens: Screens, node: Instruction, context: RuleContext): void {
  const { walk, report } = context;
  const [name, label, group, element] = [
    node.token('name'),
    node.token('label'),
    node.token('group'),
    node.token('element'),
  ];
  const fault = isWhole(walk) && !node.find('NO-DISPLAY') && faultOfElement(screens, node, walk);
  if (fault) report(node.find('place')?.at ?? name ?? node.at, fault);
  if (name) note(screens, node.kind === 'Parameter' ? 'PARAMETERS' : 'SELECT-OPTIONS', name.upper);
  if (label && !label.upper.startsWith('TEXT-'))
    note(screens, node.find('COMMENT') ? 'COMMENT' : 'PUSHBUTTON', label.upper);
  if (group) joinGroup(screens, node, group, context);
  if (element && node.kind === 'ScreenInclude') include(screens, node, element, context);
  if (node.kind !== 'SelectOption' && node.find('field')) walk.atEnd(() => checkNames(screens, node, context));
}

export const screenIsWellBuilt = defineRule({
  name: 'selection_screen',
  summary:
    'The blocks, lines and button groups of a selection screen are complete, and its events name parts that it has.',
  given: 'SELECTION-SCREEN BEGIN OF BLOCK choice.\nPARAMETERS year TYPE i.',
  wrong: 'SELECTION-SCREEN END OF LINE.',
  right: 'SELECTION-SCREEN END OF BLOCK choice.',
  on: ['Parameter', 'SelectOption', 'ScreenBegin', 'ScreenEnd', 'ScreenElement', 'ScreenInclude', 'AtSelectionScreen'],
  check(node, context) {
    const { walk, report } = context;
    const screens = screensOf(walk);
    if (node.kind === 'ScreenBegin') begin(screens, frameOf(node), context);
    else if (node.kind === 'ScreenEnd') end(screens, frameOf(node), context);
    else if (node.kind !== 'AtSelectionScreen') define(screens, node, context);
    else {
      const event = node.captures.map(({ role, token }) => token?.upper ?? role).join(' ');
      if (!note(screens, 'event', event)) report(node.at, `The program already has the event ${event}.`);
      walk.atEnd(() => checkNames(screens, node, context));
    }
  },
});
