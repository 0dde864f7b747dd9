// What a name says about where it can be declared.

/** The words that statements begin with. */
export const KEYWORDS = (
  'ADD ALIASES APPEND ASSERT ASSIGN AT AUTHORITY-CHECK BREAK-POINT CALL CASE CATCH CHECK CLASS CLASS-DATA CLASS-EVENTS ' +
  'CLASS-METHODS CLEANUP CLEAR CLOSE COLLECT COMMIT COMPUTE CONCATENATE CONDENSE CONSTANTS CONTINUE CONVERT CREATE DATA ' +
  'DEFINE DELETE DESCRIBE DIVIDE DO ELSE ELSEIF END-OF-DEFINITION END-OF-SELECTION ENDAT ENDCASE ENDCLASS ENDDO ENDFORM ' +
  'ENDFUNCTION ENDIF ENDINTERFACE ENDLOOP ENDMETHOD ENDMODULE ENDSELECT ENDTRY ENDWHILE EVENTS EXIT EXPORT FETCH ' +
  'FIELD-SYMBOLS FIND FORM FORMAT FREE FUNCTION GET IF IMPORT INCLUDE INITIALIZATION INSERT INTERFACE INTERFACES LEAVE ' +
  'LOOP MESSAGE METHOD METHODS MODIFY MODULE MOVE MOVE-CORRESPONDING MULTIPLY OPEN OVERLAY PARAMETERS PERFORM PRIVATE ' +
  'PROGRAM PROTECTED PUBLIC RAISE RANGES READ REFRESH REPLACE REPORT RETURN ROLLBACK SEARCH SELECT SELECT-OPTIONS ' +
  'SELECTION-SCREEN SET SHIFT SKIP SORT SPLIT START-OF-SELECTION STATICS SUBMIT SUBTRACT TABLES TRANSFER TRANSLATE TRY ' +
  'TYPE-POOLS TYPES ULINE UNASSIGN UPDATE WAIT WHEN WHILE WRITE'
).split(' ');

/** Scope and kind, as in lv_, gt_, mo_, is_ or p_. */
const VARIABLE_PREFIX = /^([LGMIECRSPTW][VSTORCXDF]?|WA|PA|FS|[LG](WA|REF|IT|FS|VA|TA|ST)|[IL]TAB|MY)_/i;

export function isVariableByName(name: string): boolean {
  return VARIABLE_PREFIX.test(name);
}

export function isLocalByName(name: string): boolean {
  return /^<?L[VSTORXC]_/i.test(name);
}

export function isParameterByName(name: string): boolean {
  return /^([IECR]V|[ECR][STO]|I[OS])_/i.test(name);
}

export function isLocalClassByName(name: string): boolean {
  return /^(LCL|LIF|LCX|LTCL|LTC|LTD|LTH|LHC|LSC)_/i.test(name);
}

export function isGlobalClassByName(name: string): boolean {
  return /^(\/\w+\/|[ZY])?(CL|IF|CX)_/i.test(name);
}

export function isLocalTypeByName(name: string): boolean {
  // SAP's dictionary has table types that begin with TY_T_.
  return /^(TY(?!_T_)|[LG]TY|TY[ST])_/i.test(name);
}

/** All that a type pool declares begins with the pool's name, of up to five characters, and an underscore. */
export function couldBeFromTypePool(name: string): boolean {
  return /^[A-Z]{2}_C_/i.test(name) || (/^[A-Z][A-Z\d]{2,4}_\w/i.test(name) && !isVariableByName(name));
}
