// Definitions, their sources and their elements.
import { describeRules } from '../../rule.js';
import { AS_BODY, AS_DEFINITION, AS_ELEMENT, inSource, inView } from './settings.js';

export const ENTITIES = describeRules({
  alias_missing: {
    summary: 'An element that is calculated, and an association with a filter, get a name with AS.',
    wrong: 'size * 2',
    right: 'size * 2 as doubled',
    setting: AS_ELEMENT,
  },
  cds_release: {
    summary: 'A definition uses only what the CDS of its release has.',
    wrong: 'define view entity ZExample as select from zbox { key id }',
    right: "@AbapCatalog.sqlViewName: 'ZEXAMPLE_SQL'\ndefine view ZExample as select from zbox { key id }",
    setting: { ...AS_DEFINITION, release: '7.54' },
  },
  client_element: {
    summary: 'A view entity lists no client column, and a client-dependent table function begins with one.',
    wrong: '{ key client, key id }',
    right: '{ key id }',
    setting: AS_BODY,
  },
  extension_content: {
    summary: 'An extension keeps to the form of its entity, and adds no parent.',
    wrong: 'extend view entity ZR_Box with { sum( zbox.size ) as zztotal }',
    right: 'extend view entity ZR_Box with { zbox.size as zzsize }',
    setting: AS_DEFINITION,
  },
  extension_key: {
    summary: 'An extension adds no key element.',
    wrong: 'extend view entity ZR_Box with { key zbox.size as zzsize }',
    right: 'extend view entity ZR_Box with { zbox.size as zzsize }',
    setting: AS_DEFINITION,
  },
  extension_kind: {
    summary: 'EXTEND and ANNOTATE name the kind of entity that they are for.',
    wrong: 'extend abstract entity ZR_Box with { zzsize : abap.int4; }',
    right: 'extend view entity ZR_Box with { zbox.size as zzsize }',
    setting: AS_DEFINITION,
  },
  hierarchy_definition: {
    summary: 'A hierarchy is made of a CDS view and its association to itself, with options that go together.',
    wrong: 'cycles breakup',
    right: 'multiple parents allowed cycles breakup',
    setting: inView(
      'define hierarchy ZExample as parent child hierarchy( source ZTree\n  child to parent association _Up siblings order by id\n§\n) { key id }',
      {
        'ztree.ddls.asddls':
          'define view entity ZTree as select from zbox association to ZTree as _Up on $projection.size = _Up.id { key id, size, _Up }',
      },
    ),
  },
  not_an_entity: {
    summary:
      'A data source is a database table or CDS entity, and only a CDS entity is exposed, annotated or protected.',
    wrong: 'define view entity ZExample as select from zrow { key id }',
    right: 'define view entity ZExample as select from zbox { key id }',
    setting: inView('§', { 'zrow.tabl.ddic': 'define structure zrow { id : abap.int4; }' }),
  },
  not_extensible: {
    summary: 'What is extended allows it; for a metadata extension, with @Metadata.allowExtensions.',
    wrong: 'annotate entity ZPlain',
    right: 'annotate entity ZR_Box',
    setting: inSource('ddlx.asddlxs', '@Metadata.layer: #CORE\n§ with { @UI.hidden id; }', {
      'zplain.ddls.asddls': 'define view entity ZPlain as select from zbox { key id }',
    }),
  },
  parameter_declaration: {
    summary: 'A parameter has a type that can be passed, and another name than the elements.',
    wrong: 'size : abap.int4',
    right: 'p_size : abap.int4',
    setting: inView('define view entity ZExample with parameters\n§\nas select from zbox { key id, size }'),
  },
  parameter_missing: {
    summary: 'A data source with parameters gets a value for each.',
    wrong: 'ZSized',
    right: 'ZSized( p_size : 1 )',
    setting: inView('define view entity ZExample as select from\n§\n{ key id }', {
      'zsized.ddls.asddls':
        'define view entity ZSized with parameters p_size : abap.int4 as select from zbox { key id }',
    }),
  },
  prefix_missing: {
    summary: 'In a view entity with a join, every field is written with its data source.',
    wrong: 'join ZR_Box as other on other.id = zbox.size { key id }',
    right: 'join ZR_Box as other on other.id = zbox.size { key zbox.id }',
    setting: AS_BODY,
  },
  reserved_name: {
    summary: 'A name is none of the words that the language or the database reserves.',
    wrong: 'size as position',
    right: 'size as item_position',
    setting: AS_ELEMENT,
  },
  sql_view_name: {
    summary: 'A classic view names its SQL view, in at most 16 characters; a view entity has none.',
    wrong: 'define view ZExample as select from zbox { key id }',
    right: 'define view entity ZExample as select from zbox { key id }',
    setting: AS_DEFINITION,
  },
  star_in_view_entity: {
    summary: 'Only a classic view of one data source can select *.',
    wrong: '{ * }',
    right: '{ key id, name }',
    setting: AS_BODY,
  },
  trailing_comma: {
    summary: 'No comma follows the last element.',
    wrong: '{ key id, name, }',
    right: '{ key id, name }',
    setting: AS_BODY,
  },
  union_annotation: {
    summary: 'A view entity with UNION, INTERSECT or EXCEPT ignores propagated annotations.',
    wrong: '@Metadata.ignorePropagatedAnnotations: false',
    right: '@Metadata.ignorePropagatedAnnotations: true',
    setting: inView(
      '§\ndefine view entity ZExample as select from zbox { key id }\nunion select from ZR_Box { key id }',
    ),
  },
  union_elements: {
    summary: 'The branches of a union have the same elements, with the same names, keys and fitting types.',
    wrong: 'union select from ZR_Box { key id, size as name }',
    right: 'union select from ZR_Box { key id, name }',
    setting: inView(
      '@Metadata.ignorePropagatedAnnotations: true\ndefine view entity ZExample as select from zbox { key id, name }\n§',
    ),
  },
  unknown_element: {
    summary: 'A name is that of an element or association of the data sources.',
    wrong: 'title',
    right: 'name',
    setting: AS_ELEMENT,
  },
  virtual_element: {
    summary: 'Only a projection view has virtual elements.',
    wrong: 'select from',
    right: 'projection on',
    setting: inView('define root view entity ZExample as § ZR_Box { key id, virtual hint : abap.char(9) }'),
  },
  wrong_source: {
    summary:
      'A view reads only the kinds of entities that can be its source: no abstract or custom entity, no projection, and none that reads it.',
    wrong: 'ZInput',
    right: 'ZR_Box',
    setting: inView('define view entity ZExample as select from § { key id }', {
      'zinput.ddls.asddls': 'define abstract entity ZInput { id : abap.int4; }',
    }),
  },
});
