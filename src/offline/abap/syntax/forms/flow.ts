import type { Notation } from './form.js';

export const FLOW_FORMS = {
  If: 'IF condition:condition',
  ElseIf: 'ELSEIF condition:condition',
  Check: 'CHECK ( @standard @obsolete SELECT-OPTIONS | condition:condition | @obsolete selection:data/selection )',
  Assert:
    'ASSERT ( condition:condition | [ ID id:object=ACID [ SUBKEY key:text ] ] [ FIELDS { field:operand/noReference } ] CONDITION condition:condition )',
  While:
    'WHILE condition:condition [ @standard { VARY varied:target FROM first:data/flat NEXT next:data [ RANGE range:data/noTable ] } ]',
  Do: 'DO << times:number TIMES | @standard { VARYING varied:target FROM first:data/flat NEXT next:data [ RANGE range:data/noTable ] } >>',
  CaseType: '@750 CASE TYPE OF subject:source',
  Case: 'CASE subject:source/@740.02:calls',
  WhenOthers: 'WHEN OTHERS',
  WhenType: 'WHEN TYPE class:class [ INTO result:own ]',
  When: 'WHEN value:operand [ { OR value:operand } ]',
  Catch: 'CATCH [ @702? BEFORE UNWIND ] { class:class } [ INTO result:own ]',
  Cleanup: 'CLEANUP [ INTO result:own ]',
  Return: 'RETURN [ @758 value:source ]',
  Exit: 'EXIT [ @standard ( @obsolete FROM SQL | FROM STEP-LOOP ) ]',
  Break: '@standard BREAK-POINT [ ID id:object=ACID | AT NEXT APPLICATION STATEMENT | text:data/field ]',
  UserBreak: '@standard BREAK user:word',
  Continue: 'CONTINUE',
  Retry: '@702? RETRY',
  Resume: '@702? RESUME',
  Else: 'ELSE',
  Try: 'TRY',
  OnChange: {
    syntax: '@standard @obsolete ON CHANGE OF field:data [ { OR field:data } ]',
    instead: 'Compare with a variable that holds the last value.',
  },
  CatchSystemExceptions: '@standard CATCH SYSTEM-EXCEPTIONS { exception:word/noClass = value:data/constant }',
  EndOfBlock: `( ENDIF | ENDMETHOD | ENDLOOP | ENDCLASS | ENDTRY | ENDCASE | ENDDO | ENDWHILE | ENDINTERFACE | ENDFORM | ENDFUNCTION | ENDSELECT | ENDAT | ENDWITH
    | @standard ENDMODULE | @standard ENDON | @standard ENDCATCH | @standard ENDEXEC | @standard ENDPROVIDE | @750 END-TEST-SEAM | @750 END-TEST-INJECTION )`,
} satisfies Record<string, Notation>;
