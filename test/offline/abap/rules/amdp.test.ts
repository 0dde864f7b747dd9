// A case is "declaration ## PROCEDURE or FUNCTION ## additions and body" of one method.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { errorsIn, twinCases } from '../sql/warehouse.js';

function partsOf(text) {
  const [declaration, kind, rest] = text.split(' ## ');
  return {
    members: `INTERFACES if_amdp_marker_hdb. TYPES tt TYPE STANDARD TABLE OF znode WITH EMPTY KEY. ${declaration}`,
    methods: `METHOD m BY DATABASE ${kind} FOR HDB LANGUAGE SQLSCRIPT ${rest}\nENDMETHOD.`,
  };
}

const CASES = {
  amdp_body: [
    ...[
      '\n«"¦--» all of them\nx = SELECT * FROM znode;',
      "x = SELECT «`a`¦'a'» FROM znode;",
      "\nx = SELECT '--' FROM znode; -- «that's¦'that' is» all\n",
      'x = SELECT «sy-datum¦current_date» FROM znode;',
      'IF 1 = 1 THEN x = SELECT * FROM znode; «ENDIF¦END IF»;',
      'SELECT * FROM znode «INTO TABLE x¦»;',
      'x = SELECT * FROM znode «UP TO 1 ROWS¦LIMIT 1»;',
      'x = SELECT * FROM znode ORDER BY id «DESCENDING¦DESC»;',
      'x = SELECT «SINGLE¦TOP 1» * FROM znode;',
      'x = SELECT * FROM znode«¦;»\ny = SELECT * FROM :x;',
      'x = SELECT MAX( id «¦)» FROM znode;',
      'x = SELECT MAX«¦(» id ) FROM znode;',
    ].map((body) => `METHODS m. ## PROCEDURE ## USING znode. ${body}`),
    'METHODS m EXPORTING VALUE(e) TYPE tt. ## PROCEDURE ## USING znode. e = SELECT * FROM znode AS n WHERE n«~¦.»id = 1;',
    'METHODS m IMPORTING VALUE(a) TYPE tt EXPORTING VALUE(e) TYPE tt. ## PROCEDURE ## . e = SELECT * FROM «¦:»a;',
    'METHODS m EXPORTING VALUE(e) TYPE tt. ## PROCEDURE ## USING znode. a = SELECT * FROM znode; e = «¦WITH a AS ( SELECT * FROM :a )» SELECT * FROM a;',
    'METHODS m. ## PROCEDURE ## . «¦DECLARE x INT;»',
    'METHODS m. ## PROCEDURE ## . DECLARE x "$ABAP.«typ¦type»( i )";',
    'METHODS m. ## PROCEDURE ## . DECLARE x "$ABAP.type( «tt¦i» )";',
    'METHODS m. ## PROCEDURE ## . DECLARE x INT«¦;»',
    'METHODS m EXPORTING VALUE(e) TYPE tt. ## PROCEDURE ## USING znode. e = SELECT * FROM znode WHERE id = :«nix¦e»;',
    'METHODS m IMPORTING VALUE(a) TYPE i EXPORTING VALUE(e) TYPE tt. ## PROCEDURE ## USING znode. e = SELECT * FROM znode WHERE id = «@¦:»a;',
  ],
  amdp_method: [
    'METHODS m. ## PROCEDURE ## OPTIONS «DETERMINISTIC¦READ-ONLY». DECLARE x INT;',
    'METHODS m AMDP OPTIONS CDS SESSION CLIENT a IMPORTING VALUE(a) TYPE «i¦mandt». ## PROCEDURE ## . DECLARE x INT;',
    'METHODS m AMDP OPTIONS «¦READ-ONLY» CDS SESSION CLIENT CURRENT RETURNING VALUE(r) TYPE i. ## FUNCTION ## OPTIONS READ-ONLY. r = 1;',
  ],
  amdp_signature: [
    'METHODS m CHANGING VALUE(a) TYPE tt «OPTIONAL¦». ## PROCEDURE ## . DECLARE x INT;',
    "METHODS m IMPORTING VALUE(a) TYPE d DEFAULT «sy-datum¦'20240101'». ## PROCEDURE ## . DECLARE x INT;",
    "METHODS m IMPORTING VALUE(a) TYPE i DEFAULT «'A'¦1». ## PROCEDURE ## . DECLARE x INT;",
    'TYPES l TYPE c LENGTH «5001¦5000». METHODS m IMPORTING VALUE(a) TYPE l. ## PROCEDURE ## . DECLARE x INT;',
    'METHODS m RETURNING VALUE(r) TYPE tt «RAISING cx_amdp_error¦». ## FUNCTION ## OPTIONS READ-ONLY USING znode. RETURN SELECT * FROM znode;',
    'METHODS m IMPORTING VALUE(a) TYPE «tt¦i» RETURNING VALUE(r) TYPE i. ## FUNCTION ## OPTIONS READ-ONLY. r = 1;',
  ],
  amdp_using: [
    'METHODS m. ## PROCEDURE ## . «LOCK TABLE x IN EXCLUSIVE MODE¦DECLARE x INT»;',
    "METHODS m. ## PROCEDURE ## . «SET 'a' = 'b'¦DECLARE x INT»;",
    'METHODS m. ## PROCEDURE ## . «CREATE LOCAL TEMPORARY TABLE #t ( a INT )¦DECLARE x INT»;',
    'METHODS m. ## PROCEDURE ## «¦USING znode». UPDATE znode SET num = 1;',
    'METHODS m. ## PROCEDURE ## USING «za_input¦zi_node». x = SELECT * FROM «za_input¦zi_node»;',
    'METHODS m. ## PROCEDURE ## USING znode. x = SELECT * FROM "«znode¦ZNODE»";',
    'METHODS m AMDP OPTIONS «READ-ONLY¦CDS SESSION CLIENT CURRENT». ## PROCEDURE ## USING znode. DELETE FROM znode;',
    'METHODS m. ## PROCEDURE ## «USING zcl_a=>nix¦». DECLARE x INT;',
    'METHODS m. ## PROCEDURE ## . «CALL "ZOTHER=>RUN"( )¦DECLARE x INT»;',
    'METHODS m AMDP OPTIONS «CLIENT INDEPENDENT¦CDS SESSION CLIENT CURRENT». ## PROCEDURE ## USING znode. DELETE FROM znode;',
  ],
  syntax: ['METHODS m AMDP OPTIONS CDS SESSION CLIENT CURRENT «CLIENT INDEPENDENT¦». ## PROCEDURE ## . DECLARE x INT;'],
};

twinCases(CASES, partsOf);

test('comments, texts, quoted names and the outputs of a CALL are no mistakes of SQLScript', () => {
  for (const body of [
    "-- COMMIT; :gone\n/* FROM zline */ x = SELECT ':gone @x; COMMIT;' FROM dummy;\n* the end",
    'x = SELECT ::CURRENT_LINE_NUMBER FROM "pack::age:one";',
    'CALL other( result => :found ); x = SELECT * FROM :found;',
    'x = WITH zline AS ( SELECT 1 FROM dummy ) SELECT * FROM zline;',
  ])
    assert.deepEqual(errorsIn(partsOf(`METHODS m. ## PROCEDURE ## .\n${body}`)), [], body);
});
