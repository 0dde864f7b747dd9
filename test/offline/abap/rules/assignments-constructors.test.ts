import { bodyCases } from './bodies.js';

bodyCases('type_not_derivable', {
  invalid: [
    ['take( «VALUE» #( ( 1 ) ) ).', /name of a type/],
    ['DATA(a) = «VALUE» #( ).', /name of a type/],
    ['IF «CONV» #( n ) = 1. ENDIF.', /name of a type/],
    ['s = |{ «CONV» #( n ) }|.', /name of a type/],
    ['LOOP AT «VALUE» #( ( 1 ) ) INTO n. ENDLOOP.', /name of a type/],
    ['DATA(a) = «COND» #( WHEN n = 1 THEN <any> ).', /name of a type/],
    ['DATA(a) = «COND» #( WHEN n = 1 THEN n + 1 ).', /name of a type/],
    ['n = «NEW» #( ).', /makes a reference/],
  ],
  valid: [
    'n = COND #( WHEN n = 1 THEN n + 1 ). DATA(a) = REDUCE i( INIT x = 0 FOR y IN ints NEXT x = COND #( WHEN y > 0 THEN x + y ) ).',
    '<table> = VALUE #( ). <list> = VALUE #( ( row ) ).',
    'DATA(a) = VALUE #( BASE ints ( 1 ) ). DATA(b) = VALUE #( ints[ 1 ] OPTIONAL ). s = |{ COND #( WHEN n = 1 THEN s ) }|.',
  ],
  unseen: ['far = VALUE #( ( a = 1 ) ).'],
});

bodyCases('generic_constructor', {
  invalid: [
    ['n = CONV «p»( s ).', /generic/],
    ['dref = NEW «data»( ).', /generic/],
  ],
  valid: ['n = CONV i( s ). dref = NEW i( 1 ).'],
  unseen: ['n = CONV zfar( s ).'],
});

bodyCases('value_content', {
  invalid: [
    ['n = VALUE #( «1» ).', /Use CONV/],
    ['ints = VALUE #( «n» ).', /in parentheses/],
    ['row = VALUE #( «( id = 1 )» ).', /need a table type/],
    ['rows = VALUE #( «id» = 1 ).', /parentheses of its own/],
    ['rows = VALUE #( ( id = 1 ) «name» = s ).', /parentheses of its own/],
    ['DATA(grid) = VALUE ty_grid( ( «( 1 )» ( 2 ) ) ).', /operator of its own/],
  ],
  valid: [
    'rows = VALUE #( name = s ( id = 1 ) name = `b` ( id = 2 ) ). DATA(grid) = VALUE ty_grid( ( VALUE #( ( 1 ) ) ) ( ints ) ( ) ).',
    'n = VALUE #( rows[ 1 ]-id OPTIONAL ).',
  ],
  unseen: ['far = VALUE #( ( a = 1 ) ).'],
});

bodyCases('component_assigned_twice', {
  invalid: [
    ['row = VALUE #( id = 1 «id» = 2 ).', /has a value already/],
    ['rows = VALUE #( id = 1 ( «id» = 2 ) ).', /has a value already/],
  ],
  valid: ['rows = VALUE #( ( id = 1 ) ( id = 2 ) id = 3 ( name = s ) ).'],
  unseen: ['far = VALUE #( a-b = 1 a-c = 2 ).'],
});

bodyCases('reference_to_expression', {
  invalid: [
    ['dref = REF #( «get_row( )» ).', /Assign it to a variable/],
    ['ASSIGN «get_rows( )» TO <any>.', /Assign it to a variable/],
  ],
  valid: ['dref = REF #( 1 ). dref = REF #( rows[ 1 ] ). ASSIGN dref->* TO <any>.'],
  unseen: ['dref = REF #( far ).'],
});

bodyCases('switch_needs_constant', {
  invalid: [['s = SWITCH #( n WHEN «iv_count» THEN `a` ).', /Use COND/]],
  valid: ['s = SWITCH #( n WHEN 1 OR minus THEN `a` ). s = SWITCH #( color WHEN red THEN `a` ).'],
  unseen: ['s = SWITCH #( n WHEN zcl_far=>one THEN `a` ).'],
});

bodyCases('iteration_needs_then', {
  invalid: [['words = VALUE #( FOR «w» = `a` UNTIL w = `aaa` ( w ) ).', /THEN/]],
  valid: ['words = VALUE #( FOR w = `a` THEN w && `a` UNTIL w = `aaa` FOR j = 1 UNTIL j > 2 ( w ) ).'],
  unseen: ['words = VALUE #( FOR w = far UNTIL w = 1 ( s ) ).'],
});

bodyCases('reduce_target', {
  invalid: [['n = REDUCE i( INIT sum = 0 FOR j IN ints NEXT «n» = sum + j ).', /what INIT declares/]],
  valid: ['row = REDUCE #( INIT r = VALUE ty_row( ) FOR j IN ints NEXT r-id += j ).'],
  unseen: ['n = REDUCE i( INIT sum = 0 FOR j IN far NEXT sum += j ).'],
});

bodyCases('helper_name_taken', {
  invalid: [
    ['ints = VALUE #( FOR «n» = 1 UNTIL n > 2 ( n ) ).', /choose a new name/],
    ['ints = VALUE #( FOR «<row>» IN rows ( <row>-id ) ).', /choose a new name/],
    ['ints = VALUE #( FOR e IN ints ( e ) ). words = VALUE #( FOR «e» IN words ( e ) ).', /as i and cannot be string/],
    ['ints = VALUE #( FOR e IN ints ( e ) ). LOOP AT ints INTO DATA(«e»). ENDLOOP.', /by FOR, LET or INIT/],
  ],
  valid: [
    'ints = VALUE #( FOR e IN ints ( e ) ). ints = VALUE #( FOR e = 1 UNTIL e > 2 ( e ) ). n = CONV #( LET minus = 1 IN minus ).',
  ],
  unseen: ['ints = VALUE #( FOR e IN ints ( e ) ). ints = VALUE #( FOR e IN far ( e ) ).'],
});

bodyCases('corresponding_operands', {
  invalid: [
    ['row = CORRESPONDING #( «rows» ).', /is a table and the target a structure/],
    ['row = CORRESPONDING #( «n» ).', /neither/],
    ['MOVE-CORRESPONDING row TO «s».', /the target is string/],
    [
      'DATA: BEGIN OF other, id TYPE ty_ints, END OF other. row = CORRESPONDING #( «other» ).',
      /id cannot be converted/,
    ],
    [
      'DATA: BEGIN OF other, ids TYPE ty_ints, END OF other. row = CORRESPONDING #( other MAPPING id = «ids» ).',
      /cannot be converted/,
    ],
  ],
  valid: [
    'sorted = CORRESPONDING #( rows ). MOVE-CORRESPONDING <any> TO row.',
    'DATA: BEGIN OF other, id TYPE ty_ints, END OF other. row = CORRESPONDING #( other EXCEPT id ).',
  ],
  unseen: ['row = CORRESPONDING #( far ).'],
});
