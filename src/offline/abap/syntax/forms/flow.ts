export const FLOW_FORMS = {
  If: 'IF condition:condition',
  ElseIf: 'ELSEIF condition:condition',
  Check: 'CHECK ( SELECT-OPTIONS | condition:condition | @obsolete selection:data )',
  Assert:
    'ASSERT ( condition:condition | [ ID id:word [ SUBKEY key:source ] ] [ FIELDS { field:operand } ] CONDITION condition:condition | ID id:word condition:condition )',
  While:
    'WHILE condition:condition [ @standard { VARY varied:target FROM first:data NEXT next:data [ RANGE range:data ] } ]',
  Do: 'DO << times:number TIMES | @standard { VARYING varied:target FROM first:data NEXT next:data [ RANGE range:data ] } >>',
  CaseType: '@750 CASE TYPE OF subject:source',
  Case: 'CASE subject:source',
  WhenOthers: 'WHEN OTHERS',
  WhenType: 'WHEN TYPE class:class [ INTO result:own ]',
  When: 'WHEN value:operand [ { OR value:operand } ]',
  Catch: 'CATCH [ BEFORE UNWIND ] { class:class } [ INTO result:own ]',
  Cleanup: 'CLEANUP [ INTO result:own ]',
  Return: 'RETURN [ @758 value:source ]',
  Exit: 'EXIT [ @standard ( FROM SQL | FROM STEP-LOOP ) ]',
  Break: '@standard ( BREAK-POINT [ ID id:word | AT NEXT APPLICATION STATEMENT | text:data ] | BREAK user:word )',
  Continue: 'CONTINUE',
  Retry: 'RETRY',
  Resume: 'RESUME',
  Else: 'ELSE',
  Try: 'TRY',
  EndOfBlock:
    'ENDIF | ENDMETHOD | ENDLOOP | ENDCLASS | ENDTRY | ENDCASE | ENDDO | ENDWHILE | ENDINTERFACE | ENDFORM | ENDFUNCTION | ENDSELECT | ENDAT | ENDWITH',
};
