import { IN_CONSUMER } from '../../behavior/examples.js';
import { describeRules } from '../../rule.js';
import { EML_SYNTAX } from './syntax/explanations.js';

export const EML = describeRules({
  ...EML_SYNTAX,
  alias_misplaced: {
    summary:
      "An alias stands only where its behavior definition is known: in a handler's signature, or behind ENTITIES OF.",
    wrong: 'DATA rows TYPE TABLE FOR UPDATE book.',
    right: 'DATA rows TYPE TABLE FOR UPDATE zr_book.',
    setting: IN_CONSUMER,
  },
  derived_type_mismatch: {
    summary: 'An operand of EML has the derived type of its operation.',
    given: 'DATA rows TYPE TABLE FOR CREATE zr_book.',
    wrong: 'MODIFY ENTITIES OF zr_book ENTITY book UPDATE FROM rows.',
    right: 'MODIFY ENTITIES OF zr_book ENTITY book UPDATE FROM CORRESPONDING #( rows ).',
    setting: IN_CONSUMER,
  },
  eml_misplaced: {
    summary: 'Some EML stands only in a behavior pool, and there MODIFY only where the transaction may still change.',
    wrong: 'READ ENTITY IN LOCAL MODE zr_book FROM VALUE #( ) RESULT DATA(books).',
    right: 'READ ENTITY zr_book FROM VALUE #( ) RESULT DATA(books).',
    setting: IN_CONSUMER,
  },
  field_selection: {
    summary: 'EXECUTE takes a list of fields only for a deep parameter, and AUTO FILL CID only where there is a %cid.',
    wrong: 'MODIFY ENTITIES OF zr_book ENTITY book EXECUTE lend FIELDS ( id ) WITH VALUE #( ).',
    right: 'MODIFY ENTITIES OF zr_book ENTITY book EXECUTE lend FROM VALUE #( ).',
    setting: IN_CONSUMER,
  },
  internal_operation: {
    summary: 'Only its behavior pool can run an internal operation.',
    wrong: 'MODIFY ENTITIES OF zr_book ENTITY book EXECUTE tidy FROM VALUE #( ).',
    right: 'MODIFY ENTITIES OF zr_book ENTITY book EXECUTE lend FROM VALUE #( ).',
    setting: IN_CONSUMER,
  },
  no_privileged_mode: {
    summary: 'PRIVILEGED needs a behavior definition with privileged mode.',
    wrong: 'READ ENTITY PRIVILEGED zr_book FROM VALUE #( ) RESULT DATA(books).',
    right: 'READ ENTITY zr_book FROM VALUE #( ) RESULT DATA(books).',
    setting: IN_CONSUMER,
  },
  no_result: {
    summary: 'Only an action that is defined with a result has one.',
    wrong: 'MODIFY ENTITIES OF zr_book ENTITY book EXECUTE lend FROM VALUE #( ) RESULT DATA(lent).',
    right: 'MODIFY ENTITIES OF zr_book ENTITY book EXECUTE lend FROM VALUE #( ).',
    setting: IN_CONSUMER,
  },
  readonly_field: {
    summary: 'A field that is read-only is set only by its behavior pool, with IN LOCAL MODE.',
    wrong: 'MODIFY ENTITIES OF zr_book ENTITY book UPDATE FIELDS ( changed ) WITH VALUE #( ).',
    right: 'MODIFY ENTITIES OF zr_book ENTITY book UPDATE FIELDS ( title ) WITH VALUE #( ).',
    setting: IN_CONSUMER,
  },
  root_entity_needed: {
    summary: 'ENTITIES OF and FOR BEHAVIOR OF name the root entity.',
    wrong: 'MODIFY ENTITIES OF zr_copy ENTITY copy UPDATE FROM VALUE #( ).',
    right: 'MODIFY ENTITIES OF zr_book ENTITY copy UPDATE FROM VALUE #( ).',
    setting: IN_CONSUMER,
  },
});
