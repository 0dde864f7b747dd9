import { aClass } from '../../harness.js';
import { ruleCases } from './cases.js';

const V = 'DATA: i TYPE i, s TYPE string, t TYPE STANDARD TABLE OF string WITH DEFAULT KEY.\n';
const UNSEEN = ['DATA a TYPE zunseen. a = a-b + 1.'];
const UNSEEN_MACRO = [{ program: 'INCLUDE zunseen.\nIF 1 = 1.\nclose_it.\nENDLOOP.' }];
const inRelease = (release, body) => ({ body: V + body, settings: { language: { release: Number(release) } } });
const inCloud = (body) => ({ body: V + body, settings: { language: { isCloud: true } } });

/** For faults in the text itself, which nothing unseen can excuse. */
function textCases(rule, invalid, valid) {
  ruleCases(rule, {
    invalid: invalid.map(([body, message]) => [V + body, message]),
    valid: valid.map((body) => V + body),
    unseen: UNSEEN,
  });
}

textCases('syntax', [['SORT t «ON» i.', /Expected .*BY/]], ['SORT t.']);
textCases('mixed_operators', [['s = s && «lines( t )».', /gives a number/]], ['s = s && i && to_upper( s ).']);
textCases('foreign_comment', [['«//» a\ni = 1.', /begins with "/]], ['* a\ni = 1\n  * 2. " // b']);
textCases('foreign_operator', [['i«++».', /a = a \+ 1/]], ["i = 1 - -1. i = +'1.5'."]);
textCases('lookalike_character', [['i =«\u00a0»1.', /U\+00A0/]], ["s = '\u00a0'."]);
textCases('missing_argument', [['i = EXACT #( «)».', /needs an operand/]], ['i = EXACT #( s ).']);
textCases('missing_comma', [['CLEAR: «i»\n  s.', /comma is missing/]], ['CLEAR: i,\n  s.']);
textCases('stray_comma', [['CLEAR i«,» s.', /colon after CLEAR/]], ['CLEAR:i,s.']);
textCases('stray_blank', [['i = CONV # «(» s ).', /No blank/]], ['i = CONV i( s ).']);
textCases('missing_comparison', [['ASSERT «i».', /no condition/]], ['ASSERT contains( val = s sub = s ).']);
textCases('offset_expression', [['s = s+«(»i + 1)(1).', /one number or variable/]], ['s = s+i(1).']);
textCases('anonymous_type', [['s = CONV c «LENGTH» 2( i ).', /TYPES/]], ['s = CONV string( i ).']);
textCases('template_text', [['s = |«\\d»|.', /no escape/]], ['s = |\\\\d\\{\\n|.']);
textCases('unclosed_literal', [["s = «'a.»", /not closed/]], ["s = 'a''.'."]);
textCases('unquoted_decimals', [['i = «1.5».', /'1\.5'/]], ["i = '1.5'.i = 1."]);
textCases('literal_too_long', [[`s = «'${'a'.repeat(256)}'».`, /255/]], [`s = '${"''".repeat(255)}'.`]);
textCases('nesting_too_deep', [[`i = ${'- '.repeat(501)}«1».`, /too deeply/]], [`i = ${'- '.repeat(400)}1.`]);
textCases(
  'missing_period',
  [
    ['CLEAR «i»\nCLEAR s.', /period is missing/],
    ['SPLIT s AT s INTO s «s»\nRETURN.', /period is missing/],
  ],
  ['DATA return TYPE string. SPLIT s AT s INTO s\nreturn.'],
);

ruleCases('missing_blank', {
  invalid: [
    [`${V}i«=»1.`, /on each side/],
    [`${V}CONCATENATE 'a'«s» INTO s.`, /between "'a'" and "s"/],
    [`${V}i = «(»1 ).`, /followed by a blank/],
  ],
  warned: [
    [{ program: `${V}CONCATENATE 'a'«s» INTO s.` }, /blank/],
    [{ program: "DATA c(9).\nc+1(2)«=» 'a'." }, /blank/],
  ],
  valid: [`${V}i = strlen( 'a').`, { program: "WRITE:/'a'(001)." }],
  unseen: UNSEEN,
});

ruleCases('later_release', {
  invalid: [
    [inRelease(700, 'IF «i + 1» = 2. ENDIF.'), /needs 7\.02/],
    [inRelease(702, '«DATA(n)» = 1.'), /not available in ABAP 7\.02; it needs 7\.40 SP02/],
    [inRelease(702, "CALL FUNCTION 'A' EXPORTING a = «strlen( s )»."), /CALL FUNCTION .* needs 7\.40 SP02/],
    [inRelease(702, 'APPEND «s && s» TO t.'), /needs 7\.40 SP02/],
    [inRelease(702, 's = |{ s «ALPHA» = IN }|.'), /needs 7\.40 SP02/],
    [inRelease(702, 'zcl_b=>far( )->run( IMPORTING «a» = i ).'), /chain of calls .* needs 7\.31/],
    [inRelease(702, 'zcl_b=>far( )->run( «EXPORTING» a = i ).'), /chain of calls .* needs 7\.31/],
    [inRelease(702, 'cl_abap_unit_assert=>«assert_true»( abap_true ).'), /needs 7\.31/],
    [inRelease(731, 'i = zcl_b=>size( «EXPORTING» a = i ).'), /within an expression .* needs 7\.40 SP02/],
    [inRelease(731, 'CASE «to_lower( s )». ENDCASE.'), /CASE .* needs 7\.40 SP02/],
    [inRelease(731, 'SELECT COUNT(*) FROM «ddddlsrc».'), /needs 7\.40/],
    [inRelease(752, 'DATA options TYPE «apc_connect_options».'), /needs 7\.53/],
    [inRelease(731, 'DATA code TYPE «syst_subrc».'), /needs 7\.40/],
    [inRelease(740.08, 'cl_abap_elemdescr=>«get_int1»( ).'), /needs 7\.50/],
    [inRelease(750, 's = cl_abap_typedescr=>«typekind_enum».'), /needs 7\.51/],
    [inRelease(731, "ASSERT «s && s» BETWEEN 'a' AND 'b'."), /needs 7\.40 SP02/],
    [inRelease(731, "DATA at TYPE timestamp. CONVERT TIME STAMP at TIME ZONE «'UTC'» INTO DATE s."), /time zone/],
    [inRelease(740.08, 'DATA a TYPE REF TO «if_t100_dyn_msg».'), /needs 7\.50/],
    [inRelease(750, 'DATA a TYPE REF TO if_t100_dyn_msg. «MESSAGE» a.'), /without TYPE .* needs 7\.51/],
    [
      inRelease(752, 'DATA a TYPE TABLE OF REF TO object. DELETE a WHERE «table_line IS INSTANCE OF cx_root».'),
      /7\.53/,
    ],
    [inRelease(752, 'DATA a TYPE REF TO «if_web_http_client».'), /needs 7\.55/],
    [inRelease(753, 'DATA at TYPE timestampl. s = |{ at TIMESTAMP = ISO DECIMALS = «2» }|.'), /needs 7\.54/],
    [
      { ...inRelease(750, ''), members: 'METHODS fail RAISING «cx_root».', methods: 'METHOD fail. ENDMETHOD.' },
      /7\.55/,
    ],
    [inRelease(754, "REPLACE REGEX 'a' IN s WITH 'b' «VERBATIM»."), /needs 7\.55/],
    [inRelease(754, 'DATA(a) = cl_abap_regex=>«create_pcre»( s ).'), /needs 7\.55/],
    [inRelease(740.05, 'ASSERT «zcl_b=>is_set( )».'), /needs 7\.40 SP08/],
    [inRelease(740.05, 't = VALUE #( «BASE» t ( s ) ).'), /needs 7\.40 SP08/],
    [inRelease(750, 'i = «zcl_b=>counter( )->*».'), /method call .* needs 7\.56/],
    [inRelease(750, 'RAISE EXCEPTION «NEW zcx_a( )».'), /needs 7\.52/],
    [inRelease(750, 'RAISE «SHORTDUMP» TYPE zcx_a.'), /"SHORTDUMP" .* needs 7\.53/],
    [inRelease(750, 'LOOP AT t INTO s «STEP» 2. ENDLOOP.'), /"STEP" .* needs 7\.57/],
    [inRelease(754, 'i = REDUCE #( INIT n = 0 FOR r IN t NEXT n «+=» 1 ).'), /needs 7\.55/],
  ],
  valid: [
    inRelease(702, 'zcl_b=>run( EXPORTING a = i ). i = zcl_b=>size( exporting = i ). CASE strlen( s ). ENDCASE.'),
    inRelease(731, 'cl_abap_unit_assert=>assert_true( abap_true ).'),
    inRelease(702, 'IF i + 1 = strlen( s && s ). ENDIF.'),
    inRelease(740.02, 'APPEND s && s TO t.'),
  ],
  unseen: [inRelease(702, 'APPEND zcl_b=>text( ) TO t.')],
});

ruleCases('not_in_cloud', {
  invalid: [
    [inCloud('«WRITE» s.'), /This statement is not available in ABAP Cloud/],
    [inCloud('«COMPUTE» i = 1.'), /COMPUTE/],
    [inCloud('«DEFINE» m. END-OF-DEFINITION.'), /DEFINE/],
    [inCloud('«MESSAGE» e001(zz).'), /without INTO/],
    [inCloud('«LOOP» AT SCREEN INTO DATA(element). ENDLOOP.'), /LOOP AT SCREEN/],
    [inCloud("CALL FUNCTION 'A' «IN UPDATE TASK»."), /IN UPDATE TASK/],
    [inCloud("CALL FUNCTION 'A' EXCEPTIONS «failed»."), /without a value/],
    [
      {
        ...inCloud(''),
        source:
          'CLASS zcl_a DEFINITION PUBLIC. PUBLIC SECTION. METHODS m EXPORTING e TYPE i. ENDCLASS. CLASS zcl_a IMPLEMENTATION. METHOD m. CHECK e IS «REQUESTED». ENDMETHOD. ENDCLASS.',
      },
      /IS REQUESTED/,
    ],
  ],
  valid: [inCloud('MESSAGE e001(zz) INTO s. WAIT UP TO 1 SECONDS. ADD 1 TO i.')],
  unseen: [inCloud('DATA badi TYPE REF TO zbadi. GET BADI badi.')],
});

ruleCases('unclosed_block', {
  invalid: [
    ['«IF» 1 = 1.', /ENDIF is missing/],
    [{ program: '«DEFINE» m.' }, /END-OF-DEFINITION/],
  ],
  valid: ['DO. TRY. ENDTRY. ENDDO.'],
  unseen: UNSEEN_MACRO,
});

ruleCases('stray_block_statement', {
  invalid: [
    ['«ENDDO».', /without an open DO/],
    ['«ELSE».', /without an open IF/],
  ],
  valid: [{ program: 'ON CHANGE OF sy-subrc. ELSE. ENDON.' }],
  unseen: UNSEEN_MACRO,
});

ruleCases('misplaced_statement', {
  invalid: [
    [{ members: '«CLEAR» sy-subrc.' }, /only in a method/],
    [{ methods: '«DATA» a TYPE i.' }, /Only methods/],
  ],
  valid: [{ members: 'TYPE-POOLS abap.' }],
  unseen: [{ program: 'INCLUDE zunseen.\nopen_class.\nMETHODS m.' }],
});

ruleCases('global_source', {
  invalid: [
    [{ source: `«TYPES» ty TYPE i.\n${aClass()}` }, /outside the class/],
    [{ source: aClass().replace('zcl_a DEFINITION PUBLIC', '«zcl_a» DEFINITION') }, /addition PUBLIC/],
    [{ source: `${aClass()}INTERFACE «lif». ENDINTERFACE.` }, /cannot also hold LIF/],
  ],
  valid: [{ source: `CLASS lcl DEFINITION DEFERRED.\n${aClass()}` }],
  unseen: UNSEEN,
});
