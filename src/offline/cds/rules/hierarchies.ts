// DEFINE HIERARCHY.
import type { Breach } from '../../diagnostics/diagnostics.js';
import { optionConflict } from '../../model/sql/hierarchies.js';
import { isNoneOf } from '../../model/sql/types.js';
import { definitionOf } from '../definitions.js';
import { CDS } from '../explanations.js';
import { NOUNS } from '../names.js';
import { type Expression, type Hierarchy, isComparison, lastStep, partsOf } from '../syntax/tree.js';
import { refuseLargeObject } from './comparisons.js';
import type { Check, Context } from './context.js';

const ORDER = ['PERIOD', 'DIRECTORY', 'START', 'SIBLINGS', 'DEPTH', 'MULTIPLE', 'ORPHANS', 'CYCLES', 'GENERATE'];
const ATTRIBUTES = /^(HIERARCHY_(RANK|TREE_SIZE|PARENT_RANK|LEVEL|IS_CYCLE|IS_ORPHAN)|NODE_ID|PARENT_ID)$/;

/** The first part of a condition that is more than = and AND. */
function beyondEquality(condition: Expression | undefined): Expression | undefined {
  return partsOf(condition).find((part) => 'operator' in part && !/^(=|AND)$/.test(part.operator));
}

function additionBreaches({ additions }: Hierarchy, context: Context): Breach[] {
  const { name, scope } = context;
  const words = additions.map(({ keywords }) => keywords.replace(/ .*/, ''));
  const operandsOf = (word: string): Expression[] => additions[words.indexOf(word)]?.operands ?? [];
  const ranks = words.map((word) => ORDER.indexOf(word));
  const late = ranks.findIndex((rank, index) => rank >= 0 && ranks.slice(0, index).some((other) => other > rank));
  const [from, to, ...limits] = operandsOf('PERIOD');
  const [depth] = operandsOf('DEPTH');
  const nameOf = (each?: Expression): string | undefined =>
    each?.kind === 'path' ? lastStep(each).name.upper : undefined;
  const conflict = optionConflict(
    additions.map(({ keywords }) => keywords),
    true,
  );
  for (const key of operandsOf('SIBLINGS')) refuseLargeObject(key, 'for sorting', context);
  return [
    [conflict && name, `${conflict}`],
    [!words.includes('SIBLINGS') && name, 'A hierarchy needs SIBLINGS ORDER BY.'],
    [additions.find((_, index) => words.indexOf(words[index] ?? '') < index)?.at, 'This addition is given twice.'],
    [additions[late]?.at, `The additions stand in the order ${ORDER.join(', ')}.`],
    [
      [from, to].find((each) => each && isNoneOf(scope.typeOf(each), 'DATS DATN DEC UTCLONG'))?.at,
      'The limits of a period are dates or time stamps.',
    ],
    [nameOf(from) === nameOf(to) && to?.at, 'A period lies between two different elements.'],
    [[...limits, depth].find((each) => each?.kind === 'path')?.at, 'A literal or a parameter must stand here.'],
    [depth && isNoneOf(scope.typeOf(depth), 'integer') && depth.at, 'The depth is an integer.'],
    [beyondEquality(operandsOf('DIRECTORY')[1])?.at, 'The filter of a directory compares with = and AND.'],
    [
      partsOf(operandsOf('START')[0])
        .filter(isComparison)
        .find(({ operands }) => operands.every(nameOf) && operands.length > 1)?.at,
      'START WHERE compares an element with a literal, a parameter or a session variable.',
    ],
  ];
}

function elementBreaches({ additions }: Hierarchy, { select, scope }: Context): Breach[] {
  const isTemporal = additions.some(({ keywords }) => keywords === 'PERIOD');
  const isAttribute = (name = ''): boolean =>
    ATTRIBUTES.test(name) || (isTemporal && /^VALID_(FROM|UNTIL)$/.test(name));
  return select.items.flatMap(({ value, name, hasAlias, at }): Breach[] => {
    const attribute = value?.kind === 'path' && value.steps[0].name.upper === '$NODE' && lastStep(value).name;
    return [
      [
        value && (value.kind !== 'path' || scope.ofPath(value).joins.length > 0) && value.at,
        'A hierarchy lists elements of its source and attributes of $node. Make this an element of the source.',
      ],
      [attribute && !isAttribute(attribute.upper) && attribute, 'The hierarchy has no such attribute.'],
      [
        attribute && (!hasAlias || isAttribute(name?.upper)) && at,
        'An attribute of $node needs a name of its own. Add AS and an alias.',
      ],
    ];
  });
}

export const hierarchy: Check = (context) => {
  const { definition, select, scope, globals, diagnostics } = context;
  if (!definition.hierarchy) return;
  const { association } = definition.hierarchy;
  const [source] = scope.sources.values();
  const known = source?.kind === 'unknown' || source?.kind === 'other' ? undefined : source;
  const meaning = scope.ofPath(association);
  const target = meaning.kind === 'association' ? meaning.association.target : meaning.kind === 'element' && '';
  const defined = known && definitionOf(known.name, globals)?.selects[0]?.associations;
  const on = defined?.find(({ name }) => name.upper === lastStep(association).name.upper)?.on;
  const rival = known?.elements.find(({ name }) => ATTRIBUTES.test(name))?.name.toLowerCase();
  diagnostics.refuse(CDS.hierarchy_definition, [
    [
      known && !/^view/.test(known.kind) && select.sources[0]?.name,
      `The source of a hierarchy is a CDS view, not ${known && NOUNS[known.kind]}.`,
    ],
    [
      rival && select.sources[0]?.name,
      `The source has an element ${rival}, which is an attribute of every hierarchy. Rename it.`,
    ],
    [
      known && typeof target === 'string' && target !== known.name && association.at,
      'This must be an association from the source to itself.',
    ],
    [beyondEquality(on) && association.at, 'The condition of this association must compare with = and AND only.'],
    ...additionBreaches(definition.hierarchy, context),
    ...elementBreaches(definition.hierarchy, context),
  ]);
};
