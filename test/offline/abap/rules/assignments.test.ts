import { bodyCases } from './bodies.js';

bodyCases('type_mismatch', {
  invalid: [
    ['LOOP AT rows INTO row GROUP BY ( a = row-name ) INTO «n». ENDLOOP.', /key of the group/],
    ['n = «rows».', /"rows" \(ty_rows.* cannot be converted to "n" \(i\)/],
    ['day = «hour».', /cannot be converted/],
    ['n = «moment».', /utclong/],
    ['color = «1».', /enumeration/],
    ['ints = «rows».', /a row of structure ty_row cannot become one of i/],
    ['row = «s».', /not flat/],
    ['iref = «dref».', /downcast/],
    ['n ?= «dref».', /only references/],
    [
      'DATA: BEGIN OF other, id TYPE int8, name TYPE string, END OF other. row = «other».',
      /component id is int8, not i.*CORRESPONDING/,
    ],
    ["words = VALUE #( ( «'a'» ) ).", /write `a`/],
    ['words = VALUE #( ( «1» ) ).', /exactly its type/],
    ["ints = VALUE #( ( «'1'» ) ).", /CONV/],
    ['ints = VALUE #( ( LINES OF «words» ) ).', /A row of "words"/],
    ['INSERT «c5» INTO TABLE words.', /not compatible/],
    ['INSERT LINES OF «ints» INTO TABLE words.', /not compatible/],
    ['APPEND LINES OF «rows» TO ints.', /cannot be converted/],
    ['APPEND «ints» TO ints.', /cannot be converted to a row of "ints"/],
    ['READ TABLE rows INTO row WITH KEY id = «ints».', /component "id"/],
    ['n = rows[ id = «row» ]-id.', /component "id"/],
    ['LOOP AT rows INTO «n». ENDLOOP.', /A row of "rows"/],
    ['LOOP AT ints ASSIGNING «<row>». ENDLOOP.', /not compatible/],
    ['LOOP AT rows REFERENCE INTO «iref». ENDLOOP.', /A reference to a row/],
    ['ASSIGN n TO «<row>».', /not compatible/],
    ['iref = REF #( «s» ).', /points to/],
    ['n = «REF #( n )».', /REF TO i/],
    ['n = COND #( WHEN n = 1 THEN 1 ELSE «rows» ).', /the result/],
    ['n = REDUCE i( INIT «t» = rows FOR j = 1 UNTIL j > 2 NEXT t = rows ).', /the result/],
    ['n = VALUE #( ints[ 1 ] DEFAULT «rows» ).', /the result/],
  ],
  valid: [
    'DATA own TYPE TABLE OF REF TO zcl_a. n = line_index( own[ table_line = oref ] ). ints = VALUE #( ( -2147483648 ) ).',
    's = n. n = s. c5 = color. s = moment. dref = iref. iref ?= dref. sorted = rows. words = ints. dref = REF #( n ).',
    'DATA: BEGIN OF a, t TYPE ty_rows, r TYPE REF TO i, END OF a, BEGIN OF b, t LIKE sorted, r TYPE REF TO data, END OF b. b = a.',
    'words = VALUE #( ( `a` ) ( |{ n }| ) ( CONV #( c5 ) ) ). APPEND c5 TO words. APPEND LINES OF ints TO words.',
    "DATA codes LIKE STANDARD TABLE OF c5. codes = VALUE #( ( 'a' ) ).",
    'FIELD-SYMBOLS <n> TYPE i. ASSIGN c5 INCREMENT 1 TO <n> RANGE c5. ASSIGN c5 TO <n> CASTING.',
  ],
  unseen: ['n = far. far = rows. INSERT far INTO TABLE words. iref = REF #( far ).'],
});

bodyCases('read_only', {
  invalid: [
    ['«iv_count» = 1.', /IMPORTING parameter/],
    ['ADD 1 TO «iv_count».', /IMPORTING parameter/],
    ['CLEAR «minus».', /constant/],
    ['«red» = blue.', /constant/],
    ['FINAL(copy) = rows. SORT «copy» BY id.', /FINAL/],
    ['FINAL(copy) = rows. «copy[ 1 ]-id» = 1.', /FINAL/],
    ['FINAL(copy) = s. CONDENSE «copy».', /FINAL/],
    ['LOOP AT ints INTO «iv_count». ENDLOOP.', /IMPORTING/],
    ['DESCRIBE TABLE ints LINES «iv_count».', /IMPORTING/],
    ['APPEND row TO «get_rows( )».', /result of an expression/],
    ['«get_row( )-id» = 1.', /result of an expression/],
    ["TRANSLATE «'a'» TO UPPER CASE.", /literal/],
  ],
  valid: ['rows[ 1 ]-id = 1. FINAL(pointer) = iref. pointer->* = 1. CAST ty_row( dref )->id = 1.'],
  unseen: ['far-id = 1. zcl_far=>total = 1.'],
});

bodyCases('operand_type', {
  invalid: [
    ['n = «rows» + 1.', /cannot be calculated with/],
    ['n += «row».', /cannot be calculated with/],
    ['n = «moment» - 1.', /utclong_add/],
    ['MULTIPLY «ints» BY 2.', /cannot be calculated with/],
    ['s = |{ «words» }|.', /cannot be converted to a text/],
    ['s = s && «row».', /one of its components/],
    ['bytes = bytes BIT-AND «n».', /x or xstring/],
  ],
  valid: ['n = s + day - c5. s = s && n && color. s &&= n. SUBTRACT 1 FROM n. DIVIDE n BY 2.'],
  unseen: ['n = far + 1. s = |{ far }|.'],
});

bodyCases('mixed_operators', {
  invalid: [
    ['s = n + 1 «&&» s.', /cannot be mixed/],
    ['s = s && «( n + 1 )».', /string template/],
    ['n = n + «substring( val = s len = 1 )».', /CONV i/],
    ['n = «|{ s }|» * 2.', /makes a text/],
    ['s = s «&» c5.', /Write &&/],
  ],
  valid: ["s = |a| & |b| && 'c' & 'd'. n = strlen( s && s ) + CONV i( substring( val = s len = 1 ) )."],
  unseen: ['n = n + zcl_far=>text( ).'],
});

bodyCases('inline_type_unknown', {
  invalid: [
    ['DATA(copy) = «dref->*».', /generic/],
    ['DATA(copy) = «<any>».', /generic/],
    ['DATA(copy) = «<table>».', /generic/],
    ['DATA(part) = c5+1(«n»).', /varies/],
  ],
  valid: ['DATA(copy) = <text>. s = copy. DATA(part) = s+n(1). DATA(fixed) = c5+1(2).'],
  unseen: ['DATA(copy) = far. DATA(part) = far+n(1).'],
});

bodyCases('misplaced_inline_declaration', {
  invalid: [
    ['CREATE DATA «DATA(created)» TYPE i.', /not possible here/],
    ['APPEND 1 TO «DATA(list)».', /not possible here/],
    ['n = «DATA(other)».', /not possible here/],
  ],
  valid: ["SPLIT s AT ',' INTO DATA(a) DATA(b). DESCRIBE FIELD s TYPE DATA(letter)."],
  unseen: ['READ TABLE far INTO DATA(first) INDEX 1.'],
});

bodyCases('not_a_structure', {
  invalid: [
    ['n = s-«length».', /blanks around/],
    ['n = rows-«id».', /Read a row first/],
    ['n = <any>-«id».', /ASSIGN COMPONENT/],
  ],
  valid: ['n = row-id. DATA text TYPE string. text = text-001.'],
  unseen: ['n = far-id.'],
});

bodyCases('not_a_reference', {
  invalid: [
    ['n = «n->*».', /no data reference/],
    ['oref->«run»( ).', /cast it first/],
  ],
  valid: ['n = iref->*.'],
  unseen: ['n = far->*.'],
});

bodyCases('unknown_component', {
  invalid: [
    ['n = row-«idd».', /Did you mean id/],
    ['SORT ints BY «id».', /table_line is the whole row/],
    ['SORT <list> BY «id».', /at run time/],
    ['LOOP AT rows INTO row. AT NEW «other». ENDAT. ENDLOOP.', /no component/],
  ],
  valid: ["SORT ints BY table_line. SORT <list> BY ('ID'). LOOP AT rows INTO row. AT END OF id. ENDAT. ENDLOOP."],
  unseen: ['SORT far BY id.'],
});

bodyCases('table_expression_as_target', {
  invalid: [
    ['DATA grid TYPE ty_grid. APPEND 1 TO «grid[ 1 ]».', /field symbol/],
    ['CONDENSE «rows[ 1 ]-name».', /field symbol/],
  ],
  valid: ['rows[ 1 ]-id += 1. CLEAR rows[ 1 ]. DATA grid TYPE ty_grid. LOOP AT grid[ 1 ] INTO n. ENDLOOP.'],
  unseen: ['far[ 1 ]-id = 1.'],
});
