// Associations, compositions and projections.
import { describeRules } from '../../rule.js';
import { AS_BODY, AS_CHILD, AS_DEFINITION, AS_ELEMENT, AS_PARENT, AS_PROJECTION, inView } from './settings.js';

export const ASSOCIATIONS = describeRules({
  association_as_operand: {
    summary: 'An operand is an element, not an association.',
    wrong: 'upper( _Twins ) as big',
    right: 'upper( _Twins.name ) as big',
    setting: inView('define view entity ZExample as select from ZR_Box { key id,\n§\n}'),
  },
  cardinality: {
    summary: 'A cardinality is [min..max], where max is * or at least 1; an association to parent has none.',
    wrong: 'association [1..0] to ZR_Box as _Box on $projection.id = _Box.id { key id, _Box }',
    right: 'association [0..1] to ZR_Box as _Box on $projection.id = _Box.id { key id, _Box }',
    setting: AS_BODY,
  },
  child_without_key: {
    summary: 'An entity with a parent has a key element.',
    wrong: 'association to parent ZR_Shelf as _Shelf on $projection.id = _Shelf.id { id, _Shelf }',
    right: 'association to parent ZR_Shelf as _Shelf on $projection.id = _Shelf.id { key id, _Shelf }',
    setting: AS_CHILD,
  },
  composition_child: {
    summary: 'The target of a composition is no root, and has an association to this parent.',
    wrong: 'composition [*] of ZR_Box as _Items { key id, _Items }',
    right: 'composition [*] of ZR_Item as _Items { key id, _Items }',
    setting: AS_PARENT,
  },
  composition_condition: {
    summary: 'A composition has no ON condition; it follows from the association to parent.',
    wrong: 'composition [*] of ZR_Item as _Items on $projection.id = _Items.id { key id, _Items }',
    right: 'composition [*] of ZR_Item as _Items { key id, _Items }',
    setting: AS_PARENT,
  },
  composition_path: {
    summary: 'A view entity cannot read elements through its own composition.',
    wrong: 'composition [*] of ZR_Item as _Items { key id, _Items.id as item, _Items }',
    right: 'composition [*] of ZR_Item as _Items { key id, _Items }',
    setting: AS_PARENT,
  },
  condition_field_hidden: {
    summary: 'The fields in the condition of an exposed association are in the element list.',
    wrong: 'association to ZR_Box as _Box on zbox.size = _Box.id { key id, _Box }',
    right: 'association to ZR_Box as _Box on zbox.size = _Box.id { key id, size, _Box }',
    setting: AS_BODY,
  },
  key_association: {
    summary: 'An association is no key element.',
    wrong: '{ key size, key _Twins }',
    right: '{ key size, _Twins }',
    setting: inView('define view entity ZExample as select from ZR_Box\n§'),
  },
  not_an_association: {
    summary: 'Only an association can be followed by a path or filter.',
    wrong: 'name.text as caption',
    right: 'name as caption',
    setting: AS_ELEMENT,
  },
  not_exposed: {
    summary: 'A composition and an association to parent are in the element list, under their own names.',
    wrong: 'composition [*] of ZR_Item as _Items { key id }',
    right: 'composition [*] of ZR_Item as _Items { key id, _Items }',
    setting: AS_PARENT,
  },
  parent_condition: {
    summary:
      'The condition of an association to parent compares elements of $projection with those of the parent, with = and AND.',
    wrong: 'association to parent ZR_Shelf as _Shelf on $projection.id >= _Shelf.id { key id, _Shelf }',
    right: 'association to parent ZR_Shelf as _Shelf on $projection.id = _Shelf.id { key id, _Shelf }',
    setting: AS_CHILD,
  },
  parent_key: {
    summary: 'The condition of an association to parent uses all key elements of the parent, and no others.',
    wrong: 'association to parent ZR_Shelf as _Shelf on $projection.id = _Shelf.size { key id, _Shelf }',
    right: 'association to parent ZR_Shelf as _Shelf on $projection.id = _Shelf.id { key id, _Shelf }',
    setting: AS_CHILD,
  },
  parent_missing: {
    summary: 'The child of a composition leads back with an association to parent.',
    wrong: 'association to ZR_Shelf as _Shelf on $projection.id = _Shelf.id { key id, _Shelf }',
    right: 'association to parent ZR_Shelf as _Shelf on $projection.id = _Shelf.id { key id, _Shelf }',
    setting: AS_CHILD,
  },
  path_not_joinable: {
    summary: 'A path follows only associations that the view can turn into a join.',
    wrong: 'association to ZExample as _Up on $projection.size = _Up.id { key id, size, _Up.size as above }',
    right: 'association to ZR_Box as _Up on $projection.size = _Up.id { key id, size, _Up.size as above }',
    setting: AS_BODY,
  },
  projection_composition: {
    summary: 'A projection defines no composition and no association to parent; it redirects those of its base.',
    wrong: 'composition [*] of ZR_Box as _Boxes { key id, _Boxes }',
    right: '{ key id }',
    setting: AS_PROJECTION,
  },
  projection_expression: {
    summary: 'A transactional projection chooses and renames elements; its base view calculates.',
    wrong: '{ key id, size * 2 as doubled }',
    right: '{ key id, size }',
    setting: AS_PROJECTION,
  },
  projection_key: {
    summary: 'A projection has the key elements of its base, in their order.',
    wrong: '{ id, key name }',
    right: '{ key id, name }',
    setting: AS_PROJECTION,
  },
  projection_root: {
    summary: 'A transactional projection is made on an entity of a business object, and is a root if that is one.',
    wrong: 'define view entity ZExample as projection on ZR_Box { key id }',
    right: 'define root view entity ZExample as projection on ZR_Box { key id }',
    setting: AS_DEFINITION,
  },
  provider_contract: {
    summary: 'A provider contract stands at the root of a projection, which then keeps to what the contract allows.',
    wrong: 'define root view entity ZExample provider contract transactional_query as select from ZR_Box { key id }',
    right: 'define root view entity ZExample provider contract transactional_query as projection on ZR_Box { key id }',
    setting: AS_DEFINITION,
  },
  root_with_parent: {
    summary: 'A root entity has no parent.',
    wrong: 'define root view entity ZExample',
    right: 'define view entity ZExample',
    setting: inView(
      '§ as select from zbox\n  association to parent ZR_Shelf as _Shelf on $projection.id = _Shelf.id { key id, _Shelf }',
      AS_CHILD.others,
    ),
  },
  second_parent: {
    summary: 'An entity has at most one association to parent.',
    wrong: 'association to parent ZR_Box as _Box on $projection.id = _Box.id',
    right: 'association to ZR_Box as _Box on $projection.id = _Box.id',
    setting: inView(
      'define view entity ZExample as select from zbox\n  association to parent ZR_Shelf as _Shelf on $projection.id = _Shelf.id\n§\n{ key id, _Shelf, _Box }',
      AS_CHILD.others,
    ),
  },
  to_many_in_condition: {
    summary: 'A path in WHERE, or in a projection, leads to at most one row.',
    wrong: "where _Twins.name = 'A'",
    right: "where _Twins[1: id = 1].name = 'A'",
    setting: inView('define view entity ZExample as select from ZR_Box { key id }\n§'),
  },
  wrong_redirection: {
    summary: 'An association is redirected, in its own role, to a projection of its target.',
    wrong: '{ key id, size, _Twins : redirected to ZR_Box }',
    right: '{ key id, size, _Twins }',
    setting: AS_PROJECTION,
  },
});
