import { ruleCases } from './cases.js';

const classic = (body) => ({ members: 'METHODS m EXCEPTIONS failed.', methods: `METHOD m. ${body} ENDMETHOD.` });
const inherited = (body) => ({ members: 'INTERFACES zif_far.', methods: `METHOD zif_far~m. ${body} ENDMETHOD.` });
const own = (members) => ({
  program: `CLASS failure DEFINITION INHERITING FROM cx_no_check. PUBLIC SECTION. ${members} ENDCLASS.
FORM f. RAISE EXCEPTION TYPE ${members ? 'failure' : '«failure»'} MESSAGE e001(zz). ENDFORM.`,
});

ruleCases('not_an_exception_class', {
  invalid: [
    ['TRY. CATCH «zcl_a». ENDTRY.', /CX_ROOT/],
    ['TRY. CATCH «if_message». ENDTRY.', /CX_ROOT/],
    ['RAISE EXCEPTION «me».', /CX_ROOT/],
    ['RAISE EXCEPTION «iv_count».', /no exception object/],
    ['DATA(a) = COND i( WHEN 1 = 1 THEN 1 ELSE THROW «zcl_a»( ) ).', /CX_ROOT/],
    [{ members: 'METHODS m RAISING «zcl_a».', methods: 'METHOD m. ENDMETHOD.' }, /CX_ROOT/],
  ],
  valid: ['TRY. RAISE EXCEPTION NEW cx_sy_zerodivide( ). CATCH cx_root INTO DATA(a). RAISE EXCEPTION a. ENDTRY.'],
  unseen: ['TRY. CATCH zcx_far. ENDTRY.'],
});

ruleCases('exception_without_message', {
  invalid: [
    [own(''), /if_t100_dyn_msg/],
    ['RAISE EXCEPTION TYPE «cx_sy_zerodivide» MESSAGE e001(zz).', /cannot carry/],
  ],
  valid: [own('INTERFACES if_t100_dyn_msg.')],
  unseen: ['RAISE EXCEPTION TYPE zcx_far MESSAGE e001(zz).'],
});

ruleCases('undeclared_exception', {
  invalid: [
    [classic('RAISE «faild».'), /Did you mean failed/],
    ['RAISE «cx_sy_zerodivide».', /RAISE EXCEPTION TYPE cx_sy_zerodivide/],
  ],
  valid: [classic('RAISE failed.')],
  unseen: [inherited('RAISE failed.')],
});

ruleCases('mixed_exceptions', {
  invalid: [[classic('«RAISE» EXCEPTION TYPE cx_sy_zerodivide.'), /RAISING/]],
  valid: [classic('TRY. CATCH cx_root. RAISE failed. ENDTRY.')],
  unseen: [inherited('RAISE EXCEPTION TYPE cx_sy_zerodivide.')],
});

ruleCases('catch_order', {
  invalid: [
    ['TRY. CATCH cx_root. CATCH «cx_sy_zerodivide». ENDTRY.', /before its superclass CX_ROOT/],
    ['TRY. CATCH cx_sy_arithmetic_error «cx_sy_zerodivide». ENDTRY.', /before its superclass/],
    ['TRY. CATCH cx_sy_zerodivide. CATCH «cx_sy_zerodivide». ENDTRY.', /already caught/],
  ],
  valid: ['TRY. CATCH cx_sy_zerodivide. CATCH cx_root. TRY. CATCH cx_sy_zerodivide. ENDTRY. ENDTRY.'],
  unseen: ['TRY. CATCH cx_static_check. CATCH zcx_far. ENDTRY.'],
});

ruleCases('resume_after_unwind', {
  invalid: [['TRY. CATCH BEFORE UNWIND cx_static_check. CATCH cx_root. «RESUME». ENDTRY.', /BEFORE UNWIND/]],
  valid: ['TRY. CATCH BEFORE UNWIND cx_root. IF iv_count = 1. RESUME. ENDIF. ENDTRY.'],
  unseen: ['TRY. CATCH BEFORE UNWIND zcx_far. RESUME. ENDTRY.'],
});
