// The files of each type, as abapGit's `deserialize` reads them.

export interface Format {
  noun: string;
  /** What follows `name.type.` in the names of its sources. The first is needed. */
  sources?: string[];
  /** Further files, of which abapGit knows more than the name. */
  further?: RegExp;
  /** The path to the field that states the object's name. */
  name?: string;
  /** Where the check of its source does not tell. */
  longestName?: number;
  /**
   * The nodes below asx:values, and the fields of each node by its path, in which * is any row of a list.
   * `!A` is needed. Without `+A`, the import goes through and the row is of no use. `A:30` has a length, `A:n` holds digits,
   * `A:iso` a language of two letters, `A:type` a built-in type, and `A=X|Y` one of these values. A list that ends in … is not complete.
   */
  nodes: Record<string, string>;
  /** The least that imports, with {name}, {text}, {language} as E and {iso} as EN. Messages quote from it. */
  minimal?: string;
}

const LANGUAGE_VERSION = 'ABAP_LANGUAGE_VERSION';
const STAMP = 'AS4USER AS4DATE AS4TIME AS4LOCAL AS4VERS ACTFLAG';
const TYPING = 'DATATYPE:type LENG:n DECIMALS:n';
const OO = `!CLSNAME VERSION LANGU:1 DESCRIPT:60 UUID CATEGORY:n EXPOSURE=0|1|2 STATE:n RELEASE:n AUTHOR CREATEDON CHANGEDBY
  CHANGEDON CHGDANYBY CHGDANYON CLSEMBED REMOTE UNICODE:1 R3RELEASE CLSPROXY ${LANGUAGE_VERSION}`;
const DESCRIPTIONS = 'LINES DESCRIPTIONS DESCRIPTIONS_SUB';
const TEXT_POOL = { 'TPOOL/*': '!ID:1 KEY:8 ENTRY:255 LENGTH:n SPLIT' };
const PROGRAM = `!NAME STATE SQLX EDTX VARCL DBAPL DBNA CLAS TYPE OCCURS !SUBC=1|I|M|S|F|K|J|T|X APPL SECU CNAM CDAT UNAM UDAT
  VERN LEVL RSTAT RMAND RLOAD:1 FIXPT:1 SSET SDATE STIME IDATE ITIME LDBNAME UCCHECK:1`;
const VIEW_TABLES = '!TABNAME …';
const VIEW_FIELDS = '!TABNAME !FIELDNAME …';

