// What may only be read.
import { quoted } from '../../../parsing/token.js';
import { mayUse } from '../../model/hierarchy.js';
import { typeOf } from '../../syntax/nodes.js';
import { isString } from '../../types/families.js';
import { holderOf } from '../operands.js';
import { defineRule } from '../rule.js';

const WRITABLE = /^(name|component|attribute|static|dereference|body|substring|row|path|dynamic)$/;

export const targetIsWritable = defineRule({
  name: 'read_only',
  on: ['write'],
  check({ target }, { walk, report }) {
    const holder = holderOf(target);
    const subject = `${quoted(target.at)} cannot be changed`;
    if (!WRITABLE.test(target.kind))
      report(
        target.at,
        `${subject}: it is ${target.kind === 'literal' ? 'a literal' : 'the result of an expression'}, not a variable.`,
      );
    else if (holder?.immutable) report(target.at, `${subject}: ${holder.immutable}.`);
    else if (
      holder?.isReadOnly &&
      holder.owner?.kind === 'class' &&
      mayUse(walk.scope.class, holder.owner, 'protected') === false
    )
      report(target.at, `${subject} from outside ${holder.owner.name}: it is READ-ONLY.`);
  },
});

export const noPartOfString = defineRule({
  name: 'string_offset_write',
  on: ['write'],
  check({ target }, { report }) {
    if (target.kind === 'substring' && isString(typeOf(target.base)))
      report(
        target.at,
        'A part of a string cannot be written by offset and length. Use REPLACE SECTION OFFSET … LENGTH … OF … WITH ….',
      );
  },
});
