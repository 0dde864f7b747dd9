import { ruleCases } from './cases.js';

const BASE = `INTERFACE shape. METHODS draw. CLASS-METHODS make. ENDINTERFACE.
CLASS base DEFINITION.
  PUBLIC SECTION. METHODS: open, other, closed FINAL. CLASS-METHODS fixed. DATA size TYPE i. EVENTS done.
  PROTECTED SECTION. METHODS guarded.
  PRIVATE SECTION. METHODS secret. DATA hidden TYPE i.
ENDCLASS.
CLASS base IMPLEMENTATION.
  ${['open', 'other', 'closed', 'fixed', 'guarded', 'secret'].map((name) => `METHOD ${name}. ENDMETHOD.`).join(' ')}
ENDCLASS.`;

/** The class `a` below BASE. `bodies` has the statements of each method. */
function local(header, members, bodies = {}, after = '') {
  const methods = Object.entries(bodies).map(([name, body]) => `METHOD ${name}. ${body} ENDMETHOD.`);
  return {
    program: `${BASE}\nCLASS a DEFINITION ${header}. PUBLIC SECTION. ${members} ENDCLASS.
CLASS a IMPLEMENTATION. ${methods.join(' ')} ENDCLASS.\n${after}`,
  };
}
const sub = (members, bodies) => local('INHERITING FROM base', members, bodies);
const far = (members, bodies) => local('INHERITING FROM zcl_far', members, bodies);
const user = (statements) => ({ program: `${BASE}\nFORM f. DATA o TYPE REF TO base. ${statements} ENDFORM.` });
const SHAPE = { 'shape~draw': '', 'shape~make': '' };
const FAR_USE = 'DATA o TYPE REF TO zcl_far. CREATE OBJECT o. o->go( ). zcl_far=>go( ).';
const FAR_INTERFACE = local('', 'INTERFACES zif_far. ALIASES go FOR zif_far~go.', { go: '' });

ruleCases('not_visible', {
  invalid: [
    [user('o->«secret»( ).'), /private/],
    [user('o->«guarded»( ).'), /protected/],
    [sub('METHODS m.', { m: '«hidden» = 1.' }), /private/],
  ],
  valid: [sub('METHODS m. PRIVATE SECTION. DATA hidden TYPE i.', { m: 'guarded( ). hidden = 1.' })],
  unseen: [FAR_USE],
});

ruleCases('unknown_member', {
  invalid: [
    [user('o->«opn»( ).'), /Did you mean open/],
    [user('o->«size»( ).'), /It is an attribute/],
    [local('', 'INTERFACES shape.', { ...SHAPE, 'shape~draw': 'me->«draw»( ).' }), /shape~draw/],
    ['DATA(a) = cl_abap_conv_in_ce=>«uccs»( `0041` ).', /Did you mean uccp/],
    ['DATA(a) = cl_abap_math=>«sqrt»( 4 ).', /no method/],
    ['DATA(a) = NEW cx_sy_zerodivide( )->«get_message»( ).', /no method/],
  ],
  valid: ['DATA(a) = NEW cx_sy_zerodivide( )->get_text( ).'],
  unseen: [FAR_USE, 'DATA(a) = cl_abap_math=>pi.'],
});

ruleCases('instance_member_in_static_context', {
  invalid: [
    [sub('CLASS-METHODS m.', { m: 'RAISE EVENT «done».' }), /CLASS-EVENTS/],
    [user('base=>«open»( ).'), /needs an object/],
    [sub('CLASS-METHODS m.', { m: '«size» = 1.' }), /CLASS-DATA/],
  ],
  valid: [user('o->fixed( ). DATA n LIKE base=>size.')],
  unseen: [far('CLASS-METHODS m.', { m: 'size = 1.' })],
});

ruleCases('call_through_interface_name', {
  invalid: [[user('«shape»=>make( ).'), /class=>shape~make/]],
  valid: [local('', 'INTERFACES shape.', { ...SHAPE, 'shape~draw': 'a=>shape~make( ).' })],
  unseen: ['zif_far=>make( ).'],
});

ruleCases('cannot_instantiate', {
  invalid: [
    [user('DATA(s) = NEW «shape»( ).'), /interface/],
    ['DATA(a) = NEW «object»( ).', /abstract/],
    ['RAISE EXCEPTION TYPE «cx_static_check».', /abstract/],
    [local('CREATE PRIVATE', '', {}, 'FORM f. DATA o TYPE REF TO a. CREATE OBJECT «o». ENDFORM.'), /CREATE PRIVATE/],
    [
      local('CREATE PROTECTED', '', {}, 'CLASS b DEFINITION INHERITING FROM a. ENDCLASS. FORM f. NEW «b»( ). ENDFORM.'),
      /CREATE PROTECTED/,
    ],
  ],
  valid: [local('CREATE PRIVATE', 'CLASS-METHODS m.', { m: 'DATA(o) = NEW a( ).' })],
  unseen: [FAR_USE],
});