export const FORMATS: Record<string, Format> = {
  BDEF: {
    noun: 'behavior definition',
    sources: ['asbdef'],
    name: 'BDEF/NAME',
    nodes: { '': '!BDEF', BDEF: '!NAME !DESCRIPTION:60 LANGUAGE:2 MASTER_LANGUAGE:2 …' },
    minimal:
      '<BDEF><NAME>{name}</NAME><TYPE>BDEF/BDO</TYPE><DESCRIPTION>{text}</DESCRIPTION><LANGUAGE>{iso}</LANGUAGE><MASTER_LANGUAGE>{iso}</MASTER_LANGUAGE></BDEF>',
  },
  CLAS: {
    noun: 'class',
    sources: ['abap', 'locals_def.abap', 'locals_imp.abap', 'macros.abap', 'testclasses.abap'],
    name: 'VSEOCLASS/CLSNAME',
    nodes: {
      '': `!VSEOCLASS TPOOL ATTRIBUTES ${DESCRIPTIONS} DESCRIPTIONS_CLASS SOTR SOTR_USE SOTS SOTS_USE`,
      VSEOCLASS: `${OO} CLSABSTRCT CLSFINAL CLSCCINCL:1 FIXPT:1 VARCL RSTAT CLSBCTRANS CLSBCCAT CLSADDON MSG_ID:20
        CLSSHAREDMEMORY WITH_UNIT_TESTS:1 DURATION_TYPE RISK_LEVEL WITHIN_PACKAGE CLSDEFINT:30`,
      ...TEXT_POOL,
    },
    minimal:
      '<VSEOCLASS><CLSNAME>{name}</CLSNAME><LANGU>{language}</LANGU><DESCRIPT>{text}</DESCRIPT><STATE>1</STATE><CLSCCINCL>X</CLSCCINCL><FIXPT>X</FIXPT><UNICODE>X</UNICODE></VSEOCLASS>',
  },
  DCLS: {
    noun: 'access control',
    sources: ['asdcls'],
    name: 'DCLS/DCLNAME',
    nodes: { '': '!DCLS', DCLS: '!DCLNAME DDTEXT:60 SHORT_TEXT:60 …' },
    minimal:
      '<DCLS><DCLNAME>{name}</DCLNAME><DCLLANGUAGE>{language}</DCLLANGUAGE><DDTEXT>{text}</DDTEXT><DCL_TYPE>ROLE</DCL_TYPE><MASTERLANG>{language}</MASTERLANG><LANGUAGE>{language}</LANGUAGE><SHORT_TEXT>{text}</SHORT_TEXT></DCLS>',
  },
  DDLS: {
    noun: 'data definition',
    sources: ['asddls', 'baseinfo'],
    name: 'DDLS/DDLNAME',
    nodes: {
      '': '!DDLS',
      DDLS: `!DDLNAME DDLANGUAGE:1 !DDTEXT:60 SOURCE_TYPE:1 SOURCE_ORIGIN SOURCE PARENTNAME CHGFLAG ${STAMP} ${LANGUAGE_VERSION} ABAP_LANGU_VERSION`,
    },
    minimal: '<DDLS><DDLNAME>{name}</DDLNAME><DDLANGUAGE>{language}</DDLANGUAGE><DDTEXT>{text}</DDTEXT></DDLS>',
  },
  DDLX: {
    noun: 'metadata extension',
    sources: ['asddlxs'],
    name: 'DDLX/METADATA/NAME',
    nodes: { '': '!DDLX', DDLX: '!METADATA CONTENT', 'DDLX/METADATA': '!NAME DESCRIPTION:60 MASTER_LANGUAGE:2 …' },
    minimal:
      '<DDLX><METADATA><NAME>{name}</NAME><DESCRIPTION>{text}</DESCRIPTION><MASTER_LANGUAGE>{iso}</MASTER_LANGUAGE></METADATA></DDLX>',
  },
  DEVC: {
    noun: 'package',
    nodes: { '': '!DEVC PERMISSION', DEVC: 'CTEXT:60 …' },
    minimal: '<DEVC><CTEXT>{text}</CTEXT></DEVC>',
  },
  DOMA: {
    noun: 'domain',
    name: 'DD01V/DOMNAME',
    nodes: {
      '': '!DD01V DD07V_TAB DD01_TEXTS DD07_TEXTS DD01L_EXTRA',
      DD01V: `!DOMNAME DDLANGUAGE:1 ${TYPING} OUTPUTLEN:n LOWERCASE:1 SIGNFLAG:1 LANGFLAG VALEXI:1 ENTITYTAB CONVEXIT:5 DDTEXT:60
        MASK MASKLEN APPLCLASS AUTHCLASS DOMMASTER RESERVEDOM APPENDNAME APPEXIST PROXYTYPE OUTPUTSTYLE AMPMFORMAT ${STAMP} ${LANGUAGE_VERSION}`,
      'DD07V_TAB/*': 'DOMNAME VALPOS:n DDLANGUAGE:1 DOMVALUE_L:10 DOMVALUE_H:10 DDTEXT:60 DOMVAL_LD DOMVAL_HD APPVAL',
    },
  },
  DTEL: {
    noun: 'data element',
    name: 'DD04V/ROLLNAME',
    nodes: {
      '': '!DD04V DD04_TEXTS DD04L_EXTRA',
      DD04V: `!ROLLNAME DDLANGUAGE:1 DOMNAME HEADLEN:n SCRLEN1:n SCRLEN2:n SCRLEN3:n !DDTEXT:60 REPTEXT:55 SCRTEXT_S:10
        SCRTEXT_M:20 SCRTEXT_L:40 ${TYPING} OUTPUTLEN:n REFKIND=D|R|T REFTYPE:1 ROUTPUTLEN MEMORYID LOGFLAG APPLCLASS AUTHCLASS
        DTELMASTER RESERVEDTE DTELGLOBAL SHLPNAME SHLPFIELD DEFFDNAME LOWERCASE SIGNFLAG CONVEXIT VALEXI ENTITYTAB PROXYTYPE
        LTRFLDDIS BIDICTRLC NOHISTORY OUTPUTSTYLE AMPMFORMAT ${STAMP} ${LANGUAGE_VERSION}`,
    },
  },
  ENHO: { noun: 'enhancement', further: /abap$/, longestName: 30, nodes: { '': '!TOOL …' } },
  ENQU: {
    noun: 'lock object',
    name: 'DD25V/VIEWNAME',
    nodes: {
      '': '!DD25V !DD26E_TABLE DD27P_TABLE DD25L_EXTRA',
      DD25V: '!VIEWNAME !AGGTYPE=E !ROOTTAB DDLANGUAGE:1 DDTEXT:60 …',
      'DD26E_TABLE/*': VIEW_TABLES,
      'DD27P_TABLE/*': VIEW_FIELDS,
    },
  },
  FUGR: {
    noun: 'function group',
    further: /\.(abap|xml)$/,
    longestName: 26,
    nodes: {
      '': 'AREAT:40 !INCLUDES FUNCTIONS DYNPROS CUA VARIS',
      'FUNCTIONS/*': `!FUNCNAME:30 GLOBAL_FLAG REMOTE_CALL:1 UPDATE_TASK SHORT_TEXT:74 REMOTE_BASXML IMPORT CHANGING EXPORT
        TABLES EXCEPTION DOCUMENTATION EXCEPTION_CLASSES RFCSCOPE RFCVERS`,
    },
  },
  INTF: {
    noun: 'interface',
    sources: ['abap'],
    name: 'VSEOINTERF/CLSNAME',
    nodes: {
      '': `!VSEOINTERF ${DESCRIPTIONS} DESCRIPTIONS_INTERFACE`,
      VSEOINTERF: `${OO} CLSADDON CLSBCTRANS CLSBCCAT`,
    },
    minimal:
      '<VSEOINTERF><CLSNAME>{name}</CLSNAME><LANGU>{language}</LANGU><DESCRIPT>{text}</DESCRIPT><EXPOSURE>2</EXPOSURE><STATE>1</STATE><UNICODE>X</UNICODE></VSEOINTERF>',
  },
  MSAG: {
    noun: 'message class',
    name: 'T100A/ARBGB',
    longestName: 20,
    nodes: {
      '': '!T100A T100 T100T T100_TEXTS',
      T100A: `!ARBGB MASTERLANG:1 STEXT:60 RESPUSER LASTUSER LDATE LTIME APPLCLASS ${LANGUAGE_VERSION}`,
      'T100/*': '+SPRSL:1 +ARBGB +MSGNR:3 TEXT:73',
    },
    minimal: '<T100A><ARBGB>{name}</ARBGB><MASTERLANG>{language}</MASTERLANG><STEXT>{text}</STEXT></T100A>',
  },
  PROG: {
    noun: 'program',
    sources: ['abap'],
    further: /^screen_\d+\.abap$/,
    name: 'PROGDIR/NAME',
    longestName: 40,
    nodes: { '': '!PROGDIR TPOOL DYNPROS CUA VARIS', PROGDIR: PROGRAM, ...TEXT_POOL },
    minimal: '<PROGDIR><NAME>{name}</NAME><SUBC>1</SUBC><FIXPT>X</FIXPT><UCCHECK>X</UCCHECK></PROGDIR>',
  },
  SHLP: {
    noun: 'search help',
    name: 'DD30V/SHLPNAME',
    nodes: {
      '': '!DD30V DD31V_TABLE DD32P_TABLE DD33V_TABLE',
      DD30V: '!SHLPNAME DDLANGUAGE:1 DDTEXT:60 ISSIMPLE:1 DIALOGTYPE=A|C|D …',
      'DD32P_TABLE/*': '!FIELDNAME …',
    },
  },
  SRVB: {
    noun: 'service binding',
    name: 'SRVB/METADATA/NAME',
    nodes: { '': '!SRVB', SRVB: '!METADATA !CONTENT …', 'SRVB/METADATA': '!NAME DESCRIPTION:60 …' },
  },
  SRVD: {
    noun: 'service definition',
    sources: ['srvdsrv', 'assrvd'],
    name: 'SRVD/NAME',
    nodes: { '': '!SRVD', SRVD: '!NAME !DESCRIPTION:60 !LANGUAGE:iso !MASTER_LANGUAGE:iso !SRVD_SOURCE_TYPE:1 …' },
    minimal:
      '<SRVD><NAME>{name}</NAME><TYPE>SRVD/SRV</TYPE><DESCRIPTION>{text}</DESCRIPTION><LANGUAGE>{iso}</LANGUAGE><MASTER_LANGUAGE>{iso}</MASTER_LANGUAGE><SRVD_SOURCE_TYPE>S</SRVD_SOURCE_TYPE></SRVD>',
  },
  TABL: {
    noun: 'table',
    name: 'DD02V/TABNAME',
    nodes: {
      '': `!DD02V DD09L DD03P_TABLE DD05M_TABLE DD08V_TABLE DD12V DD17V DD35V_TALE DD36M DD02_TEXTS DD12_TEXTS TABL_EXTRAS
        SEGMENT_DEFINITION`,
      DD02V:
        '!TABNAME DDLANGUAGE:1 !TABCLASS=TRANSP|INTTAB|APPEND|POOL|CLUSTER|VIEW CLIDEP:1 DDTEXT:60 CONTFLAG=A|C|L|G|E|S|W EXCLASS=0|1|2|3|4 …',
      DD09L: '!TABKAT:n !TABART:5 BUFALLOW=N|A|X PUFFERUNG=P|G|X …',
      'DD03P_TABLE/*': `!FIELDNAME KEYFLAG:1 NOTNULL:1 ROLLNAME COMPTYPE=E|S|L|R|N ${TYPING} INTLEN:n POSITION:n DDTEXT:60 …`,
    },
  },
  TTYP: {
    noun: 'table type',
    name: 'DD40V/TYPENAME',
    nodes: {
      '': '!DD40V DD42V DD43V DD40L_EXTRA',
      DD40V: `!TYPENAME DDLANGUAGE:1 ROWKIND=E|S|L|R|D ${TYPING} ACCESSMODE=T|S|H|I|A KEYDEF=D|T|K|G|N KEYKIND=U|N|G DDTEXT:60 …`,
    },
  },
  VIEW: {
    noun: 'view',
    name: 'DD25V/VIEWNAME',
    nodes: {
      '': '!DD25V DD09L !DD26V_TABLE DD27P_TABLE DD28J_TABLE DD28V_TABLE DD25_TEXTS TABL_EXTRAS',
      DD25V: '!VIEWNAME DDLANGUAGE:1 DDTEXT:60 !VIEWCLASS:1 …',
      'DD26V_TABLE/*': VIEW_TABLES,
      'DD27P_TABLE/*': VIEW_FIELDS,
    },
  },
  XSLT: {
    noun: 'transformation',
    sources: ['source.xml'],
    name: 'ATTRIBUTES/XSLTDESC',
    longestName: 40,
    nodes: { '': '!ATTRIBUTES EXTRA', ATTRIBUTES: '!XSLTDESC LANGU:1 DESCRIPT:60 …' },
    minimal: '<ATTRIBUTES><XSLTDESC>{name}</XSLTDESC><LANGU>{language}</LANGU><DESCRIPT>{text}</DESCRIPT></ATTRIBUTES>',
  },
};
