import type { Target } from '../../common/model.js';
import { childText, descendants, type XmlElement } from '../../common/xml.js';
import { lookUp } from '../ddl/references.js';
import { DdlError, readTableSource } from '../ddl/table-source.js';
import { unbalanced, wordsOf } from '../ddl/tokens.js';
import { checked, errorAt } from '../diagnostics/findings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import type { Session } from '../runtime/session.js';
import type { Catalog, Part, SourceObject } from '../workspace/catalog.js';
import { builtInTypeOf, type Field, fieldErrors, type TableDefinition } from './fields.js';
import { checkXml, offsetOf, xmlOf } from './xml-file.js';

const DEPTH = 'Fields, keys and types were checked offline; foreign keys and technical settings were not.';

function xmlFields(root: XmlElement, part: Part): Field[] {
  let from = 0;
  // A row with an ADMINFIELD or a DEPTH repeats a field of an included or nested structure.
  const rows = descendants(root, 'DD03P').filter(
    (row) => !Number(childText(row, 'ADMINFIELD')) && !Number(childText(row, 'DEPTH')),
  );
  return rows.map((row) => {
    const name = childText(row, 'FIELDNAME');
    const offset = offsetOf(part, 'FIELDNAME', `${name}<`, from);
    from = (offset ?? from) + 1;
    const field = { name, offset, key: childText(row, 'KEYFLAG') === 'X' };
    if (name.startsWith('.')) {
      return {
        ...field,
        include: true,
        type: childText(row, 'PRECFIELD'),
        suffix: /^\.INCLU-(?!-AP)(.*)/.exec(name)?.[1],
      };
    }
    if (childText(row, 'DATATYPE') === 'REF') return field;
    const type = childText(row, 'ROLLNAME');
    return type ? { ...field, type } : { ...field, builtIn: builtInTypeOf(row) };
  });
}

function fieldNames(structure: string, catalog: Catalog): string[] {
  const object = catalog.find('TABL', structure);
  const part = object?.sources.size === 0 ? object.xml : undefined;
  const root = part && xmlOf(part);
  return root ? xmlFields(root, part).flatMap(({ name, include }) => (include ? [] : [name])) : [];
}

function checkDefinition(table: TableDefinition, part: Part, session: Session): OfflineReport {
  const types = table.fields.map(({ type = '', typeOffset, offset }) => ({ name: type, offset: typeOffset ?? offset }));
  const { errors, unverified } = lookUp(types, part, session);
  const findings = [...fieldErrors(table, part, (name) => fieldNames(name, session.catalog)), ...errors];
  return checked('semantics', DEPTH, findings, unverified);
}

function checkSource(part: Part, session: Session, { kind, name }: Target): OfflineReport {
  const words = wordsOf(part.text);
  if (words.length === 0) return unchecked('The source holds no definition.');
  const stopped = 'The check stopped at a syntax error.';
  const bracket = unbalanced(part, words);
  if (bracket) return checked('grammar', stopped, [bracket]);
  try {
    const table = readTableSource(words);
    const stated = table.isTable ? 'table' : 'structure';
    if (table.name === name && stated === kind) return checkDefinition(table, part, session);
    throw new DdlError(`The source defines the ${stated} ${table.name}, not the ${kind} ${name}.`, table.offset);
  } catch (error) {
    if (error instanceof DdlError)
      return checked('grammar', stopped, [errorAt(part, error.offset, 'parser_error', error.message)]);
    throw error;
  }
}

export function checkTable(object: SourceObject, session: Session, target: Target): OfflineReport {
  const source = object.sources.get('main');
  if (source) return checkSource(source, session, target);
  return checkXml(object, ['DD02V', 'TABNAME'], (header, part, root) => {
    const category = childText(header, 'TABCLASS');
    const table = {
      name: object.name,
      isTable: /^(TRANSP|POOL|CLUSTER)$/.test(category),
      mayBeEmpty: category === 'APPEND',
    };
    return checkDefinition({ ...table, fields: xmlFields(root, part) }, part, session);
  });
}
