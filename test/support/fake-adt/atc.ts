import { randomBytes } from 'node:crypto';
import {
  attributes,
  badRequest,
  CORE,
  element,
  notFound,
  plain,
  ROOT,
  textElements,
  unmappable,
  xml,
} from './answers.js';
import { compile } from './compiler.js';
import { inGroup } from './repository.js';
import { readXml, select } from './request-xml.js';

const namespace = (prefix, name) => ` xmlns:${prefix}="http://www.sap.com/adt/atc/${name}"`;
const WORKLIST = namespace('atcworklist', 'worklist');
const LAST_RUN = '9'.repeat(32);

export function atcCustomizing(_request, { options }) {
  const properties = `<properties><property name="systemCheckVariant" value="${options.atcVariant}"/></properties>`;
  return xml('application/xml', element('atc:customizing', ' xmlns:atc="http://www.sap.com/adt/atc"', properties));
}

/** Empty without `name`, and on BTP always. */
export function atcVariants({ query }, { options }) {
  const pattern = new RegExp(`^${(query.get('name') ?? '').replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`);
  const names = options.atcListsNoVariants ? [] : options.atcVariants.filter((name) => pattern.test(name));
  const items = names.map((name) => element('nameditem:namedItem', '', textElements({ 'nameditem:name': name })));
  return xml(
    'application/vnd.sap.adt.nameditems.v1+xml',
    element('nameditem:namedItemList', ' xmlns:nameditem="http://www.sap.com/adt/nameditem"', items.join('')),
  );
}

function infosXml(infos) {
  const rows = Object.entries(infos).flatMap(([type, description]) => {
    const content = textElements({ 'atcinfo:type': type, 'atcinfo:description': description });
    return description ? element('atcinfo:info', namespace('atcinfo', 'info'), content) : [];
  });
  return element('atcworklist:infos', '', rows.join(''));
}

const failureIn = (place, { atcFailure }) =>
  atcFailure === place && 'Check not executable, due to missing prerequisites';

/** A variant that is not spelt exactly gives way to DEFAULT, and nothing shows it. */
export function createWorklist({ query }, { worklists, options }) {
  if (!query.get('checkVariant')) return badRequest('Parameter checkVariant is missing');
  const id = randomBytes(16).toString('hex').toUpperCase();
  const variant = options.atcVariants.find((name) => name === query.get('checkVariant')) ?? 'DEFAULT';
  worklists.set(id, { variant, results: [], pollsLeft: Number.POSITIVE_INFINITY });
  return plain(id);
}

function objectsAt(uri, repository) {
  const [, type, name] = /\/atc\/objects\/R3TR\/(\w{4})\/([^/]+)$/.exec(uri) ?? [];
  if (type) return repository.filter((each) => each.type.startsWith(type) && each.name === decodeURIComponent(name));
  const { object, rest } = repository.locate(uri) ?? {};
  if (!object || rest) return [];
  if (object.type !== 'DEVC/K') return [object];
  return repository.filter((each) => each.package === object.name && each.type !== 'DEVC/K' && !inGroup(each.type));
}

