import type { Diagnostics } from '../diagnostics/diagnostics.js';
import { GENERAL } from '../diagnostics/explanations.js';
import { dictionaryName } from '../model/dictionary-types.js';
import { componentOf, type Structure, type Type } from '../model/types/type.js';
import { didYouMean } from '../parsing/text.js';
import type { Token } from '../parsing/token.js';
import type { Globals } from '../workspace/globals.js';
import { DICTIONARY } from './explanations.js';
import { otherKindOf } from './lookup.js';
import type { Field } from './table-definition.js';

function fieldType(holder: Structure, field: Token, diagnostics: Diagnostics): Type | undefined {
  const type = componentOf(holder, field.upper);
  const names = holder.components.map(({ name }) => name);
  const text = `${holder.name} has no field "${field.text}".${didYouMean(field.upper, names)}`;
  if (!type && holder.open) diagnostics.doubt(field, holder.open.cause);
  else if (!type) diagnostics.error(field, GENERAL.unknown_field, text);
  return type;
}

export function checkForeignKey(field: Field, own: Structure, globals: Globals, diagnostics: Diagnostics): void {
  if (!field.foreignKey) return;
  const { table, pairs } = field.foreignKey;
  const error = (at: Token, text: string): void => diagnostics.error(at, DICTIONARY.foreign_key, text);
  if (field.type.isBuiltIn) error(table, `Only a field that is typed with a data element can have a foreign key.`);
  const other = globals.holds('DDLS', table.upper) ? 'a CDS entity' : otherKindOf(table.upper, globals);
  if (other) {
    error(table, `A check table is a database table, but ${table.text} is ${other}.`);
    return;
  }
  const checked = globals.type(table.upper) ?? diagnostics.missing(table, table.upper, 'data_source');
  const columns = globals.has(table.upper) ? globals.entity(table.upper)?.elements : undefined;
  for (const { field: column, partner } of pairs) {
    const [holder, name] = partner;
    const theirs = checked.kind === 'structure' ? fieldType(checked, column, diagnostics) : undefined;
    const ours = name && holder?.upper === own.name ? fieldType(own, name, diagnostics) : undefined;
    const [left, right] = [dictionaryName(theirs), dictionaryName(ours)];
    if (columns?.some((each) => each.name === column.upper && !each.key))
      error(column, `"${column.text}" is no key field of ${table.text}.`);
    else if (left && right && left !== right)
      error(column, `"${column.text}" has the type ${left}, but "${name?.text}" has ${right}.`);
  }
}