ruleCases('create_object', {
  invalid: [
    [user('DATA n TYPE i. CREATE OBJECT «n».'), /no object reference/],
    [user('DATA s TYPE REF TO shape. CREATE OBJECT s TYPE «base».'), /does not fit/],
    [user('DATA s TYPE REF TO object. CREATE OBJECT «s».'), /needs TYPE/],
  ],
  valid: [user("DATA s TYPE REF TO object. CREATE OBJECT s TYPE base. CREATE OBJECT s TYPE ('BASE').")],
  unseen: [FAR_USE, user('CREATE OBJECT o TYPE zcl_far.')],
});

ruleCases('method_not_implemented', {
  invalid: [
    [local('', 'METHODS «m».'), /"m" is not implemented/],
    [
      { program: `${BASE} CLASS «a» DEFINITION. PUBLIC SECTION. INTERFACES shape. ENDCLASS.` },
      /"shape~draw", "shape~make"/,
    ],
    [local('ABSTRACT', 'METHODS m ABSTRACT.', {}, 'CLASS «b» DEFINITION INHERITING FROM a. ENDCLASS.'), /is abstract/],
  ],
  warned: [
    [
      {
        program:
          'CLASS a DEFINITION. PUBLIC SECTION. INTERFACES if_oo_adt_classrun. ENDCLASS. CLASS «a» IMPLEMENTATION. ENDCLASS.',
      },
      /if_oo_adt_classrun~main/,
    ],
    [
      { header: 'INHERITING FROM cx_no_check', members: 'METHODS «if_message~get_text» REDEFINITION.' },
      /if_message~get_text/,
    ],
  ],
  valid: [local('FOR TESTING', 'INTERFACES shape PARTIALLY IMPLEMENTED.')],
  unseen: [FAR_INTERFACE],
});

ruleCases('abstract_method_implemented', {
  invalid: [[local('ABSTRACT', 'METHODS m ABSTRACT.', { '«m»': '' }), /only in a subclass/]],
  valid: [local('ABSTRACT', 'METHODS m ABSTRACT.')],
  unseen: [far('METHODS m REDEFINITION.', { m: 'go( ).' })],
});

ruleCases('undeclared_method', {
  invalid: [
    [sub('', { '«open»': '' }), /REDEFINITION/],
    [local('', 'INTERFACES shape.', { ...SHAPE, '«draw»': '' }), /shape~draw/],
  ],
  valid: [local('', 'INTERFACES shape. ALIASES draw FOR shape~draw.', { draw: '', 'shape~make': '' })],
  unseen: [FAR_INTERFACE],
});

ruleCases('undeclared_interface_method', {
  invalid: [
    [local('', '', { '«shape~draw»': '' }), /Add INTERFACES shape/],
    [local('', 'INTERFACES shape.', { ...SHAPE, '«shape~fill»': '' }), /no method "fill"/],
  ],
  valid: [local('', 'INTERFACES shape.', SHAPE)],
  unseen: [local('', 'INTERFACES zif_far.', { 'zif_far~go': '' })],
});

ruleCases('implemented_twice', {
  invalid: [
    [{ methods: 'METHOD «run». ENDMETHOD.' }, /already implemented/],
    [local('', '', {}, 'CLASS «a» IMPLEMENTATION. ENDCLASS.'), /already implemented/],
  ],
  valid: [local('', '')],
  unseen: [FAR_INTERFACE],
});

ruleCases('superclass', {
  invalid: [
    [local('INHERITING FROM «shape»', ''), /INTERFACES shape/],
    [local('INHERITING FROM «cx_sy_zerodivide»', ''), /final/],
    [local('INHERITING FROM «cx_root»', ''), /CX_STATIC_CHECK/],
    [local('FOR TESTING', '', {}, 'CLASS b DEFINITION INHERITING FROM «a». ENDCLASS.'), /FOR TESTING/],
  ],
  valid: [sub('')],
  unseen: [far('')],
});

ruleCases('redefinition', {
  invalid: [
    [local('', 'METHODS «m» REDEFINITION.', { m: '' }), /no superclass/],
    [sub('METHODS «opn» REDEFINITION.', { opn: '' }), /Did you mean open/],
    [sub('METHODS «closed» REDEFINITION.', { closed: '' }), /final/],
    [sub('METHODS «fixed» REDEFINITION.', { fixed: '' }), /static/],
    [sub('METHODS «guarded» REDEFINITION.', { guarded: '' }), /protected, so it must be redefined in that section/],
    [sub('METHODS «constructor» REDEFINITION.', { constructor: 'super->constructor( ).' }), /declares its own/],
  ],
  valid: [sub('METHODS open REDEFINITION.', { open: '' })],
  unseen: [far('METHODS m REDEFINITION.', { m: '' })],
});

