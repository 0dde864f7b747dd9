// The checks of domains and data elements.

import { childText, descendants } from '../../common/xml.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { OfflineReport } from '../diagnostics/report.js';
import { standardObject } from '../standard/index.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { DICTIONARY } from './explanations.js';
import { checkObjectName } from './names.js';
import { checkDictionaryTyping } from './type-rules.js';
import { xmlTyping } from './typing.js';
import { checkXml } from './xml-file.js';

const NUMERIC = /^(NUMC|INT\d|DEC)$/;

export function checkDomain(object: SourceObject, globals: Globals): OfflineReport {
  return checkXml(object, 'DD01V', (file) => {
    const { part, root, header, place } = file;
    const diagnostics = new Diagnostics(globals, 'check_ddic');
    checkObjectName(object.name, 'domain', place('DOMNAME'), diagnostics);
    const type = xmlTyping(header, '', place);
    // An append to a domain holds fixed values only.
    if (!childText(header, 'APPENDNAME')) checkDictionaryTyping(type, globals, diagnostics);
    for (const value of descendants(root, 'DOMVALUE_L').map(({ text }) => text.trim())) {
      const start = Math.max(part.text.indexOf(`<DOMVALUE_L>${value}`), part.text.indexOf(`"${value}"`), 0);
      const at = { part, start, end: start };
      const isFitting = NUMERIC.test(type.name) ? /^[-\d.,]*$/.test(value) : /^(CHAR)?$/.test(type.name);
      if (/^(CHAR|NUMC)$/.test(type.name) && type.length && value.length > type.length)
        diagnostics.error(at, DICTIONARY.fixed_value_too_long, `The fixed value ${value} is longer than the domain.`);
      else if (value && !isFitting)
        diagnostics[NUMERIC.test(type.name) ? 'error' : 'warning'](
          at,
          DICTIONARY.fixed_value_type,
          `A domain of type ${type.name} cannot have the fixed value ${value}.`,
        );
    }
    return diagnostics.report('semantics', 'Type, length, texts and fixed values were checked offline.');
  });
}

export function checkDataElement(object: SourceObject, globals: Globals): OfflineReport {
  return checkXml(object, 'DD04V', (file) => {
    const diagnostics = new Diagnostics(globals, 'check_ddic');
    checkObjectName(object.name, 'data element', file.place('ROLLNAME'), diagnostics);
    const type = xmlTyping(file.header, 'DOMNAME', file.place);
    if (type.isBuiltIn || type.reference) checkDictionaryTyping(type, globals, diagnostics);
    else if (!globals.find('DOMA', type.name) && !standardObject(type.name, 'domain'))
      diagnostics.missing(type.at, type.name, 'other');
    return diagnostics.report('semantics', 'Domain or type, length and labels were checked offline.');
  });
}
