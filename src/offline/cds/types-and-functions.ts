// The checks of DEFINE TYPE and DEFINE SCALAR FUNCTION.
import { sourceCheck } from '../diagnostics/source-check.js';
import { checkObjectName } from '../dictionary/names.js';
import { parseSimpleType, restrictionsBroken } from '../dictionary/simple-types.js';
import { isReservedName } from '../model/reserved-names.js';
import { checkAnnotations } from './annotations/rules.js';
import { CDS } from './explanations.js';
import { needsRelease } from './rules/context.js';
import { checkStatedName, checkUnique } from './rules/names.js';
import { checkCdsTyping } from './rules/types.js';
import { parseScalarFunction } from './scalar-functions.js';

const DEPTH = 'Its grammar, names and types were checked offline.';

export const checkCdsType = sourceCheck(parseSimpleType, DEPTH, (parsed, globals, diagnostics, objectName) => {
  checkStatedName(parsed.name, objectName, diagnostics);
  needsRelease({ globals, diagnostics }, 758, parsed.name, 'A CDS type');
  const broken = restrictionsBroken(parsed, globals);
  diagnostics.refuse(CDS.enumerated_type, broken);
  if (parsed.base && broken.length === 0) checkCdsTyping(parsed.base, globals, diagnostics);
  checkAnnotations(parsed.annotations, 'other', { diagnostics, source: 'entity' });
});

export const checkScalarFunction = sourceCheck(
  parseScalarFunction,
  DEPTH,
  (parsed, globals, diagnostics, objectName) => {
    const { name: stated, parameters, result = {} } = parsed;
    checkStatedName(stated, objectName, diagnostics);
    needsRelease({ globals, diagnostics }, 758, stated, 'A scalar function');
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
  },
);
