// Where the name of a table with a header line stands for that line, and where a table has none.
import { checkProgram, twins } from './twins.js';

const GIVEN = `TYPES: BEGIN OF row, id TYPE i, END OF row, rows TYPE STANDARD TABLE OF row WITH DEFAULT KEY,
  BEGIN OF holder, all TYPE rows, END OF holder.
DATA: headed TYPE rows WITH HEADER LINE, plain TYPE rows, texts TYPE string_table, s TYPE string, n TYPE i.
FIELD-SYMBOLS <rows> TYPE rows.
CLASS printer DEFINITION. PUBLIC SECTION. CLASS-METHODS print IMPORTING all TYPE ANY TABLE. ENDCLASS.
CLASS printer IMPLEMENTATION. METHOD print. ENDMETHOD. ENDCLASS.
START-OF-SELECTION.`;

twins((text) => checkProgram(`${GIVEN} ${text}`), {
  type_mismatch: [
    ['plain = headed«¦[]».', /cannot be converted/],
    ['headed«¦[]» = plain.', /cannot be converted/],
    ['APPEND headed«¦-id» TO texts.', /cannot be converted/],
    ['LOOP AT «texts¦plain» INTO headed. ENDLOOP.', /cannot be converted/],
    ['READ TABLE texts INTO s WITH KEY table_line = headed«¦-id».', /cannot be converted/],
    ['ASSIGN headed«¦[]» TO <rows>.', /not compatible/],
    ['DATA(made) = VALUE holder( all = headed«¦[]» ).', /cannot be converted/],
  ],
  not_comparable: [['ASSERT plain = headed«¦[]».', /cannot be compared/]],
  not_a_table: [['DATA(copy) = headed«¦[]». SORT copy BY id.', /not an internal table/]],
  corresponding_operands: [['MOVE-CORRESPONDING headed«¦[]» TO plain.', /is a structure/]],
  parameter_type: [
    ['printer=>print( headed«¦[]» ).', /not compatible/],
    ['PERFORM f USING headed«¦-id» headed. FORM f USING id TYPE i all TYPE rows. ENDFORM.', /"id"/],
  ],
  missing_row_target: [['FORM f «USING¦TABLES» all TYPE rows. LOOP AT all. ENDLOOP. ENDFORM.', /no header line/]],
  not_a_structure: [['FORM f TABLES all «¦TYPE rows». n = all-id. ENDFORM.', /no structure/]],
});
