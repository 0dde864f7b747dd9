// What depends on the rest of the program: its first statement, and how a procedure handles errors.

import { sourceText } from '../../../parsing/token.js';
import type { Throw } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { WALK } from '../../walk/explanations.js';
import type { Walk } from '../../walk/walk.js';
import { storedMessageClass } from '../messages.js';
import { defineRule } from '../rule.js';

const met = new WeakMap<object, Set<string>>();

/** What has been met so far in a program or a part of it. */
function metIn(owner: object): Set<string> {
  const names = met.get(owner) ?? new Set();
  met.set(owner, names);
  return names;
}

export function isReport(walk: Walk): boolean {
  return metIn(walk).has('REPORT');
}

export const programBeginsOnce = defineRule({
  name: 'program_statement',
  summary: 'A program has one REPORT, PROGRAM or FUNCTION-POOL statement.',
  wrong: 'REPORT zother.',
  right: "WRITE 'Hello'.",
  on: ['Report', 'ClassPool', 'InterfacePool', 'TypePool', 'Function'],
  check(node, { walk, report }) {
    const names = metIn(walk);
    if (!('captures' in node)) {
      if (names.has('REPORT') && walk.unit.kind === 'program')
        report(node.at, 'A function module belongs into a function group, not into a report.');
      return;
    }
    if (names.has('header')) report(node.at, 'The program has begun already: only one such statement is possible.');
    names.add('header');
    if (node.find('REPORT')) names.add('REPORT');
    if (node.find('MESSAGE-ID')) names.add('MESSAGE-ID');
  },
});

export const messageHasClass = defineRule({
  name: 'message_class_missing',
  summary: 'A message names its class, unless REPORT does so with MESSAGE-ID, or the XML of a class with MSG_ID.',
  wrong: 'MESSAGE i001.',
  right: 'MESSAGE i001(00).',
  on: ['Message', 'Raise'],
  check(node, { walk, report }) {
    const message = node.token('message');
    const names = metIn(walk);
    if (!message || message.text.includes('(') || names.has('MESSAGE-ID')) return;
    const instead = names.has('header')
      ? 'the program needs MESSAGE-ID'
      : storedMessageClass(walk) === '' && "the class's XML needs MSG_ID";
    if (instead) report(message, `The message needs its class, as in ${message.text}(class), or ${instead}.`);
  },
});

export const declaredOncePerProgram = defineRule({
  ...WALK.declared_twice,
  on: ['Module', 'EnhancementPoint', 'EnhancementSection', 'Statistics', 'Summing'],
  check(node, { walk, report }) {
    const name = node.token('name') ?? node.token('field');
    if (!name || node.find('INCLUDE BOUND')) return;
    const keyword = node.kind.startsWith('Enhancement')
      ? 'The enhancement option'
      : node.captures.find(({ kind }) => kind === 'keyword')?.role;
    const title = `${keyword} ${name.upper.toLowerCase()}${node.find('OUTPUT') ? ' OUTPUT' : ''}`;
    if (metIn(walk).has(title)) report(name, `${title} is already defined.`);
    metIn(walk).add(title);
  },
});

const FOR_DATABASES =
  /^(TABLE|NODE|ID|VALUE-REQUEST|HELP-REQUEST|AS SEARCH PATTERN|DYNAMIC SELECTIONS|FIELD SELECTION|EXCLUDE|VERSION)$/;

export const additionNeedsDatabase = defineRule({
  name: 'logical_database_only',
  summary: 'Some additions of selection screens are only for the selection include of a logical database.',
  wrong: 'PARAMETERS carrier TYPE c LENGTH 3 VALUE-REQUEST.',
  right: 'PARAMETERS carrier TYPE c LENGTH 3.\nAT SELECTION-SCREEN ON VALUE-REQUEST FOR carrier.',
  on: ['Parameter', 'SelectOption', 'ScreenBegin', 'ScreenElement', 'ScreenInclude'],
  check({ captures, at }, { walk, report }) {
    const addition = captures.find(({ role }) => FOR_DATABASES.test(role));
    if (addition && isReport(walk) && !/DB\w+SEL\./i.test(at.part.file ?? ''))
      report(addition.at, 'This addition is only for the selection include of a logical database.');
  },
});

