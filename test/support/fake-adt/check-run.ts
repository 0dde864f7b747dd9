import { attributes, element, escapeXml, ROOT, unmappable, xml } from './answers.js';
import { compile, fixedPointErrors, missingHeader, nameErrors } from './compiler.js';
import { hasDraft, inGroup, KINDS } from './repository.js';
import { InvalidRequest, readXml, select } from './request-xml.js';

const CHECK_MESSAGES = 'application/vnd.sap.adt.checkmessages+xml';
const REPORTER_LIST = 'application/vnd.sap.adt.reporters+xml';
const NAMESPACE = ' xmlns:chkrun="http://www.sap.com/adt/checkrun"';
const VERSIONS = ['active', 'inactive', 'new', 'workingArea'];
const CLASS_PART = /^\/(source\/main|includes\/(definitions|implementations|macros|testclasses))$/;
const REPORTERS = {
  abapCheckRun: '',
  abapPackageCheck: '',
  tableStatusCheck: 'TABL/DT',
  bdefImplementationCheck: 'BDEF',
  abapExtendedProgramCheck: '',
};

const COMPILED_WHEN_MISSING = ['PROG/P', 'FUGR/F', 'TABL/DT', 'TABL/DS', 'DDLX/EX', 'SRVD/SRV'];

const notProcessed = (statusText) => ({ status: 'notProcessed', statusText, messages: [] });

export function listReporters() {
  const advertised = Object.entries(REPORTERS).slice(0, -1);
  const rows = advertised.map(
    ([name, type]) =>
      `<chkrun:reporter chkrun:name="${name}"><chkrun:supportedType>${type}*</chkrun:supportedType></chkrun:reporter>`,
  );
  return xml(REPORTER_LIST, element('chkrun:checkReporters', NAMESPACE, rows.join('')));
}

export function checkRun(request, system) {
  const { repository, options } = system;
  const reporters = request.query.has('reporters') ? request.query.getAll('reporters') : ['abapCheckRun'];
  const unknown = reporters.find((name) => !(name in REPORTERS) || options.refusedReporters.includes(name));
  if (unknown !== undefined) throw new InvalidRequest(`Reporter ${unknown} is not known`);
  request.checks = select(readXml(request.body, 'chkrun:checkObjectList'), 'chkrun:checkObject').map(readCheck);
  if (request.checks.length > options.maxObjectsPerRun) throw new InvalidRequest('Too many objects');

  const addresses = request.checks.map((check) => repository.locate(check.uri.split('?')[0]));
  const listed = new Set(addresses.map((address) => address?.uri));
  const reports = [];
  for (const [index, check] of request.checks.entries()) {
    const address = addresses[index];
    if (!address || address.rest) {
      if (options.unsupportedType === 'error') return unmappable(check.uri);
      continue;
    }
    if (address.object?.noReport) continue;
    for (const reporter of reporters.filter((name) => address.type.startsWith(REPORTERS[name]))) {
      const outcome = checkObject({ ...check, reporter, listed, texts: request.texts }, address, system);
      reports.push(reportXml(reporter, check.uri, outcome, options));
    }
  }
  if (options.reverseOrder) reports.reverse();
  return xml(CHECK_MESSAGES, element('chkrun:checkRunReports', NAMESPACE, reports.join('')));
}

function readCheck(node) {
  const { 'adtcore:uri': uri, 'chkrun:version': version } = node.attributes;
  if (!uri || !VERSIONS.includes(version)) throw new InvalidRequest('A check object needs a URI and a version');
  const artifacts = select(node, 'chkrun:artifacts', 'chkrun:artifact').map((artifact) => {
    const { 'chkrun:uri': artifactUri = '', 'chkrun:contentType': contentType } = artifact.attributes;
    const content = select(artifact, 'chkrun:content')[0]?.text;
    if (content === undefined || /[^\w+/=\s]/.test(content)) throw new InvalidRequest('The content is not base64');
    return { uri: artifactUri, contentType, source: Buffer.from(content, 'base64').toString() };
  });
  return { uri, version, artifacts };
}

