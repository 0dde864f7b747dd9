// The type that CREATE DATA gives a new data object, and the handles that CREATE and ASSIGN take.

import { compatible, isNo } from '../../../model/types/compatibility.js';
import { isGeneric, isTable, withStandardKey } from '../../../model/types/families.js';
import { typeText } from '../../../model/types/printing.js';
import { quoted, sourceText } from '../../../parsing/token.js';
import { type Expression, typeOf } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import { namedIn } from '../../syntax/type-specs.js';
import { classIn } from '../../walk/invocations.js';
import { completeType } from '../../walk/type-specs.js';
import { defineRule, type RuleContext } from '../rule.js';
import { because, described } from '../wording.js';

/** LIKE takes the type that its operand has at run time, and c, n, p and x have standard lengths. */
function isIncomplete(stated: Capture): boolean {
  const { spec } = stated;
  const type = typeOf(stated);
  if (!spec || (spec.kind === 'named' && spec.like) || type.kind === 'elementary') return false;
  const isLoose = spec.kind === 'table' && !spec.row?.like && type.kind === 'table' && type.row?.kind === 'generic';
  return isLoose || isGeneric(withStandardKey(type));
}

export const createdTypeFits = defineRule({
  name: 'create_data_type',
  summary: 'CREATE DATA makes an object of a complete type that its reference can point to.',
  given: 'DATA pointer TYPE REF TO data.',
  wrong: 'CREATE DATA pointer.',
  right: 'CREATE DATA pointer TYPE i.',
  on: ['CreateData'],
  check(node, { report }) {
    const [reference, stated] = [node.operand('reference'), node.find('type')];
    const pointer = typeOf(reference);
    const spec = stated?.spec;
    if (spec?.kind === 'table' && spec.row?.prefix === 'LINE OF')
      report(
        spec.row.at,
        'CREATE DATA cannot build a table with LINE OF. Create one row, and write LIKE TABLE OF that.',
      );
    if (stated && isIncomplete(stated))
      report(
        stated.at,
        'No data object of a generic type can be created. Name a complete type, or write LIKE with a variable.',
      );
    if (spec?.kind === 'named' && spec.prefix === 'RANGE OF')
      report(spec.at, 'CREATE DATA cannot build a ranges table. Declare its type with TYPES first.');
    const named = namedIn(spec);
    if (named?.like && named.name.kind === 'dynamic' && !named.name.base)
      report(named.at, 'A name at run time follows TYPE, not LIKE.');
    const base = spec && named?.name.kind !== 'dynamic' ? sourceText(spec.at).toUpperCase() : undefined;
    const [length, decimals] = [node.find('LENGTH'), node.find('DECIMALS')];
    if (length && base && !/^[CNPX]$/.test(base)) report(length.at, 'LENGTH can only follow the types c, n, p and x.');
    if (decimals && base && base !== 'P') report(decimals.at, 'DECIMALS can only follow the type p.');
    const size = node.find('INITIAL SIZE');
    if (size && isTable(typeOf(stated)) === false) report(size.at, 'INITIAL SIZE can only be stated for a table.');
    if (!reference || pointer.kind !== 'data_reference' || node.find('handle')) return;
    if (!stated && pointer.target.kind === 'generic')
      report(reference.at, `${quoted(reference.at)} is REF TO data, so TYPE or LIKE must say what to create.`);
    const type = length || spec?.kind !== 'named' || spec.like ? typeOf(stated) : completeType(typeOf(stated));
    const answer = isGeneric(type) || node.find('decimals') ? undefined : compatible(type, pointer.target);
    if (stated && isNo(answer))
      report(
        stated.at,
        `${quoted(reference.at)} (${typeText(pointer, true)}) cannot point to ${typeText(type, true)}${because(answer)}`,
      );
  },
});

function checkHandle(handle: Expression | undefined, name: string, { walk, report }: RuleContext): void {
  const type = typeOf(handle);
  if (!handle || type.kind !== 'object_reference') return;
  const wanted = `a reference to ${name.toLowerCase()} or one of its subclasses`;
  if (walk.isSubtype(type, { kind: 'object_reference', name }) === false)
    report(handle.at, `${described(handle)} must be ${wanted}. CAST it first.`);
}

export const handleHasItsClass = defineRule({
  name: 'creation_handle',
  summary:
    'TYPE HANDLE takes a cl_abap_datadescr, and AREA HANDLE a cl_abap_memory_area and a class that is SHARED MEMORY ENABLED.',
  given: 'DATA pointer TYPE REF TO data.',
  wrong: "DATA(type) = cl_abap_typedescr=>describe_by_name( 'I' ).\nCREATE DATA pointer TYPE HANDLE type.",
  right:
    "DATA(type) = CAST cl_abap_datadescr( cl_abap_typedescr=>describe_by_name( 'I' ) ).\nCREATE DATA pointer TYPE HANDLE type.",
  on: ['CreateData', 'CreateObject', 'Assign'],
  check(node, context) {
    checkHandle(node.operand('handle'), 'CL_ABAP_DATADESCR', context);
    checkHandle(node.operand('area'), 'CL_ABAP_MEMORY_AREA', context);
    const area = node.kind === 'CreateObject' && !node.find('name') && node.find('AREA HANDLE');
    const symbol = area && classIn(context.walk, node.operand('class') ?? node.operand('reference'));
    if (symbol && symbol.kind === 'class' && !symbol.isShared && !symbol.isStandard && !symbol.open)
      context.report(area.at, `${symbol.name} needs SHARED MEMORY ENABLED to be created in an area.`);
  },
});