const PROCEDURE = /^(Form|Function|Module|ClassImplementation)$/;
const DECLARATIVE =
  /^(Declaration|Begin|End|Methods|Events|Aliases|Section|Parameter|SelectOption|Ranges|Tables|Controls|Contexts|Infotypes|Fields|FieldGroup|Statistics|Summing|IncludeType|Report|SetExtendedCheck|SystemCall|Mark)$|^(Screen|Class|Interface|TypePool|Enhancement|EndOf)/;

export const statementIsReachable = defineRule({
  name: 'unreachable_statement',
  summary: 'Behind a subroutine or the implementation of a class, statements need an event such as START-OF-SELECTION.',
  given: 'FORM show.\nENDFORM.',
  wrong: 'PERFORM show.',
  right: 'START-OF-SELECTION.\n  PERFORM show.',
  on: ['statement'],
  check(statement, { walk, report }) {
    const { blocks, top, unit } = walk;
    if (blocks.innermost || blocks.isUnreliable || top.hidden || unit.kind === 'class') return;
    const names = metIn(walk);
    if (PROCEDURE.test(statement.kind)) names.add('procedure');
    else if (DECLARATIVE.test(statement.kind) || !names.delete('procedure')) return;
    else if (!('form' in statement) || statement.form.place !== 'outside all blocks')
      report(
        statement.at,
        'This statement is never reached. Put START-OF-SELECTION before it, or move it into a procedure.',
      );
  },
});

const PROCESSING_BLOCKS = ['ProgramEvent', 'ListEvent', 'AtListEvent', 'AtSelectionScreen', 'Get', 'Module'] as const;
/** The statement that began the last of these. */
const eventBlocks = new WeakMap<Walk, object>();

function wayOf(node: Instruction | Throw): 'system' | 'try' | 'class' | 'classic' | undefined {
  if (node.kind === 'throw') return /^THROW\s+SHORTDUMP\s/i.test(sourceText(node.at)) ? undefined : 'class';
  if (node.kind === 'Try') return 'try';
  if (node.kind === 'CatchSystemExceptions') return 'system';
  if (node.find('exception')) return 'classic';
  return node.find('EXCEPTION') && 'class';
}

export const oneWayToCatch = defineRule({
  name: 'mixed_error_handling',
  summary:
    'A procedure or event block that uses exception classes has no CATCH SYSTEM-EXCEPTIONS, and one that raises them no classic RAISE.',
  wrong: 'FORM run.\nCATCH SYSTEM-EXCEPTIONS OTHERS = 1.\nENDCATCH.\nTRY.\nENDTRY.\nENDFORM.',
  right: 'FORM run.\nTRY.\nENDTRY.\nENDFORM.',
  on: ['CatchSystemExceptions', 'Try', 'Raise', 'Message', 'throw', ...PROCESSING_BLOCKS],
  check(node, { walk, report }) {
    if (PROCESSING_BLOCKS.some((kind) => kind === node.kind)) eventBlocks.set(walk, node);
    const way = wayOf(node);
    if (!way) return;
    const { routine } = walk.scope;
    const names = metIn(routine ?? eventBlocks.get(walk) ?? walk.top).add(way);
    const usesClasses = names.has('try') || names.has('class') || Number(routine?.signature.raising.length) > 0;
    const isRaise = way === 'class' || way === 'classic';
    if (way !== 'classic' && names.has('system') && usesClasses)
      report(node.at, 'CATCH SYSTEM-EXCEPTIONS and exception classes cannot be used in one procedure. Write TRY.');
    // In a method, its EXCEPTIONS tell.
    else if (isRaise && names.has('class') && names.has('classic') && routine?.kind !== 'method')
      report(node.at, 'Classic exceptions and exception classes cannot be raised in one procedure.');
  },
});
