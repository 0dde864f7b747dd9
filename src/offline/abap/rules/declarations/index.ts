import { boxedIsStructure, readOnlyAttribute, screenFieldsAreGlobal, staticsInStaticProcedure } from './contexts.js';
import { derivedFromStructure } from './derived-structures.js';
import { completeTypeNeeded, referenceIsTyped, typeIsNamedPlainly } from './generic-types.js';
import { nameIsFree, nameLength, nameSpelling } from './names.js';
import { obsoleteInClass } from './obsolete.js';
import { lengthInRange, lengthNeedsSizedType, typesNeedLength } from './sizes.js';
import { startValue } from './start-values.js';
import { enumerationValues, includeNeedsStructures, structureContent } from './structures.js';
import { keyComponents, keyFitsCategory, keyName } from './table-keys.js';

export const DECLARATIONS_RULES = [
  staticsInStaticProcedure,
  readOnlyAttribute,
  boxedIsStructure,
  screenFieldsAreGlobal,
  completeTypeNeeded,
  referenceIsTyped,
  nameLength,
  nameSpelling,
  nameIsFree,
  obsoleteInClass,
  lengthNeedsSizedType,
  lengthInRange,
  typesNeedLength,
  startValue,
  structureContent,
  includeNeedsStructures,
  enumerationValues,
  keyFitsCategory,
  keyName,
  keyComponents,
  derivedFromStructure,
  typeIsNamedPlainly,
];
