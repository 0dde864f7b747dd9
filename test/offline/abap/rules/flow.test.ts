import { ruleCases } from './cases.js';

ruleCases('continue_outside_loop', {
  invalid: [['IF iv_count = 1. «CONTINUE». ENDIF.', /only stand in a loop/]],
  valid: ['DO. IF iv_count = 1. CONTINUE. ENDIF. ENDDO.'],
  unseen: [{ program: 'INCLUDE zfar.\nbegin_loop.\nCONTINUE.' }],
});
