// What can be raised, declared and caught.

import { implementsInterface, inheritsFrom, listsAllMethods } from '../../../model/hierarchy.js';
import type { ClassSymbol } from '../../../model/symbols.js';
import { typeText } from '../../../model/types/printing.js';
import { quoted } from '../../../parsing/token.js';
import { IN_INTERFACE } from '../../../rule.js';
import { type Expression, type Throw, typeOf } from '../../syntax/nodes.js';
import type { Procedure } from '../../syntax/signatures.js';
import type { Instruction } from '../../syntax/statements.js';
import { constructorOf } from '../../walk/calls.js';
import { classIn } from '../../walk/invocations.js';
import { isNoObjectReference } from '../operands.js';
import { defineRule } from '../rule.js';
import { described, repeatedIn, reportFirst } from '../wording.js';

export function exceptionsIn(node: Instruction | Procedure | Throw): Expression[] {
  if (node.kind === 'throw') return [node.className];
  if ('raising' in node) return node.raising;
  return [...node.all('class'), ...node.all('object')].flatMap(({ expression }) => expression ?? []);
}

export const exceptionClassNeeded = defineRule({
  name: 'not_an_exception_class',
  summary: 'Only a subclass of CX_ROOT can be raised, caught or declared behind RAISING.',
  wrong: 'CLASS failure DEFINITION.\nENDCLASS.\nSTART-OF-SELECTION.\nRAISE EXCEPTION TYPE failure.',
  right:
    'CLASS failure DEFINITION INHERITING FROM cx_no_check.\nENDCLASS.\nSTART-OF-SELECTION.\nRAISE EXCEPTION TYPE failure.',
  on: ['Catch', 'Raise', 'throw', 'Methods', 'Form', 'Function'],
  check(node, { walk, report }) {
    for (const name of exceptionsIn(node)) {
      const symbol = classIn(walk, name);
      if (symbol.kind !== 'unknown' && !symbol.open && inheritsFrom(symbol, 'CX_ROOT') === false)
        report(name.at, `${quoted(name.at)} is no exception class: it does not inherit from CX_ROOT.`);
      else if (isNoObjectReference(name) || typeText(typeOf(name)) === 'REF TO object')
        report(name.at, `${described(name)} is no exception object. Write RAISE EXCEPTION TYPE and a class.`);
    }
  },
});

function mayCarryMessage(symbol: ClassSymbol): boolean {
  // Where we state the constructor of one of SAP's exceptions, we also state its interfaces.
  const isStated = listsAllMethods(symbol) && !constructorOf(symbol).open;
  return implementsInterface(symbol, 'IF_T100_MESSAGE') ?? !isStated;
}

export const messageNeedsInterface = defineRule({
  name: 'exception_without_message',
  summary: 'An exception that is raised with MESSAGE implements IF_T100_DYN_MSG or IF_T100_MESSAGE.',
  wrong:
    "CLASS failure DEFINITION INHERITING FROM cx_no_check.\nENDCLASS.\nSTART-OF-SELECTION.\nRAISE EXCEPTION TYPE failure MESSAGE ID '00' TYPE 'E' NUMBER '001'.",
  right:
    "CLASS failure DEFINITION INHERITING FROM cx_no_check.\nPUBLIC SECTION.\nINTERFACES if_t100_dyn_msg.\nENDCLASS.\nSTART-OF-SELECTION.\nRAISE EXCEPTION TYPE failure MESSAGE ID '00' TYPE 'E' NUMBER '001'.",
  on: ['Raise', 'throw'],
  check(node, { walk, report }) {
    const hasMessage =
      'captures' in node ? node.captures.some(({ role }) => role.includes('MESSAGE')) : node.message[0];
    const [name] = exceptionsIn(node);
    const symbol = classIn(walk, name);
    if (!hasMessage || !name) return;
    const passed = 'captures' in node ? node.find('arguments')?.arguments : node.arguments;
    const values = 'captures' in node && (node.find('WITH') ?? node.find('USING MESSAGE'));
    const known = symbol.kind === 'class' ? symbol : undefined;
    reportFirst(report, [
      [
        known && !mayCarryMessage(known) && name.at,
        `${known?.name} cannot carry a MESSAGE. That needs a class with INTERFACES if_t100_dyn_msg.`,
      ],
      [
        known && values && implementsInterface(known, 'IF_T100_DYN_MSG') === false && values.at,
        `The values of a message need INTERFACES if_t100_dyn_msg in ${known?.name}.`,
      ],
      [
        passed?.find((each) => each.name?.upper === 'TEXTID')?.name,
        'MESSAGE gives the text, so textid cannot be passed too.',
      ],
    ]);
  },
});

export const exceptionsDeclaredOnce = defineRule({
  name: 'exception_declared_twice',
  summary: 'RAISING and EXCEPTIONS name each exception once.',
  wrong: 'METHODS run EXCEPTIONS failed failed.',
  right: 'METHODS run EXCEPTIONS failed.',
  setting: IN_INTERFACE,
  on: ['Methods', 'Form'],
  check({ raising, exceptions }, { report }) {
    const names = [...raising.flatMap((each) => (each.kind === 'name' ? each.name : [])), ...exceptions];
    const twice = repeatedIn(names, ({ upper }) => upper);
    if (twice) report(twice, `${quoted(twice)} is already declared.`);
  },
});
