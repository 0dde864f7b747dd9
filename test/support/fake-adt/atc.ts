import { randomBytes } from 'node:crypto';
import { attributes, badRequest, CORE, element, notFound, plain, ROOT, xml } from './answers.js';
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

export function createWorklist({ query }, { worklists }) {
  if (!query.get('checkVariant')) return badRequest('Parameter checkVariant is missing');
  const id = randomBytes(16).toString('hex').toUpperCase();
  worklists.set(id, { results: [], pollsLeft: Number.POSITIVE_INFINITY });
  return plain(id);
}

function objectsAt(uri, repository) {
  const { object, rest } = repository.locate(uri) ?? {};
  if (!object || rest) return [];
  if (object.type !== 'DEVC/K') return [object];
  return repository.filter((each) => each.package === object.name && each.type !== 'DEVC/K' && !inGroup(each.type));
}

export function startRun({ query, body, texts }, { worklists, repository, options }) {
  const run = readXml(body, 'atc:run');
  let room = Number(run.attributes.maximumVerdicts);
  if (!(room > 0)) return badRequest('maximumVerdicts must be above 0');
  const id = query.get('worklistId');
  const references = select(run, 'objectSets', 'objectSet', 'adtcore:objectReferences', 'adtcore:objectReference');
  const objects = worklists.has(id)
    ? references.flatMap((node) => objectsAt(node.attributes['adtcore:uri'] ?? '', repository))
    : [];
  const results = objects.map((object) => {
    const all = compile([object, ...repository.membersOf(object)], { version: 'active', reporter: 'atc', texts });
    const findings = all.slice(0, room);
    room -= findings.length;
    return { object, findings };
  });
  const waits = query.get('clientWait') !== 'false' && options.atcPolls === undefined;
  worklists.set(id, { results, pollsLeft: waits ? 0 : (options.atcPolls ?? 1) });
  if (!waits) return { status: 201, headers: { location: `${ROOT}/atc/runs/${id}` }, body: '' };

  const findings = results.flatMap((result) => result.findings);
  const counts = [1, 2, 3].map(
    (priority) => findings.filter((finding) => Number(finding.priority) === priority).length,
  );
  const stats = `<atcinfo:type>FINDING_STATS</atcinfo:type><atcinfo:description>${counts}</atcinfo:description>`;
  const infos = element('atcworklist:infos', '', element('atcinfo:info', namespace('atcinfo', 'info'), stats));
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

function objectXml({ object, findings }) {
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
  const uri = `${ROOT}/atc/objects/R3TR/${type}/${encodeURIComponent(object.name)}`;
  const own = attributes('adtcore', { uri, type, name: object.name, packageName: object.package });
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
  const content = element('atcworklist:objectSets', '', sets) + element('atcworklist:objects', '', objects);
  return xml(
    'application/atc.worklist.v1+xml',
    element('atcworklist:worklist', attributes('atcworklist', own) + WORKLIST, content),
  );
}
