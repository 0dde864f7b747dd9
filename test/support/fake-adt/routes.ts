import { badRequest, empty, exception, notFound, plain, ROOT } from './answers.js';
import { atcCustomizing, atcVariants, createWorklist, pollRun, readWorklist, startRun } from './atc.js';
import { checkRun, listReporters } from './check-run.js';
import { ddlElementInfo, elementInfo } from './dictionary.js';
import { components, coreDiscovery, discovery, longText, quickFixes } from './information.js';
import { inactiveObjects, nodeStructure, quickSearch, transportRequest } from './lists.js';
import { readObject } from './objects.js';
import { InvalidRequest } from './request-xml.js';

const route = (method, path, answer, more = {}) => ({ method, path: new RegExp(`^${ROOT}${path}$`), answer, ...more });
const NOT_ON_740 = { absentOn: '7.40' };

const ROUTES = [
  route('POST', '/checkruns', checkRun, { takes: 'application/vnd.sap.adt.checkobjects+xml' }),
  route('GET', '/checkruns/reporters', listReporters),
  route('GET', '/core/discovery', coreDiscovery, NOT_ON_740),
  route('GET', '/discovery', discovery),
  route('GET', '/system/components', components, NOT_ON_740),
  route('POST', '/repository/nodestructure', nodeStructure),
  route('GET', '/repository/informationsystem/search', quickSearch),
  route('GET', '/activation/inactiveobjects', inactiveObjects),
  route('GET', '/cts/transportrequests/[^/]+', transportRequest),
  route('POST', '/quickfixes/evaluation', quickFixes),
  route('GET', '/messageclass/[^/]+/messages/[^/]+/longtext', longText),
  route('GET', '/atc/customizing', atcCustomizing, NOT_ON_740),
  route('GET', '/ddic/elementinfo', elementInfo, NOT_ON_740),
  route('GET', '/ddic/ddl/elementinfo', ddlElementInfo, NOT_ON_740),
  route('GET', '/atc/variants', atcVariants, NOT_ON_740),
  route('POST', '/atc/worklists', createWorklist, NOT_ON_740),
  route('POST', '/atc/runs', startRun, { ...NOT_ON_740, takes: 'application/xml' }),
  route('GET', '/atc/runs/[^/]+', pollRun, NOT_ON_740),
  route('GET', '/atc/worklists/[^/]+', readWorklist, NOT_ON_740),
];

const mediaType = (header = '') => header.split(';')[0].trim().toLowerCase();
const covers = (range, type) => range === type || range === '*/*' || range === `${type.split('/')[0]}/*`;

export function couldWrite({ method, path, query, headers }) {
  if (query.has('_action') || headers['x-sap-adt-sessiontype'] === 'stateful') return true;
  return (
    method !== 'GET' && method !== 'HEAD' && !ROUTES.some((each) => each.method === method && each.path.test(path))
  );
}

function routeOf({ path }, { repository, options }) {
  const fixed = ROUTES.find((each) => each.path.test(path) && each.absentOn !== options.release);
  const address = !fixed && repository.locate(path);
  return address ? { method: 'GET', answer: (request, system) => readObject(request, address, system) } : fixed;
}

function dispatch(request, system) {
  const { method, headers } = request;
  const isOldest = system.options.release === '7.40';
  if (method === 'HEAD' && isOldest) return plain('', 400);
  const found = routeOf(request, system);
  if (!found) return isOldest ? empty() : notFound(request.texts.missing('', request.path));
  if (found.method !== (method === 'HEAD' ? 'GET' : method)) {
    return exception(405, 'ExceptionMethodNotSupported', `Resource controller does not support method ${method}`);
  }
  if (!headers.accept) return badRequest('Accept header missing');
  if (found.takes && !covers(mediaType(headers['content-type']), found.takes)) {
    return exception(415, 'ExceptionUnsupportedMediaType', `Supported media types: ${found.takes}`);
  }
  const answer = found.answer(request, system);
  const type = answer.status === 200 && mediaType(answer.headers?.['content-type']);
  if (!type || headers.accept.split(',').some((range) => covers(mediaType(range), type))) return answer;
  return exception(406, 'ExceptionResourceNotAcceptable', `Accepted content types: ${type}`);
}

export function answerTo(request, system) {
  try {
    return dispatch(request, system);
  } catch (error) {
    if (error instanceof InvalidRequest || error instanceof URIError) return badRequest(error.message);
    throw error;
  }
}
