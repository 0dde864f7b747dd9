import { completeTypeNeeded, inlineNeedsCompleteType } from './generic-types.js';
import { componentTwice, nameLength } from './names.js';
import { obsoleteInClass } from './obsolete.js';
import { lengthInRange, lengthNeedsSizedType, typesNeedLength } from './sizes.js';
import { startValue } from './start-values.js';
import { keyFitsCategory } from './table-keys.js';

export const DECLARATIONS_RULES = [
  completeTypeNeeded,
  inlineNeedsCompleteType,
  nameLength,
  componentTwice,
  obsoleteInClass,
  lengthNeedsSizedType,
  lengthInRange,
  typesNeedLength,
  startValue,
  keyFitsCategory,
];
