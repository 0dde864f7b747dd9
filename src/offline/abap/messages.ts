// abaplint's messages are plain text. These tables tell what each is about.

export type Subject =
  | 'variable'
  | 'member'
  | 'appended'
  | 'table'
  | 'event'
  | 'definition'
  | 'form'
  | 'type'
  | 'conversion'
  | 'parameter'
  | 'other';

const SUBJECTS: [Subject, RegExp][] = [
  ['variable', /^"(.+)" not found, (?:findTop|Target|SourceFieldSymbol|FSTarget|Unassign)/],
  ['variable', /^Target variable (\S+) not found/],
  ['variable', /could not resolve "([^"]+)", resolveLikeName/],
  ['variable', /resolveConstantValue, not found: (\S+)/],
  ['variable', /^Select, (\S+) not found/],
  ['table', /not a table type ([\w/~=>-]+)$/],
  ['event', /^handler parameter not found "(.+)"/],
  // Fields with such names are added by appends and extensions, which are objects of their own.
  ['appended', /^(?:Component|Field|checkFields, field) "?((?:\/\w+\/|ZZ|YY)\w+)"? (?:not found|does not exist)/i],
  ['definition', /^Method definition "(.+)" not found/],
  ['member', /^(?:Method|Attribute)(?: or \w+)? "([^"]+)" not found/],
  ['member', /(\S+) not found in class or interface/],
  ['member', /resolveConstantValue, constant not found (\S+)/],
  ['form', /^FORM definition "(.+)" not found/],
  ['type', /^Class (\S+) not found/],
  ['type', /^Type "([^"]+)" not found in scope/],
  ['type', /(?:Could not resolve (?:type|top)|could not resolve|[Uu]nknown type,?|type not found) "?([\w/=>~-]+)/],
  ['conversion', /compatible|constructor/i],
  ['parameter', /^[Mm]ethod .*parameter/],
];

/** The name of abaplint's own routine, with which many messages begin or end. */
const ROUTINE = /^(?:[A-Z][a-z]+){2,}, |, (?:[a-z]+(?:[A-Z]\w*)+|(?:[A-Z][a-z]+){2,}|Target|Cast)$/g;
const HOLDER = /^(?:(?:Variable|Type) "[^"]*" contains unknown: |Contains unknown, )/;

export function classify(message: string): { subject: Subject; name: string } {
  for (const [subject, pattern] of SUBJECTS) {
    const match = pattern.exec(message.replace(HOLDER, ''));
    if (match) return { subject, name: match[1] ?? '' };
  }
  return { subject: 'other', name: '' };
}

export function notDeclared(name: string): string {
  return `"${name}" not found, findTop`;
}

export function reworded(message: string): string {
  const { subject, name } = classify(message);
  if (subject === 'variable' && /^(DATA|FINAL)$/i.test(name))
    return `The chosen release has no inline declaration with ${name}.`;
  if (subject === 'variable') return `"${name}" is not declared.`;
  const text = message.replace(HOLDER, '').replace(ROUTINE, '').replace(/\.$/, '');
  return `${text.replace(/^[a-z]+ /, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`;
}