export function startRun({ query, body, texts }, { worklists, repository, options }) {
  const run = readXml(body, 'atc:run');
  if (!(Number(run.attributes.maximumVerdicts) > 0)) return badRequest('maximumVerdicts must be above 0');
  const id = query.get('worklistId');
  const references = select(run, 'objectSets', 'objectSet', 'adtcore:objectReferences', 'adtcore:objectReference');
  const uris = references.map((node) => node.attributes['adtcore:uri'] ?? '');
  const unmapped = uris.find((uri) => options.release === '7.50' && /\/ddic\/(tables|domains)\//.test(uri));
  if (unmapped) return unmappable(unmapped);
  const objects = worklists.has(id) ? uris.flatMap((uri) => objectsAt(uri, repository)) : [];
  const results = objects
    .filter((object) => !(object.atcOmissions-- > 0))
    .map((object) => {
      const compiled = (reporter) =>
        compile([object, ...repository.membersOf(object)], { version: 'active', reporter, texts });
      if (compiled('abapCheckRun').some(({ type }) => type === 'E'))
        return { object, findings: [{ uri: object.uri, priority: 2, text: texts.syntaxErrors }] };
      const applies = (object.atcVariant ?? worklists.get(id).variant) === worklists.get(id).variant;
      return { object, findings: applies ? compiled('atc') : [] };
    });
  const waits = query.get('clientWait') !== 'false' && options.atcPolls === undefined;
  worklists.set(id, { results, pollsLeft: waits ? 0 : (options.atcPolls ?? 1) });
  if (!waits) return { status: 201, headers: { location: `${ROOT}/atc/runs/${id}` }, body: '' };

  const findings = results.flatMap((result) => result.findings);
  const counts = [1, 2, 3].map(
    (priority) => findings.filter((finding) => Number(finding.priority) === priority).length,
  );
  const infos = infosXml({
    TOOL_FAILURE: failureIn('run', options),
    FINDING_STATS: options.atcStatistics ?? `${counts}`,
  });
  return xml(
    'application/xml',
    element('atcworklist:worklistRun', WORKLIST, element('atcworklist:worklistId', '', id) + infos),
  );
}

export function pollRun({ path }, { worklists }) {
  const worklist = worklists.get(path.split('/').at(-1));
  if (!worklist) return notFound('The run does not exist');
  worklist.pollsLeft = Math.max(0, worklist.pollsLeft - 1);
  const status = attributes('runs', { status: worklist.pollsLeft > 0 ? 'running' : 'finished' });
  return xml(
    'application/vnd.sap.adt.backgroundrun.v1+xml',
    `<runs:run${status} xmlns:runs="http://www.sap.com/adt/backgroundruns"/>`,
  );
}

/** A module or include is filed under its group. */
function objectXml({ object, findings }) {
  const name = object.group ?? object.name;
  const rows = findings.map(({ uri, priority, text, code = 'MARKER' }) => {
    const location = uri.replace(/;end=.*/, '');
    const values = {
      location,
      priority,
      checkId: 'FAKE',
      checkTitle: 'Marker check',
      messageId: code,
      messageTitle: text,
    };
    return element('atcfinding:finding', attributes('atcfinding', values) + namespace('atcfinding', 'finding'));
  });
  const type = object.type.slice(0, 4);
  const uri = `${ROOT}/atc/objects/R3TR/${type}/${encodeURIComponent(name)}`;
  const own = attributes('adtcore', { uri, type, name, packageName: object.package });
  const content = element('atcobject:findings', '', rows.join(''));
  return element('atcobject:object', `${own + namespace('atcobject', 'object')} ${CORE}`, content);
}

/** Read too early, or after a run on a wrong URI, it is empty and still claims to be complete. */
export function readWorklist({ path }, { worklists, options }) {
  const id = path.split('/').at(-1);
  const worklist = worklists.get(id);
  if (!worklist) return notFound('The worklist does not exist');
  const finished = worklist.pollsLeft === 0 && !options.atcReadsEmpty;
  const set = (name, kind) => element('atcworklist:objectSet', attributes('atcworklist', { name, kind }));
  const sets = set('0'.repeat(32), 'ALL') + (finished ? set(LAST_RUN, 'LAST_RUN') : '');
  const objects = finished ? worklist.results.map(objectXml).join('') : '';
  const own = { id, usedObjectSet: finished ? LAST_RUN : '0'.repeat(32), objectSetIsComplete: true };
  const content =
    element('atcworklist:objectSets', '', sets) +
    element('atcworklist:objects', '', objects) +
    infosXml({ TOOL_FAILURE: failureIn('worklist', options) });
  return xml(
    'application/atc.worklist.v1+xml',
    element('atcworklist:worklist', attributes('atcworklist', own) + WORKLIST, content),
  );
}
