import type { Finding } from '../../common/model.js';
import { childText, descendants, type XmlElement } from '../../common/xml.js';
import { lookUp } from '../ddl/references.js';
import { checked, errorAt } from '../diagnostics/findings.js';
import type { OfflineReport } from '../diagnostics/report.js';
import type { Session } from '../runtime/session.js';
import type { Part, SourceObject } from '../workspace/catalog.js';
import { builtInTypeOf, faultOf } from './fields.js';
import { checkXml, offsetOf } from './xml-file.js';

const LONGEST_TEXTS = Object.entries({ DDTEXT: 60, REPTEXT: 55, SCRTEXT_S: 10, SCRTEXT_M: 20, SCRTEXT_L: 40 });

function typeErrors(header: XmlElement, part: Part): Finding[] {
  const fault = faultOf(builtInTypeOf(header));
  return fault ? [errorAt(part, offsetOf(part, 'DATATYPE', ''), 'check_ddic', fault)] : [];
}

function textWarnings(header: XmlElement, part: Part): Finding[] {
  const tooLong = LONGEST_TEXTS.filter(([tag, longest]) => childText(header, tag).length > longest);
  // abapGit cuts such a text off when it imports the object.
  return tooLong.map(([tag, longest]) => ({
    ...errorAt(part, offsetOf(part, tag, ''), 'check_ddic', `${tag} is longer than ${longest} characters.`),
    type: 'W',
  }));
}

export function checkDomain(object: SourceObject): OfflineReport {
  return checkXml(object, ['DD01V', 'DOMNAME'], (header, part, root) => {
    const { type, length } = builtInTypeOf(header);
    const values = /^(CHAR|NUMC)$/.test(type) ? descendants(root, 'DOMVALUE_L').map(({ text }) => text.trim()) : [];
    const tooLong = values
      .filter((value) => length > 0 && value.length > length)
      .map((value) =>
        errorAt(
          part,
          offsetOf(part, 'DOMVALUE_L', value),
          'check_ddic',
          `The fixed value ${value} is longer than the domain.`,
        ),
      );
    // An append to a domain holds fixed values only.
    const own = childText(header, 'APPENDNAME') ? [] : typeErrors(header, part);
    return checked('semantics', 'Type, length, texts and fixed values were checked offline.', [
      ...own,
      ...textWarnings(header, part),
      ...tooLong,
    ]);
  });
}

export function checkDataElement(object: SourceObject, session: Session): OfflineReport {
  return checkXml(object, ['DD04V', 'ROLLNAME'], (header, part) => {
    const domain = childText(header, 'DOMNAME');
    const isReference = childText(header, 'REFKIND') === 'R';
    const { errors, unverified } = lookUp(
      isReference ? [] : [{ name: domain, offset: offsetOf(part, 'DOMNAME', '') }],
      part,
      session,
    );
    const findings = [...(domain || isReference ? errors : typeErrors(header, part)), ...textWarnings(header, part)];
    return checked('semantics', 'Domain or type, length and labels were checked offline.', findings, unverified);
  });
}
