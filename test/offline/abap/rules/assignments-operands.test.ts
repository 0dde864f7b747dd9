import { bodyCases } from './bodies.js';

bodyCases('not_comparable', {
  invalid: [
    ["IF «bytes» CS 'A'. ENDIF.", /compares texts/],
    ['IF rows = «1». ENDIF.', /cannot be compared/],
    ['IF dref = «oref». ENDIF.', /cannot be compared/],
    ["IF color = «'RED'». ENDIF.", /its own values/],
    ['IF n + 1 = «s». ENDIF.', /Write \+ s/],
    ['IF «words» CS s. ENDIF.', /compares texts/],
    ['IF bytes BYTE-CA «s». ENDIF.', /compares bytes/],
    ['CASE n. WHEN «row». ENDCASE.', /cannot be compared/],
    ['s = SWITCH #( color WHEN «1» THEN `a` ).', /its own values/],
  ],
  valid: ["IF n = s AND day < c5 AND color = red AND rows = sorted AND n + 1 = + s AND s CO '01'. ENDIF."],
  unseen: ['IF far = rows OR far CS s OR n + 1 = far. ENDIF.'],
});

bodyCases('predicate_operand', {
  invalid: [
    ['IF «s» IS BOUND. ENDIF.', /IS INITIAL/],
    ['IF «<row>» IS BOUND. ENDIF.', /IS ASSIGNED/],
    ['IF «n» IS ASSIGNED. ENDIF.', /field symbol/],
    ['IF «n» IS SUPPLIED. ENDIF.', /parameter/],
    ['IF «n + 1» IS INITIAL. ENDIF.', /Compare it with 0/],
    ['IF «condense( s )» IS INITIAL. ENDIF.', /built-in function/],
    ['IF «dref» IS INSTANCE OF zcl_a. ENDIF.', /object reference/],
    ['CASE TYPE OF «n». WHEN OTHERS. ENDCASE.', /object reference/],
  ],
  valid: [
    'IF dref IS BOUND AND <row> IS ASSIGNED AND iv_count IS SUPPLIED AND lines( rows ) IS INITIAL AND get_row( ) IS INITIAL. ENDIF.',
  ],
  unseen: ['IF far IS BOUND AND far IS INSTANCE OF zcl_a. ENDIF.'],
});

bodyCases('offset_operand', {
  invalid: [
    ['s = «n»+1(1).', /no parts/],
    ['s = «words»+1.', /read with/],
    ['s = «row»(1).', /no parts/],
    ['s = «words[ 1 ]»+1(1).', /substring/],
    ['s = s+«ints»(1).', /must be a number/],
  ],
  valid: ['s = day+4(2). s = s+n(n). bytes = bytes(1). s = rows[ 1 ]-name+1(1). s = <any>(1).'],
  unseen: ['s = far+1(far).'],
});

bodyCases('offset_out_of_bounds', {
  invalid: [
    ['s = «c5+4(2)».', /beyond the end/],
    ['s = «day+8».', /beyond the end/],
    ['s = «c5(0)».', /only possible on a string/],
    ['s = «s+0(minus)».', /negative/],
  ],
  valid: ['s = c5+4(1). s = s+9(0). s = c5+n(5). ASSIGN c5+5(1) TO <any> RANGE day.'],
  unseen: ['s = far+99(9).'],
});

bodyCases('string_offset_write', {
  invalid: [
    ["«s+0(1)» = 'a'.", /REPLACE SECTION/],
    ['TRANSLATE «s(1)» TO UPPER CASE.', /REPLACE SECTION/],
  ],
  valid: ['c5+0(1) = s+0(1).'],
  unseen: ["far+0(1) = 'a'."],
});

bodyCases('string_offset_position', {
  invalid: [
    ['DO 2 TIMES VARYING <any> FROM c5(1) NEXT «s+1(1)» RANGE c5. ENDDO.', /pointed to/],
    ['take( «s+0(1)» ).', /passed as a parameter/],
    ['ASSIGN «s+0(1)» TO <any>.', /pointed to/],
    ['dref = REF #( «bytes(1)» ).', /pointed to/],
  ],
  valid: ['take( c5+0(1) ). take( |{ s+0(1) }| ). n = strlen( s+1 ).'],
  unseen: ['take( far+0(1) ).'],
});

bodyCases('format_option', {
  invalid: [
    ['s = |{ n «WIDHT» = 3 }|.', /Did you mean/],
    ['s = |{ n WIDTH = 3 «WIDTH» = 4 }|.', /twice/],
    ['s = |{ s CASE = «UPPERCASE» }|.', /RAW, UPPER or LOWER/],
    ["s = |{ day DATE = «'YYYY'» }|.", /RAW, ISO/],
    ['s = |{ n «ALPHA» = IN }|.', /c, n or string/],
    ['s = |{ s «DECIMALS» = 2 }|.', /needs a number/],
    ['s = |{ c5 «DATE» = ISO }|.', /needs a date/],
    ['s = |{ n «CURRENCY» = c5 DECIMALS = 2 }|.', /exclude each other/],
  ],
  valid: [
    "s = |{ n WIDTH = n + 1 PAD = '0' ALIGN = RIGHT }{ s CASE = (n) }{ c5 ALPHA = IN WIDTH = 9 }{ stamp TIMESTAMP = ISO }|.",
  ],
  unseen: ['s = |{ far DATE = ISO }|.'],
});

bodyCases('when_operand', {
  invalid: [
    ['CASE n. WHEN «ints[ 1 ]». ENDCASE.', /use IF/],
    ['CASE s. WHEN «to_upper( s )». ENDCASE.', /use IF/],
  ],
  valid: ['CASE n. WHEN lines( ints ) OR row-id. ENDCASE.'],
  unseen: ['CASE n. WHEN zcl_far=>one( ). ENDCASE.'],
});