ruleCases('redefinition_signature', {
  invalid: [[sub('METHODS open REDEFINITION «IMPORTING» a TYPE i.', { open: '' }), /keeps the signature/]],
  valid: [sub('METHODS open FINAL REDEFINITION.', { open: '' })],
  unseen: [far('METHODS m REDEFINITION.', { m: '' })],
});

ruleCases('inherited_name', {
  invalid: [
    [sub('METHODS «open».', { open: '' }), /REDEFINITION/],
    [sub('DATA «size» TYPE i.'), /another name/],
  ],
  warned: [
    [
      {
        program: `INTERFACE lif. DATA n TYPE i. ENDINTERFACE.
    CLASS top DEFINITION. PUBLIC SECTION. INTERFACES lif. ALIASES n FOR lif~n. ENDCLASS.
    CLASS low DEFINITION INHERITING FROM top. PUBLIC SECTION. ALIASES «n» FOR lif~n. ENDCLASS.`,
      },
      /already inherited/,
    ],
  ],
  valid: [sub('METHODS secret.', { secret: 'DATA size TYPE i.' })],
  unseen: [far('DATA size TYPE i.')],
});

ruleCases('super_call', {
  invalid: [
    [sub('METHODS open REDEFINITION.', { open: '«super->other»( ).' }), /being redefined/],
    [sub('METHODS m.', { m: '«super->constructor»( ).' }), /Only a constructor/],
    ['«super->run»( ).', /no superclass/],
  ],
  valid: [sub('METHODS open REDEFINITION.', { open: 'super->open( ).' })],
  unseen: [far('METHODS m REDEFINITION.', { m: 'super->m( ).' })],
});

ruleCases('constructor_declaration', {
  invalid: [
    [local('', 'CLASS-METHODS «constructor».', { constructor: '' }), /METHODS constructor/],
    [local('', 'METHODS «constructor» EXPORTING a TYPE i.', { constructor: '' }), /only IMPORTING/],
    [local('', 'PRIVATE SECTION. METHODS «constructor».', { constructor: '' }), /CREATE PUBLIC/],
    [local('', 'METHODS «class_constructor».', { class_constructor: '' }), /CLASS-METHODS/],
    [local('', 'CLASS-METHODS «class_constructor» IMPORTING a TYPE i.', { class_constructor: '' }), /no parameters/],
    [local('', 'PRIVATE SECTION. CLASS-METHODS «class_constructor».', { class_constructor: '' }), /public/],
  ],
  valid: [local('CREATE PRIVATE', 'PRIVATE SECTION. METHODS constructor IMPORTING a TYPE i.', { constructor: '' })],
  unseen: [far('PRIVATE SECTION. METHODS constructor.', { constructor: 'super->constructor( ).' })],
});

ruleCases('constructor_call', {
  invalid: [[local('', 'METHODS: constructor, m.', { constructor: '', m: '«me->constructor»( ).' }), /NEW/]],
  valid: [local('', 'METHODS constructor.', { constructor: 'super->constructor( ).' })],
  unseen: [FAR_USE],
});

ruleCases('super_constructor_missing', {
  invalid: [[sub('METHODS constructor.', { '«constructor»': 'size = 1.' }), /must call/]],
  valid: [sub('METHODS constructor.', { constructor: 'CALL METHOD super->constructor.' })],
  unseen: [far('METHODS constructor.', { constructor: 'INCLUDE zfar.' })],
});

ruleCases('instance_before_super_constructor', {
  invalid: [
    [sub('METHODS constructor.', { constructor: '«size» = 1. super->constructor( ).' }), /before super/],
    [sub('METHODS constructor.', { constructor: '«me»->open( ). super->constructor( ).' }), /before super/],
  ],
  warned: [
    [
      {
        program: `CLASS failure DEFINITION INHERITING FROM cx_no_check. PUBLIC SECTION. METHODS constructor. ENDCLASS.
          CLASS failure IMPLEMENTATION. METHOD constructor. super->constructor( previous = «previous» ). ENDMETHOD. ENDCLASS.`,
      },
      /before super/,
    ],
  ],
  valid: [sub('METHODS constructor.', { constructor: 'fixed( ). super->constructor( ). size = 1.' })],
  unseen: [far('METHODS constructor.', { constructor: 'go( ). super->constructor( ).' })],
});

