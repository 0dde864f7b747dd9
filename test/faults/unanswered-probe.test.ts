// SAP compiles, but fails on every question about which versions exist.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { exception, startFakeAdt } from '../support/fake-adt.js';
import { connectStdio } from '../support/product.js';

const CALLS = {
  PROG: { name: 'CheckProgram', arguments: { program_name: 'ZSOUND', version: 'latest' } },
  DDLS: { name: 'CheckView', arguments: { view_name: 'ZSOUND', version: 'latest' } },
  CLAS: { name: 'CheckClass', arguments: { class_name: 'ZSOUND', version: 'latest' } },
};

for (const [type, call] of Object.entries(CALLS)) {
  it(`a sound ${type} without a draft is neither failed nor said to have one`, async (t) => {
    const sap = await startFakeAdt({ objects: [{ type, name: 'ZSOUND' }] });
    t.after(sap.close);
    sap.intercept(({ path }) => (path.includes('/zsound') ? exception(500, 'ExceptionInternal', 'Dump') : undefined));
    const client = await connectStdio([], sap.env);
    t.after(() => client.close());
    const { isError, structuredContent: result } = await client.callTool(call);
    const outcome = isError || result.verdict === 'not_checked' ? 'no verdict' : `${result.verdict}, ${result.version}`;
    assert.match(outcome, /^(no verdict|passed, active)$/);
  });
}
