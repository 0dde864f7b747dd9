// The checks of DEFINE TYPE and DEFINE SCALAR FUNCTION.
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { type OfflineReport, unchecked } from '../diagnostics/report.js';
import { NO_SOURCE, stoppedBy } from '../diagnostics/source-check.js';
import { checkObjectName } from '../dictionary/names.js';
import { parseSimpleType, restrictionsBroken } from '../dictionary/simple-types.js';
import { isReservedName } from '../model/reserved-names.js';
import type { Fault } from '../parsing/cursor.js';
import type { Part, Token } from '../parsing/token.js';
import type { SourceObject } from '../workspace/catalog.js';
import type { Globals } from '../workspace/globals.js';
import { checkAnnotations } from './annotations/rules.js';
import { CDS } from './explanations.js';
import { needsRelease } from './rules/context.js';
import { checkStatedName, checkUnique } from './rules/header.js';
import { checkCdsTyping } from './rules/types.js';
import { parseScalarFunction } from './scalar-functions.js';

function checkOf<T extends { name?: Token; faults: Fault[] }>(
  noun: string,
  parse: (part: Part) => T,
  check: (parsed: T, name: Token, context: { globals: Globals; diagnostics: Diagnostics }) => void,
) {
  return (object: SourceObject, globals: Globals): OfflineReport => {
    const part = object.sources.get('main');
    if (!part) return unchecked(NO_SOURCE);
    const [parsed, diagnostics] = [parse(part), new Diagnostics(globals, 'check_ddic')];
    const stopped = stoppedBy(parsed.faults, part, diagnostics);
    if (stopped || !parsed.name) return stopped ?? unchecked(NO_SOURCE);
    checkStatedName(parsed.name, object.name, diagnostics);
    needsRelease({ globals, diagnostics }, 758, parsed.name, noun);
    check(parsed, parsed.name, { globals, diagnostics });
    return diagnostics.report('semantics', 'Its grammar, names and types were checked offline.');
  };
}

export const checkCdsType = checkOf('A CDS type', parseSimpleType, (parsed, _, { globals, diagnostics }) => {
  const broken = restrictionsBroken(parsed, globals);
  diagnostics.refuse(CDS.enumerated_type, broken);
  if (parsed.base && broken.length === 0) checkCdsTyping(parsed.base, globals, diagnostics);
  checkAnnotations(parsed.annotations, 'type', { diagnostics, source: 'entity' });
});

export const checkScalarFunction = checkOf('A scalar function', parseScalarFunction, (parsed, stated, context) => {
  const [{ parameters, result = {} }, { globals, diagnostics }] = [parsed, context];
  const names = parameters.map(({ name }) => name);
  checkObjectName(stated.upper, 'scalar function', stated, diagnostics);
  checkUnique(names, 'parameter', diagnostics);
  for (const name of names.filter(({ upper }) => isReservedName(upper)))
    diagnostics.error(name, CDS.parameter_declaration, `"${name.text}" is a reserved word. Choose another name.`);
  for (const { type, like } of [...parameters, result]) {
    if (type) checkCdsTyping(type, globals, diagnostics, 'A parameter');
    if (like && !parameters.some((each) => each.name.upper === like.upper && !each.like))
      diagnostics.error(like, CDS.parameter_declaration, 'TYPE OF must name a parameter that has a type of its own.');
  }
});
