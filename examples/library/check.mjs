// Checks source text in this process, with no transport. With no system given, the embedded engine answers.
import { createChecker } from 'abap-check-mcp';

const checker = createChecker();
try {
  const result = await checker.check({
    kind: 'program',
    name: 'ZHELLO',
    source: "REPORT zhello.\nDATA greeting TYPE string VALUE 'Hello'.\nWRITE greting.\n",
  });
  console.log(result.verdict);
  for (const { line, column, text } of result.check_result.errors) console.log(`${line}:${column} ${text}`);
} finally {
  await checker.close();
}
