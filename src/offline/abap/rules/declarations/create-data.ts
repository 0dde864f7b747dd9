import { quoted } from '../../../parsing/token.js';
import { typeOf } from '../../syntax/nodes.js';
import { isOpen } from '../../types/families.js';
import { defineRule } from '../rule.js';
import { described } from '../wording.js';

export const dataCanBeCreated = defineRule({
  name: 'create_data',
  on: ['CreateData'],
  check(node, { report }) {
    const reference = node.operand('reference');
    const { spec, type: stated } = node.find('type') ?? {};
    const type = typeOf(reference);
    if (!reference) return;
    if (spec?.kind === 'table' && spec.row?.prefix === 'LINE OF')
      report(spec.row.at, 'CREATE DATA cannot build a table of LINE OF. Name a row, or write LIKE and the table.');
    else if (spec?.kind === 'named' && !spec.like && stated?.kind === 'generic')
      report(spec.at, `${quoted(spec.at)} is generic, so no data object of it can be created.`);
    else if (!isOpen(type) && type.kind !== 'data_reference')
      report(reference.at, `${described(reference)} is no data reference.`);
    else if (type.kind === 'data_reference' && type.target.kind === 'generic' && !spec && !node.find('handle'))
      report(reference.at, `${quoted(reference.at)} is REF TO data, so CREATE DATA needs TYPE or LIKE.`);
  },
});