function checkObject(check, address, { repository, options }) {
  const { texts, reporter } = check;
  const { type, name, uri, object } = address;
  const checked = inGroup(type) ? `SAPL${address.group}` : name;
  const processed = (messages) => ({ status: 'processed', statusText: texts.checked(checked), messages });

  const unsaved = new Map();
  for (const artifact of check.artifacts) {
    const expected = wrongContentType(artifact.contentType, type, options);
    if (expected) return notProcessed(texts.wrongType(artifact.contentType, expected));
    const part = partUri(artifact.uri, address, repository);
    if (!object?.ignoresUnsaved?.some((name) => part.endsWith(`/${name}`))) unsaved.set(part, artifact.source);
  }
  const version = check.version === 'active' ? 'active' : 'inactive';
  const lacksFixedPoint = object ? object.falseFixedPoint : type === 'PROG/P';
  const run = (objects) => {
    const messages = compile(objects, { version, reporter, texts, unsaved });
    if (reporter !== 'abapCheckRun') return messages;
    if (lacksFixedPoint) messages.push(...fixedPointErrors(unsaved, texts));
    if (options.resolvesNames) messages.push(...nameErrors(address, unsaved, texts, repository));
    if (type !== 'PROG/P' || !options.programAsOwnInclude) return messages;
    const asInclude = `${uri.replace('/programs/programs/', '/programs/includes/')}/source/main?context=${encodeURIComponent(uri)}`;
    return messages.map((message) => ({ ...message, uri: message.uri.replace(`${uri}/source/main`, asInclude) }));
  };

  if (!object) {
    if (type === 'PROG/P' && unsaved.size === 0) return processed([missingHeader(uri, texts)]);
    if (unsaved.size > 0 && type === 'DCLS/DL') throw new InvalidRequest(texts.missing(KINDS[type].label, name));
    if (unsaved.size > 0 && COMPILED_WHEN_MISSING.includes(type) && reporter === 'abapCheckRun') {
      if (options.missingSource === 'ignored') return processed([]);
      return processed(run([{ ...address, main: {}, includes: {} }]));
    }
    if (type !== 'CLAS/OC' && options.missingObject === 'clean') return processed([]);
    return notProcessed(texts.missing(KINDS[type].label, name));
  }
  if (object.notProcessed) return notProcessed(object.notProcessed);

  const owner = ownerOf(check, address, repository);
  if (!owner) return notProcessed(texts.noMainProgram(name));
  const members = repository.membersOf(owner);
  const lacksDraft = check.version === 'inactive' && ![object, ...repository.membersOf(object)].some(hasDraft);
  const neverActivated = version === 'active' && object.main.active === undefined;
  if (unsaved.size === 0 && (lacksDraft || neverActivated)) {
    if (type === 'PROG/P' || type === 'FUGR/F') return processed([missingHeader(uri, texts)]);
    if (type === 'TABL/DS' || type === 'DTEL/DE') return processed([{ uri, type: 'E', text: texts.notImported(name) }]);
    const fallsBack = type === 'DDLS/DF' || (type !== 'DDLX/EX' && options.inactiveWithoutDraft === 'active');
    if (neverActivated || !fallsBack) return notProcessed(texts.unreadable(name));
  }
  // A program loses the errors of those includes that are listed beside it.
  const compiled = type === 'PROG/P' ? members.filter((member) => !check.listed.has(member.uri)) : members;
  return processed(run([owner, ...compiled]));
}

function wrongContentType(sent, type, { bareContentType }) {
  const { documentType } = KINDS[type];
  const expected = documentType ? `application/vnd.sap.adt.${documentType}+xml` : 'text/plain';
  return sent === expected || (!bareContentType && sent === `${expected}; charset=utf-8`) ? undefined : expected;
}

function partUri(artifactUri, { type, uri }, repository) {
  const part = repository.locate(artifactUri.split('?')[0]);
  const main = KINDS[type].documentType ? '' : '/source/main';
  if (part?.uri === uri && (type === 'CLAS/OC' ? CLASS_PART.test(part.rest) : part.rest === main))
    return uri + part.rest;
  throw new InvalidRequest(`Artifact ${artifactUri} is no part of ${uri}`);
}

/** What the compiler really compiles: the group for its members, the main program for an include. */
function ownerOf(check, { type, group, object }, repository) {
  if (inGroup(type)) return repository.find({ type: 'FUGR/F', name: group });
  if (type !== 'PROG/I') return object;
  const main = repository.locate(new URLSearchParams(check.uri.split('?')[1]).get('context') ?? '');
  return object.mainPrograms.includes(main?.uri) ? main.object : undefined;
}

function reportXml(reporter, uri, { status, statusText, messages }, options) {
  const triggeringUri = options.upperCaseUris ? uri.replace(/[^/]+$/, (name) => name.toUpperCase()) : uri;
  const rows = messages.map((message) => messageXml(message, options));
  if (options.reverseOrder) rows.reverse();
  const list = rows.length > 0 ? element('chkrun:checkMessageList', '', rows.join('')) : '';
  return element('chkrun:checkReport', attributes('chkrun', { reporter, triggeringUri, status, statusText }), list);
}

const link = (href, relation) =>
  `<atom:link href="${escapeXml(href)}" rel="http://www.sap.com/adt/${relation}" xmlns:atom="http://www.w3.org/2005/Atom"/>`;

function messageXml({ uri, type, text, code, category, t100, quickFix, longText }, options) {
  let children = quickFix ? link('art.syntax:GTU', 'categories/quickfixes') : '';
  if (longText) {
    const path = `${ROOT}/messageclass/${t100?.msgid ?? 'ZZ'}/messages/${t100?.msgno ?? '000'}/longtext`;
    children += link(`${path}?language=E&msgv1=${encodeURIComponent(longText)}`, 'relations/longtext');
  }
  if (t100) children += element('chkrun:t100Key', attributes('chkrun', t100));
  const values = { uri, type, shortText: text, code: options.codes ? code : undefined, category };
  return element('chkrun:checkMessage', attributes('chkrun', values), children).repeat(options.repeatMessages ? 2 : 1);
}