ruleCases('method_addition', {
  invalid: [
    [local('', 'METHODS m «ABSTRACT».'), /abstract class/],
    [local('ABSTRACT', 'CLASS-METHODS m «ABSTRACT».'), /static/],
    [local('ABSTRACT', 'PRIVATE SECTION. METHODS m «ABSTRACT».'), /private/],
    [{ program: 'INTERFACE a. METHODS m «FINAL». ENDINTERFACE.' }, /interface/],
    [local('', 'METHODS m «DEFAULT» IGNORE.'), /only stand in an interface/],
    [local('', 'METHODS m «FOR» TESTING.', { m: '' }), /test class/],
    [local('FOR TESTING', 'CLASS-METHODS m «FOR» TESTING.', { m: '' }), /instance/],
    [local('FOR TESTING', 'METHODS m «FOR» TESTING IMPORTING a TYPE i.', { m: '' }), /no parameters/],
  ],
  valid: [local('FOR TESTING', 'METHODS m FOR TESTING RAISING cx_static_check.', { m: '' })],
  unseen: [local('FOR TESTING', 'METHODS m FOR TESTING RAISING zcx_far.', { m: '' })],
});

ruleCases('interface_method_declared', {
  invalid: [[local('', 'INTERFACES shape. METHODS «shape~draw».', SHAPE), /Only implement it/]],
  valid: [local('', 'INTERFACES shape.', SHAPE)],
  unseen: [far('METHODS zif_far~go REDEFINITION.', { 'zif_far~go': '' })],
});

ruleCases('test_class_addition', {
  invalid: [[local('«RISK LEVEL» HARMLESS', ''), /FOR TESTING/]],
  valid: [local('DURATION SHORT RISK LEVEL HARMLESS FOR TESTING', '')],
  unseen: [far('')],
});

ruleCases('section_order', {
  invalid: [
    [local('', 'PRIVATE SECTION. «PROTECTED» SECTION.'), /order/],
    [local('', '«PUBLIC» SECTION.'), /at most once/],
  ],
  valid: [local('', 'PROTECTED SECTION. PRIVATE SECTION.')],
  unseen: [local('', 'INCLUDE zfar. PRIVATE SECTION.')],
});

ruleCases('interfaces_statement', {
  invalid: [
    [local('', 'INTERFACES «cx_sy_zerodivide».'), /is a class/],
    [local('', 'PRIVATE SECTION. INTERFACES «shape».', SHAPE), /public section/],
    [local('', 'INTERFACES: shape, «shape».', SHAPE), /already listed/],
    [local('', 'INTERFACES «shape» PARTIALLY IMPLEMENTED.'), /test classes/],
    [local('', 'INTERFACES «shape» ALL METHODS ABSTRACT.'), /ABSTRACT class/],
  ],
  valid: [local('ABSTRACT', 'INTERFACES shape ABSTRACT METHODS draw.', { 'shape~make': '' })],
  unseen: [FAR_INTERFACE],
});

ruleCases('alias_target', {
  invalid: [
    [sub('ALIASES b FOR «open».'), /interface~member/],
    [local('', 'ALIASES b FOR «shape~draw».'), /does not implement/],
    [local('', 'INTERFACES shape. ALIASES b FOR «shape~drow».', SHAPE), /Did you mean shape~draw/],
  ],
  valid: [local('', 'INTERFACES shape. ALIASES b FOR shape~draw.', SHAPE)],
  unseen: [FAR_INTERFACE],
});

const POOL = {
  'zcl_a.clas.abap': '',
  'zcl_a.clas.locals_def.abap': 'CLASS helper DEFINITION. ENDCLASS.',
};

ruleCases('local_type_in_public_section', {
  invalid: [[{ members: 'DATA a TYPE REF TO «helper».', files: POOL }, /is local/]],
  warned: [[{ members: 'PROTECTED SECTION. DATA a TYPE REF TO «helper».', files: POOL }, /is local/]],
  valid: [
    { members: 'METHODS m. PRIVATE SECTION. DATA a TYPE REF TO helper.', methods: 'METHOD m. ENDMETHOD.', files: POOL },
  ],
  unseen: [{ members: 'DATA a TYPE REF TO zcl_far.', files: POOL }],
});

const HANDLER = 'METHODS m FOR EVENT done OF base IMPORTING sender';

ruleCases('handler_parameter', {
  invalid: [[local('', `${HANDLER} TYPE «REF TO base».`, { m: '' }), /Name it alone/]],
  valid: [local('', `${HANDLER}.`, { m: 'sender->open( ).' })],
  unseen: [local('', 'METHODS m FOR EVENT done OF zcl_far IMPORTING a.', { m: '' })],
});

ruleCases('not_a_handler', {
  invalid: [[user('SET HANDLER «o->open» FOR o.'), /FOR EVENT/]],
  valid: [local('', `${HANDLER}.`, { m: 'SET HANDLER m FOR sender.' })],
  unseen: ['SET HANDLER zcl_far=>go.'],
});
