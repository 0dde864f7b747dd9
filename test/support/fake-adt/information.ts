// What the system says about itself and about its messages.
import { attributes, badRequest, CORE, element, escapeXml, html, ROOT, xml } from './answers.js';
import { inGroup, KINDS } from './repository.js';

const ATOM = 'xmlns:atom="http://www.w3.org/2005/Atom"';

function service(paths) {
  const collections = paths.map(
    (path) => `<app:collection href="${ROOT}${path}"><atom:title>${path}</atom:title></app:collection>`,
  );
  const workspace = element('app:workspace', '', collections.join(''));
  return xml(
    'application/atomsvc+xml',
    element('app:service', ` xmlns:app="http://www.w3.org/2007/app" ${ATOM}`, workspace),
  );
}

export const coreDiscovery = () => service(['/compatibility/graph']);

export function discovery(_request, { repository, options }) {
  const types = Object.keys(KINDS).filter((type) => !inGroup(type) && repository.supports(type));
  const later =
    options.release === '7.40'
      ? []
      : ['/atc/customizing', '/atc/worklists', '/atc/runs', '/ddic/elementinfo', '/ddic/ddl/elementinfo'];
  const general = ['/checkruns', '/repository/nodestructure', '/activation/inactiveobjects', '/cts/transportrequests'];
  return service([...general, ...types.map((type) => KINDS[type].path), ...later]);
}

export function components(_request, { options }) {
  const title = `${options.release === '7.50' ? 750 : 758};SAPK-INSAPBASIS;0002;SAP Basis Component`;
  const entry = `<atom:entry><atom:id>SAP_BASIS</atom:id><atom:title>${title}</atom:title></atom:entry>`;
  return xml('application/atom+xml', `<atom:feed ${ATOM}>${entry}</atom:feed>`);
}

/** Proposes something only if the position is exactly that of an UNDEFINED marker in the source sent. */
export function quickFixes({ query, body }) {
  const [, line, column] = /#start=(\d+),(\d+)/.exec(query.get('uri') ?? '') ?? [];
  if (!line) return badRequest('The URI has no position');
  const [word] = /^UNDEFINED_\w+/.exec(body.split('\n')[line - 1]?.slice(column) ?? '') ?? [];
  const proposal = attributes('adtcore', {
    uri: `${ROOT}/quickfixes/proposals/declare`,
    type: 'declare_local_variable',
    name: `Declare local variable ${word}`,
    description: `<p>Declares <b>${word}</b> in this method.</p>`,
  });
  const results = word ? `<evaluationResult><adtcore:objectReference${proposal} ${CORE}/></evaluationResult>` : '';
  return xml(
    'application/xml',
    element('qf:evaluationResults', ' xmlns:qf="http://www.sap.com/adt/quickfixes"', results),
  );
}

export const longText = ({ query }) => html(200, '', `<h3>Diagnosis</h3><p>${escapeXml(query.get('msgv1'))}</p>`);
