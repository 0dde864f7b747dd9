import { type ABAPObject, type Config, type IObject, MemoryFile, Objects, Unknown } from '@abaplint/core';

export type Grammar = Pick<Config, 'getRelease' | 'getLanguageVersion' | 'getSyntaxSetttings'>;

export function fileNameOf(type: string, name: string, suffix: string): string {
  return `${name.replaceAll('/', '#')}.${type}.${suffix}`.toLowerCase();
}

/** `files` maps file names to texts. */
export function parsed<T extends IObject>(
  object: T,
  files: Iterable<[string, string]>,
  grammar: Grammar,
  macros: string[] = [],
): T {
  for (const [name, text] of files) object.addFile(new MemoryFile(name, text));
  const { globalMacros = [] } = grammar.getSyntaxSetttings();
  object.parse(grammar.getRelease(), [...globalMacros, ...macros], undefined, grammar.getLanguageVersion());
  return object;
}

export function hasUnknownStatement(object: ABAPObject): boolean {
  return object.getABAPFiles().some((file) => file.getStatements().some((each) => each.get() instanceof Unknown));
}

export function isStatement(text: string, grammar: Grammar, macros: string[]): boolean {
  return !hasUnknownStatement(parsed(new Objects.Program('P'), [['p.prog.abap', text]], grammar, macros));
}
