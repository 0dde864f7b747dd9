export const ROOT = '/sap/bc/adt';
export const CORE = 'xmlns:adtcore="http://www.sap.com/adt/core"';

const ENTITIES = { '&': '&amp;', '<': '&lt;', '"': '&quot;', '\n': '&#10;', '\r': '&#13;', '\t': '&#9;' };

/** Leaves `>` as it is, as SAP does. */
export const escapeXml = (text) => String(text).replace(/[&<"\n\r\t]/g, (character) => ENTITIES[character]);

export function attributes(prefix, values) {
  let text = '';
  for (const name in values) if (values[name] !== undefined) text += ` ${prefix}:${name}="${escapeXml(values[name])}"`;
  return text;
}

export const element = (name, attributeText, content = '') =>
  content ? `<${name}${attributeText}>${content}</${name}>` : `<${name}${attributeText}/>`;

export const textElements = (values) =>
  Object.entries(values)
    .map(([name, value]) => element(name, '', escapeXml(value ?? '')))
    .join('');

export const typed = (type, body, status = 200) => ({
  status,
  headers: { 'content-type': `${type}; charset=utf-8` },
  body,
});
export const plain = (body, status = 200) => typed('text/plain', body, status);
export const xml = (type, body, status = 200) => typed(type, `<?xml version="1.0" encoding="utf-8"?>${body}`, status);
export const empty = () => ({ status: 200, body: '' });

export const html = (status, title, content) =>
  typed('text/html', `<!DOCTYPE html><html><head><title>${title}</title></head><body>${content}</body></html>`, status);

export const withHeaders = (answer, headers) => ({ ...answer, headers: { ...answer.headers, ...headers } });

export function exception(status, type, message, [id, number, ...values] = []) {
  const keys = id ? [['ID', id], ['NO', number], ...values.map((value, index) => [`V${index + 1}`, value])] : [];
  const entries = keys.map(([key, value]) => `<entry key="T100KEY-${key}">${escapeXml(value)}</entry>`).join('');
  const texts = ['message', 'localizedMessage'].map((name) => element(name, ' lang="EN"', escapeXml(message))).join('');
  const content = `<namespace id="com.sap.adt"/><type id="${type}"/>${texts}${element('properties', '', entries)}`;
  const namespace = ' xmlns:exc="http://www.sap.com/abapxml/types/communicationframework"';
  return xml('application/xml', element('exc:exception', namespace, content), status);
}

export const badRequest = (message) => exception(400, 'ExceptionInvalidData', message);
export const notFound = (message, key?) => exception(404, 'ExceptionResourceNotFound', message, key);
export const unmappable = (uri) =>
  exception(500, 'uriMappingError', `URI-Mapping cannot be performed due to invalid URI: ${uri}`);

export const csrfRefusal = () =>
  withHeaders(plain('CSRF token validation failed', 403), { 'x-csrf-token': 'Required' });

export const logonError = () =>
  withHeaders(html(401, 'Logon Error Message', '<h1>Anmeldung fehlgeschlagen</h1>'), {
    'www-authenticate': 'Basic realm="SAP NetWeaver Application Server"',
  });

export const logonPage = () =>
  withHeaders(html(200, 'Logon', '<form method="post"><input name="sap-user"><input name="sap-password"></form>'), {
    'sap-err-id': 'ICFLOGONREQUIRED',
  });

export const sessionTimedOut = () =>
  html(400, 'Session timed out', '<h1>400 Session timed out</h1><p>ICMENOSESSION</p>');

export const blocked = (text = 'The request has been blocked by UCON.') =>
  html(403, 'Forbidden', `<p><span>403 Forbidden</span></p><p><span id="msgText">${escapeXml(text)}</span></p>`);
