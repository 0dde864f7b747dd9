import { testMistakes } from '../cds/shop.js';

const manyKeys = Array.from({ length: 14 }, (_, index) => `key k${index} : abap.int1;`).join(' ');

testMistakes([
  ['separator_missing', 'trips', 'abap.cuky;', 'abap.§cuky'],
  ['name_differs', 'legs', 'table zleg', 'structure §zleg'],
  ['duplicate_name', 'legs', 'town', '§miles'],
  ['name_too_long', 'legs', 'town', `§${'t'.repeat(31)}`],
  ['no_elements', 'stamp', /changed.*/, '', 'zstamp'],
  ['key_missing', 'legs', /key /g, '', 'zleg'],
  ['key_not_leading', 'legs', 'town', 'key §town'],
  ['key_type', 'legs', 'pos : abap.int4', '§pos : abap.string(0)'],
  ['too_many_keys', 'legs', 'miles', `${manyKeys} key §miles`],
  ['built_in_type', 'legs', 'abap.char', '§abap.chr'],
  ['built_in_type', 'trips', 'abap.curr(15,2)', '§abap.curr(40,2)'],
  ['not_elementary', 'legs', 'abap.char(20)', 'reference to §data'],
  ['circular_type', 'stamp', 'abap.utclong', '§zstamp'],
  ['reference_missing', 'trips', /@Semantics.*/, '', 'price'],
  ['reference_type', 'trips', "'ztrip.currency'", "§'ztrip.title'"],
]);

testMistakes(
  [
    ['unknown_object', 'legs', 'abap.char(20)', '§ztown'],
    ['not_elementary', 'legs', 'abap.char(20)', '§zstamp'],
    ['duplicate_name', 'trips', 'title', 'changed_a', '"%admin"'],
    ['reference_unknown', 'trips', "'ztrip.currency'", "§'ztrip.waers'"],
    ['reference_unknown', 'trips', "'ztrip.currency'", "§'zleg.currency'"],
  ],
  true,
);
