import { bodyCases } from './bodies.js';

bodyCases('continue_outside_loop', {
  invalid: [['IF n = 1. «CONTINUE». ENDIF.', /only stand in a loop/]],
  valid: ['DO. IF n = 1. CONTINUE. ENDIF. ENDDO.'],
  unseen: [{ program: 'INCLUDE zfar.\nbegin_loop.\nCONTINUE.' }],
});

bodyCases('branch_order', {
  invalid: [
    ['IF n = 1. ELSE. «ELSE». ENDIF.', /ELSE must be the last/],
    ['IF n = 1. ELSE. «ELSEIF» n = 2. ENDIF.', /ELSE must be the last/],
    ['CASE n. WHEN OTHERS. «WHEN» 1. ENDCASE.', /OTHERS must be the last/],
    ['CASE n. WHEN OTHERS. «WHEN» OTHERS. ENDCASE.', /OTHERS must be the last/],
    ['CASE oref. «WHEN» TYPE zcl_a. ENDCASE.', /CASE TYPE OF/],
    ['TRY. CLEANUP. «CATCH» cx_root. ENDTRY.', /CLEANUP must be the last/],
  ],
  valid: [
    'IF n = 1. ELSEIF n = 2. ELSE. IF n = 3. ELSE. ENDIF. ENDIF. CASE n. WHEN 1. CASE s. WHEN OTHERS. ENDCASE. WHEN 2. ENDCASE.',
  ],
  unseen: [{ program: 'INCLUDE zfar.\nIF 1 = 1. ELSE. begin_if. ELSE. ENDIF.' }],
});

bodyCases('statement_before_when', {
  invalid: [['CASE n. «CLEAR» s. WHEN 1. ENDCASE.', /first WHEN/]],
  warned: [[{ program: 'CASE sy-subrc. «WRITE» 1. WHEN 1. ENDCASE.' }, /first WHEN/]],
  valid: ['CASE n. WHEN 1. CLEAR s. ENDCASE. CASE n. ENDCASE.'],
  unseen: [{ program: 'INCLUDE zfar.\nCASE sy-subrc. when_zero. WRITE 1. ENDCASE.' }],
});

bodyCases('jump_from_cleanup', {
  invalid: [
    ['TRY. CLEANUP. «RETURN». ENDTRY.', /RETURN cannot leave/],
    ['DO. TRY. CLEANUP. «EXIT». ENDTRY. ENDDO.', /EXIT cannot leave/],
  ],
  valid: ['TRY. RETURN. CLEANUP. DO. EXIT. ENDDO. ENDTRY.'],
  unseen: [{ program: 'INCLUDE zfar.\nTRY. CLEANUP. begin_loop. EXIT. ENDTRY.' }],
});

bodyCases('return_value', {
  invalid: [['RETURN «1».', /RETURNING parameter/]],
  valid: [{ members: 'METHODS one RETURNING VALUE(result) TYPE i.', methods: 'METHOD one. RETURN 1. ENDMETHOD.' }],
  unseen: [{ members: 'INTERFACES zif_far.', methods: 'METHOD zif_far~one. RETURN 1. ENDMETHOD.' }],
});

bodyCases('jump_outside_catch', {
  invalid: [
    ['TRY. «RETRY». CATCH cx_root. ENDTRY.', /RETRY can only/],
    ['«RESUME».', /RESUME can only/],
  ],
  valid: ['TRY. CATCH BEFORE UNWIND cx_root. IF n = 1. RETRY. ENDIF. RESUME. ENDTRY.'],
  unseen: [{ program: 'INCLUDE zfar.\nbegin_catch.\nRETRY.' }],
});
