import { checked, errorAt } from '../diagnostics/findings.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { codeOnly, hasStatement } from '../parsing/text.js';
import type { Part } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { Analysis } from './analysis.js';
import { findInclude } from './source/includes.js';
import { sentencesOf } from './source/sentences.js';
import { WALK } from './walk/explanations.js';

/** A class pool has the first before the definition of its class, and the others before the implementation. */
const INCLUDES = ['definitions', 'macros', 'implementations', 'testclasses'];
const NAMING = /^[^\S\n]*(CLASS|INTERFACE)\s+(?=(\S+)\s)/gim;
const CLASS_HEADER = /(?<=^|\.)\s*CLASS\s+([\w/]+)\s+DEFINITION(?!\s+(?:DEFERRED|LOAD|LOCAL)\b)/di;
const INTERFACE_HEADER = /(?<=^|\.)\s*INTERFACE\s+([\w/]+)\b(?!\s+(?:DEFERRED|LOAD|TYPE|LIKE)\b)/di;
/** The sections and methods of a class or interface, in the pool that SE24 generates. */
const GENERATED_INCLUDE = /^[ \t]*INCLUDE\s+(?:METHODS|[\w/]+=+(?:C[UOI]|CM\w{3}|IU)|[\w/]{30}(?:C[UOI]|IU))\s*\./im;

/** Source that is not of this object at all is not worth a closer look. */
function wrongObject({ type, name }: SourceObject, main: Part): OfflineReport | undefined {
  const noun = type === 'CLAS' ? 'class' : 'interface';
  for (const [, keyword, named] of main.text.matchAll(NAMING))
    if (keyword?.toLowerCase() === noun && named?.toUpperCase() === name) return undefined;
  const header = (type === 'CLAS' ? CLASS_HEADER : INTERFACE_HEADER).exec(codeOnly(main.text));
  const stated = header?.[1]?.toUpperCase();
  if (stated === name) return undefined;
  const text = stated
    ? `The source is of the ${noun} ${stated}, not of ${name}.`
    : `The source does not define the ${noun} ${name}.`;
  return stopped(main, header?.indices?.[1]?.[0], text);
}

function stopped(part: Part, offset: number | undefined, text: string): OfflineReport {
  return checked('grammar', 'The check stopped at the definition of the object.', [
    errorAt(part, offset, WALK.global_source, 'global_class', text),
  ]);
}

/** `edited` is an include that takes the place of the stored one of its name. */
export function analyseClass(object: SourceObject, globals: Globals, edited = object): Analysis {
  const { name, type, sources } = object;
  const main = sources.get('main');
  const analysis = new Analysis(object, globals);
  for (const [include, part] of sources) analysis.names.set(part, include);
  const hidesLocalClasses = !object.stored && type === 'CLAS' && !sources.has('implementations');
  const include = (included: string): Part | undefined => {
    const part = findInclude(included, edited === object ? [] : [edited], globals);
    if (part) analysis.names.set(part, included);
    return part;
  };
  return analysis.run(
    { kind: type === 'CLAS' ? 'class' : 'interface', main, hidesLocalClasses, findInclude: include },
    (reader, walk) => {
      const [before, ...after] = INCLUDES.map((each) => sources.get(each));
      const read = (part: Part | undefined): void => {
        if (!part) return;
        reader.readPart(part);
        walk.blocks.closeDownTo(0);
      };
      const sentences = main && sentencesOf(main);
      read(before);
      if (sentences) reader.read(sentences, () => walk.hasDefined(name));
      after.forEach(read);
      if (sentences) reader.read(sentences);
      if (main && !walk.classes.has(name) && walk.diagnostics.errorCount === 0)
        walk.error(
          { part: main, start: 0, end: 0 },
          WALK.global_source,
          `The source does not define ${name}.`,
          'global_class',
        );
    },
  );
}

export function checkClassOrInterface(object: SourceObject, globals: Globals): OfflineReport {
  const { name, type, sources } = object;
  const main = sources.get('main');
  if (!main && object.stored)
    return stopped(
      object.xml ?? { text: '' },
      undefined,
      `The file ${name.replaceAll('/', '#').toLowerCase()}.${type.toLowerCase()}.abap is missing.`,
    );
  if (!main && ![...sources.values()].some(hasStatement))
    return unchecked(`The source is empty, and the class ${name} is not in the workspace.`);
  if (main && GENERATED_INCLUDE.test(main.text))
    return unchecked(
      `This is only the frame of the pool: its INCLUDE statements stand for the source of ${name}. Send the source as the source-based editor, ADT or abapGit shows it.`,
    );
  const wrong = main && wrongObject(object, main);
  if (wrong) return wrong;

  const report = analyseClass(object, globals).report('main');
  return main
    ? report
    : {
        ...report,
        notes: [`The class ${name} is not in the workspace, so this include was checked alone.`, ...report.notes],
      };
}
