function member(value: unknown, path: string): unknown {
  const step = (inner: unknown, name: string): unknown =>
    typeof inner === 'object' && inner ? Reflect.get(inner, name) : undefined;
  return path.split('.').reduce(step, value);
}

/** `cf service-key` prints a line of text before the JSON. */
function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  } catch {
    // The parser's own message quotes the text, which holds a secret.
    throw new Error('it holds no valid JSON. Save the whole service key as SAP BTP shows it');
  }
}

/** A BTP service key, as the keys of a connection file. */
export function parseServiceKey(text: string): Record<string, string | undefined> {
  const json = jsonIn(text);
  const key = member(json, 'credentials') ?? json;
  const first = (...paths: string[]): string | undefined =>
    paths
      .map((path) => member(key, path))
      .find((value) => (typeof value === 'string' && value !== '') || typeof value === 'number')
      ?.toString()
      .trim();
  const oauthPrefix = member(key, 'uaa') || !first('clientid') ? 'uaa.' : '';
  const [SAP_UAA_URL, SAP_UAA_CLIENT_ID, SAP_UAA_CLIENT_SECRET] = ['url', 'clientid', 'clientsecret'].map((name) => {
    const value = first(oauthPrefix + name);
    if (value === undefined) throw new Error(`the service key lacks ${oauthPrefix}${name}`);
    return value;
  });
  const url = first('url');
  return {
    SAP_URL: first('abap.url', 'sap_url') ?? (url?.includes('authentication') || !oauthPrefix ? undefined : url),
    SAP_CLIENT: first('abap.client', 'sap_client', 'client'),
    SAP_LANGUAGE: first('abap.language', 'language'),
    SAP_UAA_URL,
    SAP_UAA_CLIENT_ID,
    SAP_UAA_CLIENT_SECRET,
  };
}
