// What ABAP Objects' stricter syntax forbids.
import { defineRule } from '../rule.js';

const SHORT_FORMS = /^(Append|InsertInternal|Collect)$/;

export const obsoleteInClass = defineRule({
  name: 'obsolete_in_class',
  on: ['instruction', 'Declaration', 'Begin'],
  check(node, { walk, report }) {
    if (!walk.isInClass) return;
    if ('captures' in node) {
      const mark = node.find('obsolete');
      const advice = SHORT_FORMS.test(node.kind)
        ? 'Name both the row and the table.'
        : node.kind === 'Ranges'
          ? 'Write DATA … TYPE RANGE OF.'
          : '';
      if (mark)
        report(
          mark.at.part.text[mark.at.start] === '.' ? node.at : mark.at,
          `This obsolete form is not allowed in classes. ${advice}`.trim(),
        );
    } else if (node.occurs) report(node.occurs, 'OCCURS is not allowed in classes. Write TYPE STANDARD TABLE OF.');
    else if (node.kind === 'Declaration' && node.headerLine)
      report(node.headerLine, 'A header line is not allowed in classes. Use a work area of its own.');
  },
});
