// Prints the path of the Node that this machine's executable carries, for tools that need more than Node 20.
import { nodeBinary } from './node-base.mjs';
import { hostTarget } from './targets.mjs';

console.log(nodeBinary(hostTarget()));
