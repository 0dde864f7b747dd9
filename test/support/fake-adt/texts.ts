const ENGLISH = {
  checked: (name) => `Object ${name} has been checked`,
  missing: (label, name) => `Resource ${label} ${name} does not exist.`,
  unreadable: (name) => `Error while reading the object ${name} from the database`,
  notImported: (name) => `Error while importing object ${name} from the database`,
  noHeader: 'The REPORT/PROGRAM statement is missing, or the program type is INCLUDE.',
  noMainProgram: (name) => `Select a master program for include ${name}`,
  wrongType: (sent, expected) => `Dirty source: incorrect content type ${sent}, expected ${expected}`,
  fixedPoint: 'This statement can only be used when fixed point arithmetic is activated.',
  syntaxErrors: 'Program contains syntax errors',
  unknownType: (word) => `Type "${word}" is unknown.`,
  otherName: (name) => `The source does not define "${name}".`,
  unknown: (word) => `Field "${word}" is unknown.`,
  obsolete: (word) => `"${word}" is obsolete.`,
  remark: (word) => `Remark on "${word}".`,
};

const GERMAN = {
  checked: (name) => `Objekt ${name} wurde geprüft`,
  missing: (label, name) => `Ressource ${label} ${name} ist nicht vorhanden.`,
  unreadable: (name) => `Fehler beim Lesen des Objekts ${name} von der Datenbank`,
  notImported: (name) => `Fehler beim Importieren des Objekts ${name} von der Datenbank`,
  noHeader: 'Die REPORT-/PROGRAM-Anweisung fehlt, oder der Programmtyp ist INCLUDE.',
  noMainProgram: (name) => `Wählen Sie ein Rahmenprogramm für Include ${name}`,
  wrongType: (sent, expected) => `Dirty-Source: Inkorrekter Inhaltstyp ${sent}, erwartet wurde ${expected}`,
  fixedPoint: 'Diese Anweisung ist nur mit aktivierter Festpunktarithmetik möglich.',
  syntaxErrors: 'Programm enthält Syntaxfehler',
  unknownType: (word) => `Der Typ "${word}" ist unbekannt.`,
  otherName: (name) => `Der Quelltext definiert "${name}" nicht.`,
  unknown: (word) => `Das Feld "${word}" ist unbekannt.`,
  obsolete: (word) => `"${word}" ist veraltet.`,
  remark: (word) => `Hinweis zu "${word}".`,
};

export const textsIn = (language) => (/^DE?$/i.test(language) ? GERMAN : ENGLISH);
