// The floor: a bare JSON-RPC loop that validates nothing and makes one keep-alive POST for each check.
// It is handed a SAP session that is already logged on, and returns SAP's answer unread.
const http = require('node:http');

const { SAP_URL, SAP_HEADERS, PORT } = process.env;
const { hostname, port } = new URL(SAP_URL);
const checkRun = {
  hostname,
  port,
  method: 'POST',
  path: '/sap/bc/adt/checkruns?reporters=abapCheckRun',
  headers: JSON.parse(SAP_HEADERS),
  agent: new http.Agent({ keepAlive: true }),
};

function readAll(stream, done) {
  let text = '';
  stream.setEncoding('utf8');
  stream.on('data', (chunk) => {
    text += chunk;
  });
  stream.on('end', () => done(text));
}

function answer({ id, method, params }, send) {
  const reply = (result) => send(JSON.stringify({ jsonrpc: '2.0', id, result }));
  if (method === 'initialize') return reply({ protocolVersion: params.protocolVersion, capabilities: { tools: {} } });
  if (method === 'tools/list') return reply({ tools: [{ name: 'CheckClass', inputSchema: { type: 'object' } }] });
  if (method !== 'tools/call') return;
  const uri = `/sap/bc/adt/oo/classes/${params.arguments.class_name.toLowerCase()}`;
  http
    .request(checkRun, (response) => readAll(response, (text) => reply({ content: [{ type: 'text', text }] })))
    .end(
      '<chkrun:checkObjectList xmlns:chkrun="http://www.sap.com/adt/checkrun" xmlns:adtcore="http://www.sap.com/adt/core">' +
        `<chkrun:checkObject adtcore:uri="${uri}" chkrun:version="active"/></chkrun:checkObjectList>`,
    );
}

if (PORT) {
  const serve = (request, response) =>
    readAll(request, (body) =>
      answer(JSON.parse(body), (text) => response.setHeader('content-type', 'application/json').end(text)),
    );
  http.createServer(serve).listen(Number(PORT), '127.0.0.1');
} else {
  let rest = '';
  process.stdin.setEncoding('utf8').on('data', (chunk) => {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop();
    for (const line of lines) answer(JSON.parse(line), (text) => process.stdout.write(`${text}\n`));
  });
}
