// The names and types of PARAMETERS, SELECT-OPTIONS, TABLES and SCREEN.

import {
  isAmong,
  isCharacterLike,
  isFlat,
  isFlatText,
  isGeneric,
  isOpen,
  isReference,
  isSingle,
} from '../../../model/types/families.js';
import { lengthOf } from '../../../model/types/layout.js';
import { typeText } from '../../../model/types/printing.js';
import type { Type } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import type { Instruction } from '../../syntax/statements.js';
import { SCREEN } from '../../walk/names.js';
import { integerOf, isConstant, spelling } from '../operands.js';
import { defineRule, type RuleContext } from '../rule.js';
import { reportFirst } from '../wording.js';

const LONGEST_NAME = 8;
/** Keywords of a dynpro's flow logic. */
const RESERVED = /^(MODULE|SELECT|VALUES)$/;

/** USER-COMMAND alone makes a checkbox. */
function isButton(node: Instruction): boolean {
  return (
    !node.find('AS LISTBOX') && ['AS CHECKBOX', 'RADIOBUTTON GROUP', 'USER-COMMAND'].some((role) => node.find(role))
  );
}

function faultOfType(node: Instruction, type: Type): string | undefined {
  const base = type.kind === 'elementary' ? type.base : undefined;
  const isCriterion = node.kind === 'SelectOption';
  if (isReference(type) || type.kind === 'enumeration') return 'a reference or an enumeration has no place on a screen';
  if (isCriterion && isFlat(type) === false && !('dictionary' in type && type.dictionary))
    return 'a selection criterion must be flat';
  if (node.find('NO-DISPLAY')) return undefined;
  if (isSingle(type) === false || base === 'f' || base === 'xstring') return 'a screen cannot show that type';
  const isFlag = isCharacterLike(type) !== false && base !== 'string' && (lengthOf(type) || 1) === 1;
  return isFlag || !isButton(node) ? undefined : 'a checkbox or radio button has one character';
}

function checkSize(node: Instruction, type: Type, { report, warn }: RuleContext): void {
  const [field, stated, keyword] = [node.operand('name'), typeOf(node.find('type')), node.find('LENGTH')];
  const spec = node.find('type')?.spec;
  const named = spec?.kind === 'named' ? spec.name : node.operand('field');
  const dynamic = named?.kind === 'dynamic' ? named.name : undefined;
  const isBuiltIn = spec?.kind === 'named' && !spec.like && /^([CNPXDTI]|STRING)$/.test(spelling(spec.name));
  const isFixed = !isOpen(stated) && !isGeneric(stated);
  const length = field?.kind === 'substring' ? field.length : node.operand('length');
  const isIgnored = isAmong(type, ['d', 't', 'i', 'f']);
  const text = 'A length can only be stated for the types c, n, p and x.';
  if (isFixed && isIgnored && keyword) warn(keyword.at, text);
  reportFirst(report, [
    [stated.kind === 'generic' && node.find('type')?.at, 'A parameter needs a complete type, or one of c, n, p and x.'],
    [spec?.kind === 'table' && spec.at, 'Only the name of a type can stand here. Declare it with TYPES first.'],
    [dynamic && spec?.kind === 'named' && !spec.like && spec.at, 'A type that is named at run time needs LIKE.'],
    [
      dynamic && dynamic.kind !== 'literal' && isFlatText(typeOf(dynamic)) === false && dynamic.at,
      'The name of the type must be in a flat character-like field.',
    ],
    [isBuiltIn && node.find('VALUE CHECK')?.at, 'VALUE CHECK needs a type from the dictionary.'],
    [isFixed && !isIgnored && (keyword ?? length)?.at, text],
    [field?.kind === 'substring' && keyword?.at, 'The length is stated already.'],
    [isAmong(type, ['p']) && Number(integerOf(length)) > 16 && length?.at, 'The type p has at most 16 bytes.'],
    [(isFixed || isAmong(type, ['p']) === false) && node.find('DECIMALS')?.at, 'DECIMALS can only follow the type p.'],
    [
      length && (isConstant(length) === false || (integerOf(length) ?? 1) < 1) && length.at,
      'A length is a constant number from 1 on.',
    ],
    [isButton(node) && integerOf(length) === 1 && length?.at, 'A checkbox or radio button takes no length.'],
  ]);
}

export const screenFieldFits = defineRule({
  name: 'selection_field',
  summary: 'A field of a selection screen has a name of at most eight characters, and a type that a screen can show.',
  wrong: 'PARAMETERS start_date TYPE d.',
  right: 'PARAMETERS start TYPE d.',
  on: ['Parameter', 'SelectOption'],
  check(node, context) {
    const { walk, report } = context;
    const field = node.find('name');
    const name = field?.token;
    if (!name) return;
    if (walk.scope.routine && !walk.isInClass && !walk.blocks.isUnreliable)
      report(node.at, 'A field of a selection screen is global. Declare it outside this procedure.');
    if (name.upper.length > LONGEST_NAME)
      report(
        name,
        `${quoted(name)} has ${name.upper.length} characters; a field of a selection screen can have ${LONGEST_NAME}.`,
      );
    if (node.kind === 'Parameter' && RESERVED.test(name.upper))
      report(name, `${quoted(name)} is reserved on a screen.`);
    const fault = faultOfType(node, typeOf(field));
    if (fault) report(name, `${quoted(name)} cannot be of type ${typeText(typeOf(field), true)}: ${fault}.`);
    checkSize(node, typeOf(field), context);
  },
});

export const screenIsNoTable = defineRule({
  name: 'screen_is_no_table',
  summary: 'SCREEN is no internal table: LOOP AT SCREEN takes only INTO, and nothing else reads it.',
  wrong: "LOOP AT SCREEN WHERE group1 = 'A'.\nENDLOOP.",
  right: "LOOP AT SCREEN.\nCHECK screen-group1 = 'A'.\nENDLOOP.",
  on: ['Loop', 'ReadTable'],
  check(node, { walk, report }) {
    const table = node.operand('table');
    if (table?.kind === 'name' && table.variable === SCREEN && !walk.language.isCloud)
      report(
        table.at,
        'SCREEN is no internal table. Write LOOP AT SCREEN, at most with INTO, and test within the loop.',
      );
  },
});

export const workAreaIsFlat = defineRule({
  name: 'table_work_area',
  summary: 'TABLES names a database table or a flat structure of the dictionary.',
  wrong: 'TABLES string_table.',
  right: 'DATA texts TYPE string_table.',
  on: ['Tables'],
  check(node, { walk, report, warn }) {
    const field = node.find('name');
    if (field?.token && walk.globals.entity(field.token.upper)?.kind === 'view_entity')
      report(field.at, `TABLES cannot name the CDS entity ${quoted(field.at)}. Write DATA … TYPE.`);
    if (node.find('NODES') && walk.scope.routine) report(node.at, 'NODES can only stand outside procedures.');
    const type = typeOf(field);
    if (field && node.find('TABLES') && !isOpen(type) && (type.kind !== 'structure' || isFlat(type) === false))
      // Public exports name deep structures.
      (type.kind === 'structure' ? warn : report)(
        field.at,
        `TABLES needs a flat structure, and ${quoted(field.at)} is none. Write DATA … TYPE.`,
      );
  },
});
