// Sound ABAP that abaplint does not know. The patterns apply to a statement's tokens, joined by single blanks.

/** Statements that the parser may reject. One that it rejects is then a warning, not an error. */
const GRAMMAR_GAPS = [
  // RAP
  /^((READ|MODIFY|COMMIT|ROLLBACK) (AUGMENTING )?ENTIT(Y|IES)|(GET|SET) (PERMISSIONS|LOCKS|FLAGS|NAMES))\b/i,
  /^(RAISE ENTITY|CONVERT KEY)\b|^(CLASS-)?METHODS \S+ (FINAL )?(FOR (?!TESTING|EVENT)|AMDP OPTIONS )/i,
  /\b(TYPE|WITH) (TABLE|STRUCTURE|RESPONSE|REQUEST) FOR\b|%\w+-\/\w+\//i,
  // Parameters typed by a table's line
  /^(CLASS-)?METHODS .* (TYPE|LIKE) LINE OF /i,
  // Constructor expressions
  /\( \S+ = \S+ MAPPING |\bREF \S+\( .* (DEFAULT|OPTIONAL) /i,
  /\bCORRESPONDING .*\b(MAPPING (TO|FROM) ENTITY|(USING|CHANGING) CONTROL|APPENDING|FROM \S+ USING|DEFAULT)\b/i,
  /\b(FILTER .* USING KEY \S+ EXCEPT|FOR \S+ IN .* STEP|FOR GROUPS .* WHERE|NEW \S+\( LET|THROW \S+\( (USING )?MESSAGE) /i,
  // ABAP SQL with typed literals, tuples, functions, paths or host expressions
  /^WITH \+|^(SELECT|INSERT|UPDATE|MODIFY|DELETE|OPEN CURSOR) (?=.*\b(FROM|SET) ).*(\w`|\) IN \(|@\( |\\_)/i,
  /^SELECT (?=.*\bFROM ).*\b(?!DATA|FINAL)([A-Z_]{3,}\( |(NULL|INDICATORS|PRIVILEGED|UNION|INTERSECT|EXCEPT)\b)/i,
  // Internal tables
  /^READ TABLE .* (WHERE|ELSE UNASSIGN) |^SORT \S+ BY VALUE |^LOOP .* GROUP BY .* (ASC|DESC)ENDING|\[ TABLE KEY /i,
  /\b(WHERE|KEY|COMPONENTS|TRANSPORTING|COMPARING) (\( )?\('?\w+'?\)| EQUIV | WHERE (.* )?!\w/i,
  // Strings, time stamps and transformations
  /^REPLACE .*( RESULTS | IN TABLE \S+ FROM )|^CALL TRANSFORMATION .* JSON |^CONVERT .* FRACTIONAL SECONDS /i,
  /\b((TIMEZONE|CURRENCY) = \S+ (COUNTRY|SIGN)|EXPONENT) = /i,
];

/** Messages that abaplint gives wrongly for certain statements. */
const TYPING_GAPS: [message: RegExp, statement: RegExp][] = [
  // Dynamic components and classes, and generic references
  [
    /compatible|^Not a|structured|character like|table|instantiated|constructor/,
    /->?\(|->\*|^CREATE OBJECT .* TYPE \(/i,
  ],
  [/parameter/, /\b(utclong_add|distance)\(/i],
  [/already defined/, /\bFOR .* INDEX INTO /i],
  [/^Not an object reference\(AttributeChain/, /\)->/],
  [/^Value, not a table/, /\bNEW \S+\(/i],
  [/cannot be generic/, /\bREF data\(/i],
  [/must be escaped/, /\w`/],
  // What abaplint says where it has no answer
  [/^(\w+, )?(unexpected|todo)\b/, /./],
];

export function isGrammarGap(statement: string): boolean {
  return GRAMMAR_GAPS.some((gap) => gap.test(statement));
}

export function isTypingGap(message: string, statement: string): boolean {
  return TYPING_GAPS.some(([wrong, gap]) => wrong.test(message) && gap.test(statement));
}
