// Declarations that need a certain kind of surroundings.

import { IN_METHOD } from '../../../rule.js';
import { typeOf } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';
import { isReport } from '../statements/programs.js';

export const staticsInStaticProcedure = defineRule({
  name: 'statics_position',
  summary: 'STATICS stands in a static method, function module or subroutine.',
  wrong: 'STATICS calls TYPE i.',
  right: 'DATA calls TYPE i.',
  setting: IN_METHOD,
  on: ['Declaration', 'Begin'],
  check({ keyword, at }, { walk, report }) {
    if (keyword !== 'STATICS') return;
    const method = walk.scope.routine?.method;
    if (method && !method.isStatic)
      report(at, 'STATICS cannot stand in an instance method. Declare an attribute with CLASS-DATA.');
    else if (walk.scope === walk.top && isReport(walk) && !walk.top.hidden && !walk.blocks.isUnreliable)
      report(at, 'STATICS can only stand in a procedure. Write DATA.');
  },
});

export const readOnlyAttribute = defineRule({
  name: 'read_only_position',
  summary: 'READ-ONLY is for the public attributes of a class or interface.',
  wrong: 'DATA count TYPE i READ-ONLY.',
  right: 'DATA count TYPE i.',
  on: ['Declaration', 'Begin'],
  check({ kind, keyword, readOnly }, { walk, report }) {
    if (readOnly && !(keyword.endsWith('DATA') && walk.scope.defining))
      report(readOnly, 'READ-ONLY is only for attributes that DATA or CLASS-DATA declares. Leave it out.');
    else if (readOnly && walk.structures.length > (kind === 'Begin' ? 1 : 0))
      report(readOnly, 'READ-ONLY is for a whole structure: put it behind BEGIN OF and the name.');
    else if (readOnly && walk.section === 'private')
      report(readOnly, 'READ-ONLY is not for private attributes. Leave it out.');
  },
});

export const screenFieldsAreGlobal = defineRule({
  name: 'screen_field_in_class',
  summary: 'A method cannot declare the fields of a selection screen.',
  wrong: 'PARAMETERS count TYPE i.',
  right: 'DATA count TYPE i.',
  setting: IN_METHOD,
  on: ['Parameter', 'SelectOption'],
  check({ at }, { walk, report }) {
    if (walk.scope.routine?.kind === 'method')
      report(at, 'A selection screen belongs to a program. A method takes its input with IMPORTING.');
  },
});

export const boxedIsStructure = defineRule({
  name: 'boxed_position',
  summary: 'BOXED is for a structure that is an attribute, or a direct component of a structured type.',
  wrong: 'DATA fields TYPE syst BOXED.',
  right: 'TYPES: BEGIN OF state, fields TYPE syst BOXED, END OF state.',
  on: ['Declaration'],
  check(node, { walk: { structures, scope }, report }) {
    const { keyword, boxed } = node;
    if (!boxed) return;
    const isPlaced =
      keyword === 'TYPES'
        ? structures.length === 1
        : keyword.endsWith('DATA') && scope.defining && structures.length === 0;
    if (!isPlaced) report(boxed, 'BOXED is only for attributes, and for the direct components of TYPES BEGIN OF.');
    else if (!/^(structure|unknown)$/.test(typeOf(node).kind)) report(boxed, 'Only a structure can be BOXED.');
  },
});
