import type { Finding } from '../../common/model.js';
import { checked, errorAt } from '../diagnostics/findings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import type { Session } from '../runtime/session.js';
import type { Part, SourceObject } from '../workspace/catalog.js';
import { Analysis } from './analysis.js';
import { fileNameOf } from './parse.js';
import { Includer } from './source/includes.js';
import { codeOnly } from './source/text.js';
import type { Unit } from './unit.js';

/** Macros come first, so that they are known in every other part. */
const SUFFIXES = new Map([
  ['macros', 'macros.abap'],
  ['definitions', 'locals_def.abap'],
  ['implementations', 'locals_imp.abap'],
  ['main', 'abap'],
  ['testclasses', 'testclasses.abap'],
]);
const CLASS_HEADER =
  /(?<=^|\.)\s*CLASS\s+([\w/]+)\s+(?:DEFINITION(?!\s+(?:DEFERRED|LOAD|LOCAL)\b)([^.]*)|IMPLEMENTATION)/dgi;
const INTERFACE_HEADER = /(?<=^|\.)\s*INTERFACE\s+([\w/]+)\b(?!\s+(?:DEFERRED|LOAD)\b)([^.]*)/dgi;

/** The main source must define this very object, as a global one. */
function headerErrors({ type, name }: SourceObject, main: Part): Finding[] {
  const noun = type === 'CLAS' ? 'class' : 'interface';
  const headers = [...codeOnly(main.text).matchAll(type === 'CLAS' ? CLASS_HEADER : INTERFACE_HEADER)];
  if (headers.length === 0)
    return [errorAt(main, undefined, 'global_class', `The source does not define the ${noun} ${name}.`)];
  const errors = headers.flatMap(({ 1: stated = '', 2: additions, indices }) => {
    const error = (text: string): Finding[] => [errorAt(main, indices?.[1]?.[0], 'global_class', text)];
    if (stated.toUpperCase() !== name)
      return error(`The source is of the ${noun} ${stated.toUpperCase()}, not of ${name}.`);
    const isPublic = additions === undefined || /(?<!CREATE\s+)\bPUBLIC\b/i.test(additions);
    return isPublic ? [] : error(`A global ${noun} needs the addition PUBLIC.`);
  });
  return errors.slice(0, 1);
}

export function checkClassOrInterface(object: SourceObject, session: Session): OfflineReport {
  const { name, sources } = object;
  const type = object.type === 'CLAS' ? 'CLAS' : 'INTF';
  const main = sources.get('main');
  const errors = main ? headerErrors(object, main) : [];
  if (!main && object.stored)
    errors.push(
      errorAt(
        object.xml ?? { text: '' },
        undefined,
        'global_class',
        `The file ${fileNameOf(type, name, 'abap')} is missing.`,
      ),
    );
  if (errors.length > 0) return checked('grammar', 'The check stopped at the definition of the object.', errors);

  const includer = new Includer(session.catalog, []);
  const files = [...SUFFIXES].flatMap(([include, suffix]) => {
    const part = sources.get(include);
    return part ? includer.append({ name: fileNameOf(type, name, suffix), lines: [], origins: [] }, include, part) : [];
  });
  const unit: Unit = { type, name, files, unseenIncludes: [...includer.unseen] };
  if (!object.stored && type === 'CLAS' && !sources.has('implementations')) unit.hidden = 'local classes';
  const report = new Analysis(unit, session).report('main');
  if (main) return report;
  if ([...sources.values()].every(({ text }) => codeOnly(text).trim() === '')) {
    return unchecked(`The source is empty, and the class ${name} is not in the workspace.`);
  }
  return { ...report, notes: [`The class ${name} is not in the workspace, so this include was checked alone.`] };
}
