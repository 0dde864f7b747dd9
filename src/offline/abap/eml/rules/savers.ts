// The saver of a behavior pool, against what its behavior definition asks for.

import { isSeen } from '../../../behavior/behavior.js';
import { saverMethods } from '../../../behavior/duties.js';
import { inPool } from '../../../behavior/examples.js';
import { inheritsFrom } from '../../../model/hierarchy.js';
import { defineRule } from '../../rules/rule.js';
import { isExtensionPool, poolBehavior, wholePool } from '../paths.js';
import { isIn, SAVER } from '../savers.js';

const WITH_SAVE = inPool('create;', '§', 'managed with additional save implementation in class zbp_book unique;');

function saverWith(method: string): string {
  return `CLASS lsc DEFINITION INHERITING FROM cl_abap_behavior_saver.
  PROTECTED SECTION. METHODS ${method} REDEFINITION.
ENDCLASS.
CLASS lsc IMPLEMENTATION. METHOD ${method}. ENDMETHOD. ENDCLASS.`;
}

export const saverIsAskedFor = defineRule({
  name: 'saver_not_defined',
  summary: 'A saver redefines only the methods that its behavior definition calls for.',
  wrong: saverWith('save'),
  right: saverWith('save_modified'),
  setting: WITH_SAVE,
  on: ['Methods'],
  check({ method, name }, { walk, report }) {
    if (!method?.isRedefinition || !isIn(walk, SAVER)) return;
    const behavior = poolBehavior(walk);
    if (!isSeen(behavior) || behavior.open || behavior.base || isExtensionPool(walk)) return;
    const [, has = true, , cause] = saverMethods(behavior).find(([each]) => each === name.upper) ?? [];
    if (!has) report(name, `The saver method ${name.text} needs ${cause} in the behavior definition.`);
  },
});

export const saverIsComplete = defineRule({
  name: 'saver_incomplete',
  summary: 'A behavior pool has one saver, with the methods that its behavior definition calls for.',
  wrong: saverWith('cleanup_finalize'),
  right: saverWith('save_modified'),
  setting: WITH_SAVE,
  on: ['whole_class'],
  check({ symbol }, { walk, report, warn }) {
    const behavior = wholePool(walk, symbol);
    if (!behavior || behavior.base) return;
    const [saver, second] = [...walk.classes.values()]
      .filter(isSeen)
      .filter((each) => inheritsFrom(each, SAVER) === true);
    const { classes, entities } = behavior.definition;
    const pools = new Set([...classes, ...entities.flatMap((each) => each.classes)].map(({ upper }) => upper));
    if (second) return report(second.at, 'A business object has only one saver.');
    // The saver could be in another of its pools.
    if (!saver && (pools.size !== 1 || !pools.has(symbol.name))) return;
    const own = { ...behavior, nodes: behavior.nodes.filter(({ source }) => entities.includes(source)) };
    const missing = saverMethods(own).filter(([name, has, isNeeded]) => has && isNeeded && !saver?.members.has(name));
    const text = missing.map(([name, , , cause]) => `${name.toLowerCase()} for ${cause}`).join(', and ');
    if (text && saver && pools.size === 1) report(saver.at, `The saver must redefine ${text}.`);
    else if (text && !saver)
      warn(symbol.at, `A class that inherits from ${SAVER.toLowerCase()} should redefine ${text}.`);
  },
});
