// What callers may ask about files and folders. Nothing here loads the parser.
export {
  abapRepositoryOf,
  filesBelow,
  filesIn,
  isInside,
  isListedIn,
  type Reading,
  readSource,
  UNREADABLE,
  workspaceOf,
} from './folders.js';
export { identifyFile, identifySource } from './identify.js';
export { hasSourceEnding, identifyLoose, looksLikeSource, stemOf } from './loose.js';
export { listPackage, startingFolderOf } from './packages.js';
