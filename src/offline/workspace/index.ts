// What callers may ask about files and folders. Nothing here loads the parser.
export { filesBelow, workspaceOf } from './folders.js';
export { identifyFile, identifySource } from './identify.js';
export { listPackage } from './packages.js';
