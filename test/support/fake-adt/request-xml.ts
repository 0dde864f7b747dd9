// A reader of its own, so that a mistake in the product's XML code cannot cancel itself out.
const TAG = /<(\/?)([\w:.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>([^<]*)/y;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const PREFIXES = {
  'http://www.sap.com/adt/checkrun': 'chkrun',
  'http://www.sap.com/adt/core': 'adtcore',
  'http://www.sap.com/adt/atc': 'atc',
  'http://www.sap.com/abapxml': 'asx',
};

export class InvalidRequest extends Error {}

const decode = (text) =>
  text.replace(/&(?:(amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);)?/g, (_, name, code) => {
    if (!name && !code) throw new InvalidRequest('Unescaped ampersand');
    return name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`));
  });

function qualify(name, scope, defaultNamespace) {
  const [prefix, local] = name.split(':');
  if (local && !scope[`xmlns:${prefix}`]) throw new InvalidRequest(`Undeclared prefix ${prefix}`);
  const namespace = local ? scope[`xmlns:${prefix}`] : defaultNamespace;
  return namespace ? `${PREFIXES[namespace] ?? namespace}:${local ?? name}` : name;
}

/** Names come back with the customary prefix of their namespace, whichever prefix was sent. */
export function readXml(body, rootName) {
  const text = body.replace(/^<\?xml[^>]*\?>/, '').trim();
  const open = [{ scope: {}, children: [] }];
  for (TAG.lastIndex = 0; TAG.lastIndex < text.length; ) {
    const [tag, closing, rawName, attributeText, selfClosing, content] = TAG.exec(text) ?? [];
    if (!tag || (closing && open.pop().rawName !== rawName)) throw new InvalidRequest('The XML is not well-formed');
    if (closing) continue;
    const pairs = [...attributeText.matchAll(ATTRIBUTE)].map(([, name, double, single]) => [
      name,
      decode(double ?? single),
    ]);
    const scope = { ...open.at(-1).scope };
    const node = { rawName, scope, attributes: {}, children: [], text: decode(content) };
    for (const [name, value] of pairs) if (name.startsWith('xmlns')) scope[name] = value;
    for (const [name, value] of pairs) if (!name.startsWith('xmlns')) node.attributes[qualify(name, scope)] = value;
    node.name = qualify(rawName, scope, scope.xmlns);
    open.at(-1).children.push(node);
    if (!selfClosing) open.push(node);
  }
  const [root, ...others] = open[0].children;
  if (open.length > 1 || others.length > 0 || root?.name !== rootName) {
    throw new InvalidRequest(`System expected the element ${rootName}`);
  }
  return root;
}

export const select = (node, ...names) =>
  names.reduce((nodes, name) => nodes.flatMap((each) => each.children.filter((child) => child.name === name)), [node]);
