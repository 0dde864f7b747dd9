import { loadInvocation } from '../../src/config/load.js';
import { tempFolder } from '../support/product.js';

/** The settings and problems of a start in a folder that holds these files. */
export function load(args, { env = {}, files = {} } = {}) {
  process.chdir(tempFolder(files));
  const { problems, ...invocation } = loadInvocation(args.split(' ').filter(Boolean), env);
  return {
    ...invocation,
    ...invocation.settings,
    ...problems,
    error: problems.errors.join('\n'),
    warning: problems.warnings.join('\n'),
  };
}
