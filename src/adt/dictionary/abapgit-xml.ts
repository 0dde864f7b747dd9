// ADT's documents of data elements, domains and table types, written as abapGit stores them.
import { attribute, child, childText, descendants, escapeXml, type XmlElement } from '../../common/xml.js';

interface Values {
  [name: string]: string | undefined | Values | Values[];
}

const ACCESS_MODES: Values = { standard: 'T', sorted: 'S', hashed: 'H', index: 'I' };
const KEY_DEFINITIONS: Values = { standard: 'D', rowType: 'T', keyComponents: 'K', empty: 'N' };
const KEY_KINDS: Values = { unique: 'U', nonUnique: 'N' };
const GENERIC_REFERENCES: Values = { ANY: 'A', DATA: 'D', OBJECT: 'O' };

function linesOf(values: Values, indent: string): string[] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (!value) return [];
    if (typeof value === 'string') return `${indent}<${name}>${escapeXml(value)}</${name}>`;
    const inner = (Array.isArray(value) ? value.map((row) => ({ [name]: row })) : [value]).flatMap((row) =>
      linesOf(row, `${indent} `),
    );
    return inner.length > 0 ? [`${indent}<${name}>`, ...inner, `${indent}</${name}>`] : [];
  });
}

function abapGitFile(type: string, values: Values): string {
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<abapGit version="v1.0.0" serializer="LCL_OBJECT_${type}" serializer_version="v1.0.0">`,
    ' <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0">',
    ...linesOf({ 'asx:values': values }, '  '),
    ' </asx:abap>',
    '</abapGit>\n',
  ].join('\n');
}

function builtIn(element: XmlElement, type: string, length: string, decimals: string): Values {
  const number = (name: string): string | undefined =>
    Number(childText(element, name)) ? childText(element, name) : undefined;
  return { DATATYPE: childText(element, type), LENG: number(length), DECIMALS: number(decimals) };
}

/** Undefined for a type that is no reference. ADT does not tell a structure from a data element, nor a class from an interface. */
function referenceType(element: XmlElement): Values[string] {
  const kind = childText(element, 'typeKind');
  if (!kind.startsWith('refTo')) return undefined;
  const generic = GENERIC_REFERENCES[childText(element, 'typeName').toUpperCase()];
  return generic ?? (kind.includes('Predefined') ? 'B' : kind.includes('Dictionary') ? 'E' : 'C');
}

/** The built-in type comes resolved, so the domain is not needed. */
export function dataElementFile(name: string, document: XmlElement): string | undefined {
  const element = child(document, 'dataElement');
  if (!element) return undefined;
  const type = builtIn(element, 'dataType', 'dataTypeLength', 'dataTypeDecimals');
  const REFTYPE = referenceType(element);
  if (!REFTYPE) return type.DATATYPE ? abapGitFile('DTEL', { DD04V: { ROLLNAME: name, ...type } }) : undefined;
  const DOMNAME = childText(element, 'typeName') || type.DATATYPE;
  return abapGitFile('DTEL', { DD04V: { ROLLNAME: name, DOMNAME, ...type, DATATYPE: 'REF', REFKIND: 'R', REFTYPE } });
}

export function domainFile(name: string, document: XmlElement): string | undefined {
  const [format] = descendants(document, 'typeInformation');
  return (
    format && abapGitFile('DOMA', { DD01V: { DOMNAME: name, ...builtIn(format, 'datatype', 'length', 'decimals') } })
  );
}

function rowOf(row: XmlElement): Values {
  const kind = childText(row, 'typeKind');
  const name = childText(row, 'typeName');
  const type = builtIn(child(row, 'builtInType') ?? row, 'dataType', 'length', 'decimals');
  const REFTYPE = referenceType(row);
  if (REFTYPE) return { ROWTYPE: name || type.DATATYPE, ROWKIND: 'R', ...type, DATATYPE: 'REF', REFTYPE };
  if (kind.startsWith('range')) {
    const structure = { ROWTYPE: childText(row, 'rangeType'), ROWKIND: 'S', DATATYPE: 'STRU' };
    return {
      ...structure,
      TTYPKIND: 'R',
      RANGE_CTYP: name,
      CTDATATYPE: type.DATATYPE,
      CTLENG: type.LENG,
      CTDECIMALS: type.DECIMALS,
    };
  }
  if (kind !== 'dictionaryType') return type;
  return {
    ROWTYPE: name,
    ROWKIND: type.DATATYPE === 'TTYP' ? 'L' : (type.DATATYPE || 'STRU') === 'STRU' ? 'S' : 'E',
    ...type,
  };
}

export function tableTypeFile(TYPENAME: string, document: XmlElement): string | undefined {
  const row = child(document, 'rowType');
  const primary = child(document, 'primaryKey');
  if (!row || !primary) return undefined;
  const secondary = descendants(document, 'secondaryKey');
  return abapGitFile('TTYP', {
    DD40V: {
      TYPENAME,
      ...rowOf(row),
      ACCESSMODE: ACCESS_MODES[childText(document, 'accessType')] ?? 'A',
      KEYDEF: KEY_DEFINITIONS[childText(primary, 'definition')] ?? 'G',
      KEYKIND: KEY_KINDS[childText(primary, 'kind')] ?? 'G',
      ALIAS: childText(primary, 'alias'),
    },
    DD42V: [primary, ...secondary].flatMap((key) =>
      descendants(key, 'component').map((component, index) => ({
        TYPENAME,
        SECKEYNAME: attribute(key, 'identifier'),
        KEYFDPOS: `${index + 1}`.padStart(4, '0'),
        KEYFIELD: attribute(component, 'name'),
      })),
    ),
    DD43V: secondary.map((key) => ({
      TYPENAME,
      SECKEYNAME: attribute(key, 'identifier'),
      SECKEYUNIQUE: attribute(key, 'access').startsWith('unique') ? 'X' : undefined,
      ACCESSMODE: attribute(key, 'access').endsWith('Hashed') ? 'H' : 'S',
      KIND: KEY_DEFINITIONS[attribute(key, 'definition')],
    })),
  });
}
