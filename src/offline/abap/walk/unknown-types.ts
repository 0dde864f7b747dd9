// A type, class or interface that is declared nowhere in sight: a mistake, or one of the system's.

import { nearest } from '../../../common/nearest.js';
import { BUILT_IN_TYPES } from '../../model/built-in-types.js';
import { shortlist } from '../../model/shortlist.js';
import type { ClassSymbol } from '../../model/symbols.js';
import { UNKNOWN, type Unknown, unseen } from '../../model/types/type.js';
import { didYouMean } from '../../parsing/text.js';
import type { Token } from '../../parsing/token.js';
import { absentObject, foreignType, standardNames } from '../../standard/index.js';
import { WALK } from './explanations.js';
import { isClassByName, isDataByName, isLocalClassByName, isLocalTypeByName, isProgramTypeByName } from './naming.js';
import { poolScopeOf } from './type-pools.js';
import type { Walk } from './walk.js';

type Use = 'type' | 'class';

function fail(walk: Walk, token: Token, use: Use, advice: string): Unknown {
  const noun = use === 'type' ? 'type' : 'class or interface';
  return walk.error(token, WALK.unknown_type, `"${token.text}" is not a known ${noun}.${advice}`, 'unknown_types');
}

/** What to do, where the name stands for something of another kind. */
function confusion(walk: Walk, { upper: name, text }: Token, use: Use): string | undefined {
  const found = walk.scope.find('variable', name);
  if (found?.kind === 'variable' && use === 'class' && found.type.kind === 'object_reference' && !isClassByName(name))
    return ` It is a reference: write ${text}-> instead of ${text}=>.`;
  if (found?.kind === 'variable' && use === 'type' && isDataByName(name))
    return ' It is a data object: write LIKE instead of TYPE.';
  if (use === 'type' && name.includes('~') && walk.globals.entity(name.replace(/~.*/, '')))
    return ` Write ${text.replace('~', '-')}.`;
  if (use === 'type') return name.includes('~') && !walk.isInClass ? ` Write ${text.replace('~', '=>')}.` : undefined;
  const isType = walk.scope.find('type', name)?.kind === 'type' || (walk.globals.has(name) && walk.globals.type(name));
  return isType ? ' It is a data type.' : undefined;
}

function invention(name: string): string | undefined {
  const meant = foreignType(name);
  if (meant) return ` Write ${meant}.`;
  if (!absentObject(name)) return undefined;
  const general = name.startsWith('CX_SY_') ? ' SAP has no such exception: use one that exists, or your own.' : '';
  return didYouMean(name, standardNames()) || general;
}

/** A type that is named after the dictionary's, as in TYPES werks TYPE werks, does not count. */
function classWithType(walk: Walk, name: string): ClassSymbol | undefined {
  return [...walk.classes.values()].find((each): each is ClassSymbol => {
    const member = each.kind === 'unknown' ? undefined : each.members.get(name);
    return member?.kind === 'type' && (member.type.kind !== 'unknown' || isProgramTypeByName(name));
  });
}

/** What to do, where the unit has the name but this place cannot see it. */
function outOfSight(walk: Walk, name: string): string | undefined {
  if (isClassByName(name)) return undefined;
  if (walk.classes.has(name))
    return ' It is defined only further down: announce it first with DEFINITION DEFERRED (for a class pool, in its definitions include).';
  const owner = classWithType(walk, name);
  if (owner && (name.includes('_') || owner === walk.scope.class))
    return owner === walk.scope.class
      ? ' It is declared only further down. Move its TYPES statement before this one.'
      : ` ${owner.name} declares it: write ${owner.name.toLowerCase()}=>${name.toLowerCase()}.`;
  // The dictionary has many table types such as TT_ITCOO, so one in another procedure tells little.
  return isProgramTypeByName(name) && (name.startsWith('TT_') ? walk.top.types : walk.everDeclared).has(name)
    ? ' It is declared only later, or in another scope.'
    : undefined;
}

/** Once the whole unit has been read. */
function judge(walk: Walk, token: Token, use: Use, near: string | undefined): void {
  const { upper: name } = token;
  const { diagnostics } = walk;
  const advice = outOfSight(walk, name);
  const hint = didYouMean(name, near ? [near] : []);
  if (advice) fail(walk, token, use, advice);
  else if (isLocalTypeByName(name) && !walk.unit.hidesLocalClasses) fail(walk, token, use, hint);
  else if (isLocalTypeByName(name)) diagnostics.doubt(token, { name, near });
  else if (!walk.globals.find('DRTY', name)) {
    const text = `"${token.text}" is not declared here. It is sound only if the dictionary has it.${hint}`;
    if (isProgramTypeByName(name) && (near || name.startsWith('TY_') || walk.everDeclared.has(name)))
      diagnostics.warning(token, WALK.unknown_type, text, 'unknown_types');
    diagnostics.missing(token, name, use, near);
  }
}

function nearLocal(walk: Walk, name: string, use: Use): string | undefined {
  const types = use === 'type' ? [...walk.scope.names('type', name), ...BUILT_IN_TYPES.keys(), 'ABAP_BOOL'] : [];
  return name.length > 3 ? nearest(name, [...types, ...shortlist(walk.classes, name)]) : undefined;
}

/** `doubt` is something unseen that may declare it. */
export function unknownType(walk: Walk, token: Token, use: Use, doubt: Unknown | undefined): Unknown {
  const { upper: name } = token;
  const near = nearLocal(walk, name, use);
  // An ancestor declares no classes.
  const isLocalClass = isLocalClassByName(name) && !walk.scope.hidden;
  if (doubt && !isLocalClass) {
    walk.diagnostics.doubt(token, { name, use, near });
    return unseen(name, use);
  }
  const pool = use === 'type' ? poolScopeOf(walk, name) : undefined;
  const advice = confusion(walk, token, use) ?? invention(name);
  if (advice !== undefined) return fail(walk, token, use, advice);
  const like = near ?? (pool && nearest(name, pool.names('type', name)));
  if (walk.unit.kind !== 'definition') walk.atEnd(() => judge(walk, token, use, like));
  return walk.globals.isRuledOut(name) || isLocalTypeByName(name) ? UNKNOWN : unseen(name, use);
}
