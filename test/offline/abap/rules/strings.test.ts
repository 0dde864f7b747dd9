import { bodyCases } from './bodies.js';

bodyCases('character_operand', {
  invalid: [
    ['CONCATENATE s «n» INTO s.', /string template/],
    ['CONDENSE «n».', /character-like/],
    ["SPLIT s AT ',' INTO s «n».", /character-like/],
    ["FIND 'a' IN «bytes».", /IN BYTE MODE/],
    ['CONCATENATE bytes «s» INTO bytes IN BYTE MODE.', /x or xstring/],
    ["REPLACE 'a' IN s WITH «n + 1».", /character-like/],
  ],
  valid: [
    "CONCATENATE s day INTO s SEPARATED BY space. SHIFT bytes BY 1 PLACES IN BYTE MODE. REPLACE 'a' IN s WITH |{ n }|.",
  ],
  unseen: ['CONCATENATE s far INTO far.'],
});

bodyCases('character_rows', {
  invalid: [
    ['CONCATENATE LINES OF «ints» INTO s.', /The rows of "ints" \(i\)/],
    ["SPLIT s AT ',' INTO TABLE «ints».", /character-like/],
    ["SPLIT s AT ',' INTO TABLE «s».", /not an internal table/],
    [
      "DATA set TYPE SORTED TABLE OF string WITH UNIQUE KEY table_line. SPLIT s AT ',' INTO TABLE «set».",
      /standard table/,
    ],
    ["FIND 'a' IN TABLE «rows».", /character-like/],
  ],
  valid: ["SPLIT s AT ',' INTO TABLE words. CONCATENATE LINES OF words INTO s. REPLACE 'a' IN TABLE words WITH 'b'."],
  unseen: ["SPLIT s AT ',' INTO TABLE far."],
});

bodyCases('write_operand', {
  invalid: [
    ['WRITE n TO «s».', /fixed length/],
    ['WRITE «rows» TO c5.', /cannot format/],
  ],
  valid: ['WRITE n TO c5 LEFT-JUSTIFIED.'],
  unseen: ['WRITE far TO far.'],
});
