// What callers may ask about files and folders. Nothing here loads the parser.
export { abapRepositoryOf, filesBelow, filesIn, isInside, readSource, UNREADABLE, workspaceOf } from './folders.js';
export { identifyFile, identifySource } from './identify.js';
export { hasSourceEnding, identifyLoose, looksLikeSource } from './loose.js';
export { listPackage } from './packages.js';
