// Meshes, and the structures that indicators and LOB handles make of another.

import { compatible, isNo, isReferenceType } from '../../../model/types/compatibility.js';
import { isGeneric, isOpen } from '../../../model/types/families.js';
import { keyNamed } from '../../../model/types/keys.js';
import { fieldsOf } from '../../../model/types/layout.js';
import type { Type } from '../../../model/types/type.js';
import { componentOf, UNKNOWN } from '../../../model/types/type.js';
import { quoted } from '../../../parsing/token.js';
import type { Declaration } from '../../syntax/declarations.js';
import { typeOf } from '../../syntax/nodes.js';
import { evaluateComponent } from '../../walk/operands.js';
import { completeType } from '../../walk/type-specs.js';
import { spelling } from '../operands.js';
import type { RuleContext } from '../rule.js';
import { defineRule } from '../rule.js';
import type { Suspicion } from '../wording.js';
import { described, reportFirst } from '../wording.js';
import { structureContent } from './structures.js';

function tableOfNode(type: Type): Type {
  return type.kind === 'data_reference' ? type.target : type;
}

function keyFault(table: Type, name: string, compared: string[]): string | undefined {
  const key = table.kind === 'table' ? keyNamed(table, name) : undefined;
  if (key === false || key?.category === 'standard') return 'The target node has no sorted or hashed key of this name.';
  const needed = key?.category === 'sorted' ? key.components?.slice(0, 1) : key?.components;
  const lacking = needed?.find((each) => !compared.includes(each));
  return lacking && `To use this key, ON must compare ${lacking.toLowerCase()}.`;
}

/** Undefined where it is no table. */
function rowOfNode(type: Type): Type | undefined {
  const table = tableOfNode(type);
  if (table.kind === 'table') return table.row ?? UNKNOWN;
  return isOpen(table) ? UNKNOWN : undefined;
}

function checkNode(node: Declaration, nodes: Declaration[], { walk, report }: RuleContext): void {
  const row = rowOfNode(typeOf(node));
  const isFit =
    row?.kind === 'structure'
      ? fieldsOf(row).every((each) => each.kind !== 'table' && !isReferenceType(each))
      : row && isOpen(row);
  if (!isFit)
    report(node.spec?.at ?? node.name, 'A node of a mesh is a table of structures that hold no tables or references.');
  for (const { target, pairs, key } of node.associations ?? []) {
    const other = nodes.find(({ name }) => name.upper === target.upper);
    if (!other) report(target, `The mesh has no node ${quoted(target)}.`);
    const fault =
      key &&
      keyFault(
        tableOfNode(typeOf(other)),
        key.upper,
        pairs.map(([each]) => spelling(each)),
      );
    if (fault) report(key, fault);
    for (const [theirs, own] of pairs) {
      const answer = compatible(
        evaluateComponent(walk, theirs, rowOfNode(typeOf(other)) ?? UNKNOWN),
        evaluateComponent(walk, own, row ?? UNKNOWN),
      );
      if (isNo(answer)) report(own.at, `${described(own)} is not compatible with ${described(theirs)}.`);
    }
  }
}

export const meshHasNodes = defineRule({
  ...structureContent,
  on: ['statement'],
  check(node, context) {
    const { bracket, declarations = [] } = context.walk.structures.at(-1) ?? {};
    if (bracket?.flavor !== 'MESH' && node.kind === 'Declaration' && node.associations)
      context.report(node.name, 'Only a node of a mesh has an ASSOCIATION.');
    else if (bracket?.flavor === 'MESH' && node.kind === 'End')
      for (const each of declarations) checkNode(each, declarations, context);
  },
});

/** Over the phrases of all additions, with commas between them. */
const HANDLE_FAULTS: [RegExp, string][] = [
  [/^(?=.*WRITER).*(READER|LOB HANDLE)/, 'WRITER excludes READER and LOB HANDLE.'],
  [/^(?=.*,).*ALL COLUMNS/, 'ALL COLUMNS stands alone.'],
  [/^(?!.*FOR COLUMNS).*OTHER|OTHER COLUMNS,/, 'ALL OTHER comes behind the columns that are named.'],
  [/([BC]LOB COLUMNS).*\1/, 'Each kind of LOB is covered once.'],
];

export const derivedFromStructure = defineRule({
  ...structureContent,
  on: ['Declaration'],
  check({ spec, keyword }, { walk, report }) {
    const [first] = (spec?.kind === 'named' && spec.alterations) || [];
    if (!first || spec?.kind !== 'named') return;
    const { at, name, typeName, phrase } = first;
    const base = typeOf(spec.name);
    const phrases = spec.alterations?.map((each) => each.phrase).join() ?? '';
    const isOwn = spec.name.kind === 'static' || walk.scope.find('type', spelling(spec.name))?.kind === 'type';
    reportFirst(report, [
      [!/^(structure|unknown)$/.test(base.kind) && spec.at, 'Indicators and LOB handles are added to a structure.'],
      [(spec.like || !(name ? /TYPES/ : /TYPES|DATA/).test(keyword)) && at, `${phrase} follows TYPES … TYPE.`],
      [isOwn && !phrase.includes('INDICATORS') && spec.at, `${phrase} needs a database table or view.`],
      [
        name && base.kind === 'structure' && componentOf(base, name.upper) && name,
        'The structure already has a component of this name.',
      ],
      [typeName && isGeneric(completeType(typeOf(typeName))) && typeName.at, 'An indicator needs a complete type.'],
      ...HANDLE_FAULTS.map(([wrong, text]): Suspicion => [wrong.test(phrases) && at, text]),
    ]);
  },
});
