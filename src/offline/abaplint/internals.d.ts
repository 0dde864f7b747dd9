// abaplint publishes no typings for its modules. The version is pinned, and a test covers what is read here.
declare module '@abaplint/core/build/src/abap/2_statements/statements/index.js' {
  const statements: Record<string, new () => { getMatcher(): object }>;
  export default statements;
}
