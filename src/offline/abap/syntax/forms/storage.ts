import type { Notation } from './form.js';

const CLUSTER_NAMES = 'Add ID behind MEMORY, and name each part of the cluster: name = value.';
const CLUSTER_NEEDS_ID = 'area needs key: A cluster in a table needs ID.';

export const STORAGE_FORMS = {
  OpenDataset: {
    syntax: `@standard OPEN DATASET file:data/text << ( FOR INPUT | FOR OUTPUT | FOR APPENDING | FOR UPDATE )
      | ( IN TEXT MODE | IN BINARY MODE | IN LEGACY TEXT MODE | IN LEGACY BINARY MODE )
      | ENCODING ( DEFAULT | UTF-8 | NON-UNICODE ) | ( SKIPPING BYTE-ORDER MARK | WITH BYTE-ORDER MARK ) | WITH ( NATIVE | SMART | UNIX | WINDOWS ) LINEFEED
      | ( BIG | LITTLE ) ENDIAN | CODE PAGE page:data/text | AT POSITION position:data/single | TYPE attributes:data/text | FILTER command:data/text
      | MESSAGE result:target=string/text | IGNORING CONVERSION ERRORS | REPLACEMENT CHARACTER character:data/text >>`,
    restrictions: [
      'needs FOR INPUT | FOR OUTPUT | FOR APPENDING | FOR UPDATE',
      'needs IN TEXT MODE | IN BINARY MODE | IN LEGACY TEXT MODE | IN LEGACY BINARY MODE',
      'IN TEXT MODE needs ENCODING',
      'ENCODING needs IN TEXT MODE',
      'SKIPPING BYTE-ORDER MARK | WITH BYTE-ORDER MARK needs UTF-8',
      'WITH BYTE-ORDER MARK needs FOR OUTPUT',
      'SKIPPING BYTE-ORDER MARK needs FOR INPUT | FOR UPDATE',
      'ENDIAN | CODE PAGE needs IN LEGACY TEXT MODE | IN LEGACY BINARY MODE',
      'LINEFEED needs IN TEXT MODE | IN LEGACY TEXT MODE',
      'LINEFEED demands attributes/noLineEnd',
      'AT POSITION excludes FILTER | SKIPPING BYTE-ORDER MARK | WITH BYTE-ORDER MARK',
      'FILTER excludes FOR UPDATE',
      'IN BINARY MODE excludes IGNORING CONVERSION ERRORS | REPLACEMENT CHARACTER',
    ],
  },
  Transfer: '@standard TRANSFER value:data/record TO file:data/text << LENGTH length:data/single | NO END OF LINE >>',
  ReadDataset: `@standard READ DATASET file:data/text INTO result:target/record
    << MAXIMUM LENGTH most:data/single | [ ACTUAL ] LENGTH length:target=i/single >>`,
  GetDataset:
    '@standard GET DATASET file:data/text << POSITION result:target=unknown/single | ATTRIBUTES result:target=unknown/structure >>',
  SetDataset: {
    syntax:
      '@standard SET DATASET file:data/text << POSITION ( END OF FILE | position:data/single ) | ATTRIBUTES attributes:data/structure >>',
    restrictions: ['needs POSITION | ATTRIBUTES'],
  },
  TruncateDataset: '@standard TRUNCATE DATASET file:data/text AT ( CURRENT POSITION | POSITION position:data/single )',
  CloseDataset: '@standard ( CLOSE | DELETE ) DATASET file:data/text',
  Export: {
    syntax: `EXPORT ( names:dynamic/indexTable/texts | { id:word ( = | FROM ) value:data/storable | @obsolete value:data/storable/wholeName } )
      TO ( DATA BUFFER buffer:target=xstring/xstring | INTERNAL TABLE buffer:target/clusterRows | MEMORY ( ID key:data/field | @standard @obsolete )
      | $cluster << FROM row:data/noTable | $$clusterKey | @standard USING form:word >> ) << COMPRESSION ( ON | OFF ) | @standard CODE PAGE HINT page:data >>`,
    restrictions: [CLUSTER_NEEDS_ID, 'warn USING excludes row', 'in classes names demands names/structures'],
    instead: CLUSTER_NAMES,
  },
  ImportDirectory: {
    syntax:
      '@standard IMPORT DIRECTORY INTO result:target/indexTable/structures FROM DATABASE area:area << TO row:target/noTable | $$clusterKey >>',
    restrictions: [CLUSTER_NEEDS_ID],
  },
  Import: {
    syntax: `IMPORT ( names:dynamic/texts | { id:word ( = | TO | INTO ) result:target/storable | @obsolete result:target/storable/wholeName } )
      FROM ( DATA BUFFER buffer:data/xstring | INTERNAL TABLE buffer:data/clusterRows | MEMORY ( ID key:data/field | @standard @obsolete ) | @standard LOGFILE ID key:data
      | $cluster << TO row:target/noTable | $$clusterKey | @standard @obsolete MAJOR-ID key:data [ MINOR-ID key:data ] | @standard USING form:word >> )
      << ACCEPTING PADDING | ACCEPTING TRUNCATION | IGNORING STRUCTURE BOUNDARIES | IGNORING CONVERSION ERRORS | REPLACEMENT CHARACTER character:data/text
      | IN CHAR-TO-HEX MODE | CODE PAGE INTO result:target=unknown/text | ENDIAN INTO result:target=unknown/text >>`,
    restrictions: [
      CLUSTER_NEEDS_ID,
      'warn USING excludes row',
      'in classes names demands names/structures',
      'IGNORING STRUCTURE BOUNDARIES excludes ACCEPTING PADDING | ACCEPTING TRUNCATION',
      'IN CHAR-TO-HEX MODE excludes ACCEPTING PADDING | ACCEPTING TRUNCATION | IGNORING STRUCTURE BOUNDARIES | IGNORING CONVERSION ERRORS',
      'MEMORY | SHARED MEMORY | SHARED BUFFER excludes IGNORING CONVERSION ERRORS | IN CHAR-TO-HEX MODE | CODE PAGE INTO | ENDIAN INTO',
      'REPLACEMENT CHARACTER needs IGNORING CONVERSION ERRORS',
    ],
    instead: CLUSTER_NAMES,
  },
  DeleteCluster: {
    syntax: '@standard DELETE FROM ( MEMORY ID key:data/field | $cluster << $$clusterKey >> )',
    restrictions: [CLUSTER_NEEDS_ID],
  },
  SetParameter: '@standard SET PARAMETER ID id:data/field/<=20? FIELD value:data/field',
  GetParameter: '@standard GET PARAMETER ID id:data/field/<=20? FIELD result:target=unknown/field',
} satisfies Record<string, Notation>;
