// What an extension can add, and to what.
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Entity } from '../../model/entity.js';
import { annotation, isSet } from '../../parsing/annotations.js';
import type { Token } from '../../parsing/token.js';
import type { Globals } from '../../workspace/globals.js';
import { CDS } from '../explanations.js';
import { NOUNS } from '../names.js';
import { type Definition, isAggregate, partsOf } from '../syntax/tree.js';
import { checkSqlName } from './header.js';
import { enhancementCategories } from './settings.js';

const EXTENDS: Partial<Record<Entity['kind'], string>> = {
  view: 'EXTEND VIEW',
  view_entity: 'EXTEND VIEW ENTITY',
  projection: 'EXTEND VIEW ENTITY',
  abstract: 'EXTEND ABSTRACT ENTITY',
  custom: 'EXTEND CUSTOM ENTITY',
};

function aggregates({ selects }: Definition): boolean {
  return selects.some(({ items }) => items.some(({ value }) => partsOf(value).some(isAggregate)));
}

function checkBase(extension: Definition, name: Token, base: Definition, diagnostics: Diagnostics): void {
  const categories = enhancementCategories(base);
  const lacks = (category: string): [Token | false, string] => [
    !categories.includes(category) && name,
    `To be extended, ${name.text} needs @AbapCatalog.viewEnhancementCategory: [#PROJECTION_LIST, #${category}].`,
  ];
  const operators = ({ selects }: Definition): string => selects.map(({ operator }) => operator).join();
  diagnostics.refuse(CDS.not_extensible, [
    [
      categories.includes('NONE') && name,
      `${name.text} forbids extensions with @AbapCatalog.viewEnhancementCategory: [#NONE].`,
    ],
    [
      annotation(base.annotations, 'ABAPCATALOG.EXTENSIBILITY.EXTENSIBLE')?.value?.text === 'FALSE' && name,
      `${name.text} forbids extensions with @AbapCatalog.extensibility.extensible: false.`,
    ],
    [
      isSet(base.annotations, 'ABAPCATALOG.ENTITYBUFFER.DEFINITIONALLOWED') && name,
      `${name.text} allows a buffer, so it cannot be extended.`,
    ],
    [base.nameList && name, `${name.text} has a name list, so it cannot be extended.`],
    ...(aggregates(base) ? [lacks('GROUP_BY')] : []),
    ...(base.selects.length > 1 ? [lacks('UNION')] : []),
  ]);
  diagnostics.refuse(CDS.extension_content, [
    [
      operators(base) !== operators(extension) && name,
      `The extension needs the same branches as ${name.text}, joined by the same operators.`,
    ],
    [
      !aggregates(base) && !base.selects[0]?.groupBy && extension.selects[0]?.groupBy?.[0]?.at,
      `${name.text} has no groups, so an extension cannot have GROUP BY.`,
    ],
    [
      aggregates(extension) && !aggregates(base) && name,
      `${name.text} has no aggregate, so an extension cannot add one.`,
    ],
  ]);
}

export function checkExtension(
  extension: Definition,
  name: Token,
  base: Definition | undefined,
  entity: Entity | undefined,
  globals: Globals,
  diagnostics: Diagnostics,
): void {
  const { kind, selects, annotations } = extension;
  const statement = entity && EXTENDS[entity.kind];
  // EXTEND VIEW stays valid when its view is migrated to a view entity.
  const isMigrated = kind === 'view' && statement === EXTENDS.view_entity;
  if (
    entity &&
    entity.kind !== 'other' &&
    !isMigrated &&
    (statement !== EXTENDS[kind] || kind === 'hierarchy' || kind === 'table_function') &&
    !/^(table|other)$/.test(kind)
  ) {
    const advice = statement ? `Write ${statement}.` : 'It cannot be extended so.';
    diagnostics.error(name, CDS.extension_kind, `${name.text} is ${NOUNS[entity.kind]}. ${advice}`);
  }
  if (base) checkBase(extension, name, base, diagnostics);
  for (const { key, at } of selects.flatMap(({ items }) => items))
    if (key) diagnostics.error(at, CDS.extension_key, 'An extension cannot add a key element.');
  const added = selects.flatMap(({ associations }) => associations);
  const append = annotation(annotations, 'ABAPCATALOG.SQLVIEWAPPENDNAME');
  if (append?.value) checkSqlName(append.value, globals, diagnostics);
  diagnostics.refuse(CDS.extension_content, [
    [selects.flatMap(({ where, having }) => where ?? having ?? [])[0]?.at, 'An extension cannot add a condition.'],
    [kind === 'view' && selects[0]?.items.length === 0 && name, 'EXTEND VIEW adds at least one element.'],
    [added.find(({ role }) => role === 'parent')?.target, 'An extension cannot add an association to parent.'],
    [
      kind === 'view' && added.find(({ role }) => role === 'composition')?.target,
      'EXTEND VIEW cannot add a composition.',
    ],
    [kind === 'view' && !append && name, 'EXTEND VIEW needs @AbapCatalog.sqlViewAppendName.', 'warning'],
    [kind !== 'view' && annotations[0]?.path[0], 'The extension of an entity takes no annotations in front of EXTEND.'],
  ]);
}
