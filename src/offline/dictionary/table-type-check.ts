import { childText } from '../../common/xml.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { OfflineReport } from '../diagnostics/report.js';
import { componentOf } from '../model/types/type.js';
import { didYouMean } from '../parsing/text.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { DICTIONARY } from './explanations.js';
import { checkObjectName } from './names.js';
import { tableType } from './table-types.js';
import { checkDictionaryTyping } from './type-rules.js';
import { xmlTyping } from './typing.js';
import { checkXml, placeIn, rowsOf } from './xml-file.js';

const MOST_SECONDARY_KEYS = 15;

export function checkTableType(object: SourceObject, globals: Globals): OfflineReport {
  return checkXml(object, 'DD40V', (file) => {
    const { part, root, header, place } = file;
    const diagnostics = new Diagnostics(globals, 'check_ddic');
    checkObjectName(object.name, 'table type', place('TYPENAME'), diagnostics);
    const stated = xmlTyping(header, 'ROWTYPE', place);
    checkDictionaryTyping(stated, globals, diagnostics);
    if (stated.name === object.name && !stated.reference)
      diagnostics.error(stated.at, DICTIONARY.circular_type, 'A table type cannot be its own row type.');
    if (childText(header, 'RANGE_CTYP'))
      checkDictionaryTyping(xmlTyping(header, 'RANGE_CTYP', place), globals, diagnostics, 'A range');
    const { category, row, key, secondaryKeys } = tableType(object.name, file, globals);
    const primary = key === 'unknown' ? undefined : key;
    if (category === 'hashed' && primary?.unique === false)
      diagnostics.error(place('KEYKIND'), DICTIONARY.key_uniqueness, 'A hashed table needs a unique key.');
    if (category === 'standard' && primary?.unique)
      diagnostics.error(
        place('KEYKIND'),
        DICTIONARY.key_uniqueness,
        'A standard table cannot have a unique primary key.',
      );
    if (primary?.components.length === 0)
      diagnostics.error(place('KEYDEF'), DICTIONARY.key_component, 'The key has no components.');
    const taken = new Set(['PRIMARY_KEY', 'LOOP_KEY']);
    for (const [index, each] of rowsOf(root, 'DD43V').entries()) {
      const error = (text: string): void => diagnostics.error(placeIn(part, each), DICTIONARY.key_uniqueness, text);
      const name = childText(each, 'SECKEYNAME').toUpperCase();
      if (taken.has(name))
        diagnostics.error(
          placeIn(part, each, 'SECKEYNAME'),
          DICTIONARY.duplicate_name,
          `The key name ${name} is taken.`,
        );
      if (name) taken.add(name);
      if (index === MOST_SECONDARY_KEYS) error(`A table type has at most ${MOST_SECONDARY_KEYS} secondary keys.`);
      if (childText(each, 'ACCESSMODE') === 'H' && childText(each, 'SECKEYUNIQUE') !== 'X')
        error('A hashed key is unique. Add <SECKEYUNIQUE>X</SECKEYUNIQUE>.');
    }
    const keys = [...(primary ? [primary] : []), ...(secondaryKeys === 'unknown' ? [] : secondaryKeys)];
    for (const name of keys.flatMap(({ components }) => (Array.isArray(components) ? components : []))) {
      const [first = ''] = name.split('-');
      if (!row || !/^(structure|elementary)$/.test(row.kind) || first === 'TABLE_LINE') continue;
      const { components, open } = row.kind === 'structure' ? row : { components: [], open: undefined };
      if (row.kind === 'structure' && componentOf(row, first)) continue;
      const stating = rowsOf(root, 'DD42V').find((each) => childText(each, 'KEYFIELD').toUpperCase() === name);
      const at = placeIn(part, stating ?? header, 'KEYFIELD');
      const hint = didYouMean(
        first,
        components.map((each) => each.name),
      );
      if (open) diagnostics.doubt(at, open.cause);
      else
        diagnostics.error(
          at,
          DICTIONARY.key_component,
          `The row type ${stated.name} has no component ${first}.${hint}`,
        );
    }
    return diagnostics.report('semantics', 'The row type and the keys were checked offline.');
  });
}
