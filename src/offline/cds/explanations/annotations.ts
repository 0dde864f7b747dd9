// Annotations, access controls and services.
import { describeRules } from '../../rule.js';
import { AS_ELEMENT, AS_HEADER, AS_METADATA, AS_ROLE, inSource } from './settings.js';

export const ANNOTATIONS = describeRules({
  access_rule: {
    summary:
      'An access rule keeps to what its entity and its additions allow; that of a transactional projection only inherits.',
    wrong: "grant select on ZC_Box where name = 'A';",
    right: 'grant select on ZC_Box where inheriting conditions from entity ZR_Box;',
    setting: inSource('dcls.asdcls', AS_ROLE.frame, {
      'zc_box.ddls.asddls': 'define root view entity ZC_Box as projection on ZR_Box { key id, name }',
    }),
  },
  annotation_array: {
    summary: 'The value of an annotation that is an array stands in square brackets.',
    wrong: '@UI.lineItem: { position: 10 } name',
    right: '@UI.lineItem: [{ position: 10 }] name',
    setting: AS_ELEMENT,
  },
  annotation_conflict: {
    summary: 'The annotations of an entity agree with each other and with the entity.',
    wrong: '@AbapCatalog.viewEnhancementCategory: [#NONE, #PROJECTION_LIST]',
    right: '@AbapCatalog.viewEnhancementCategory: [#NONE]',
    setting: AS_HEADER,
  },
  annotation_missing: {
    summary: 'Each element in a metadata extension has an annotation.',
    wrong: '@Metadata.layer: #CORE\nannotate entity ZR_Box with { id; }',
    right: '@Metadata.layer: #CORE\nannotate entity ZR_Box with { @UI.hidden id; }',
    setting: AS_METADATA,
  },
  annotation_names_no_element: {
    summary: 'An element that an annotation names is in the element list.',
    wrong: "@Semantics.amount.currencyCode: 'waers' price, currency",
    right: "@Semantics.amount.currencyCode: 'currency' price, currency",
    setting: AS_ELEMENT,
  },
  annotation_place: {
    summary:
      'An annotation stands where it is defined for: at the entity or at an element, in certain kinds of sources.',
    wrong: '@Semantics.currencyCode: true currency',
    right: 'currency',
    setting: AS_ELEMENT,
  },
  annotation_twice: {
    summary: 'An entity or element has each annotation once.',
    wrong: '@UI.hidden: true @UI.hidden: false name',
    right: '@UI.hidden: true name',
    setting: AS_ELEMENT,
  },
  annotation_value: {
    summary: 'The value of an annotation is of the kind that is defined for it.',
    wrong: '@AccessControl.authorizationCheck: #NONE',
    right: '@AccessControl.authorizationCheck: #NOT_REQUIRED',
    setting: AS_HEADER,
  },
  authorization_fields: {
    summary: 'Each element before pfcg_auth is mapped to one authorization field.',
    wrong: "grant select on ZR_Box where ( name ) = aspect pfcg_auth( zbox, actvt = '03' );",
    right: "grant select on ZR_Box where ( name ) = aspect pfcg_auth( zbox, zname, actvt = '03' );",
    setting: AS_ROLE,
  },
  layer_missing: {
    summary: 'A metadata extension states its layer.',
    wrong: 'annotate entity ZR_Box with { @UI.hidden id; }',
    right: '@Metadata.layer: #CORE\nannotate entity ZR_Box with { @UI.hidden id; }',
    setting: AS_METADATA,
  },
  mapping_role: {
    summary: 'A role has the annotation @MappingRole: true.',
    wrong: 'define role ZExample { grant select on ZR_Box; }',
    right: '@MappingRole: true\ndefine role ZExample { grant select on ZR_Box; }',
    setting: inSource('dcls.asdcls'),
  },
  nothing_exposed: {
    summary: 'A service exposes at least one entity.',
    wrong: 'define service ZExample { }',
    right: 'define service ZExample { expose ZR_Box; }',
    setting: inSource('srvd.srvdsrv'),
  },
  service_contract: {
    summary: 'A service exposes what its provider contract takes: methods for SQL, analytical queries for INA.',
    wrong: 'define service ZExample provider contracts ina { expose ZR_Box; }',
    right: 'define service ZExample provider contracts odata_v4_ui { expose ZR_Box; }',
    setting: inSource('srvd.srvdsrv'),
  },
  unknown_annotation: {
    summary: 'An annotation is one of those that SAP defines.',
    wrong: "@EndUserText.title: 'Boxes'",
    right: "@EndUserText.label: 'Boxes'",
    setting: AS_HEADER,
  },
});
