// A data object that is declared nowhere in sight: a mistake, unless something unseen can declare it.

import { nearest } from '../../../common/nearest.js';
import { BUILT_IN_FUNCTIONS } from '../../model/built-in-functions.js';
import { findMember } from '../../model/hierarchy.js';
import { UNKNOWN, type Unknown } from '../../model/types/type.js';
import { didYouMean } from '../../parsing/text.js';
import type { Token } from '../../parsing/token.js';
import { WALK } from './explanations.js';
import { findType, isClassName } from './names.js';
import { couldBeEnumeration, couldBeOfForeignPool, couldBePoolConstant, isLocalByName } from './naming.js';
import { poolScopeOf, poolThatMayDeclare, typePoolOf } from './type-pools.js';
import type { Walk } from './walk.js';

const FOREIGN_VALUES = new Map(
  Object.entries({ TRUE: 'abap_true', FALSE: 'abap_false', NULL: 'IS INITIAL or VALUE #( )', THIS: 'me', SELF: 'me' }),
);
const POOL_CONSTANTS = ['ABAP_TRUE', 'ABAP_FALSE', 'ABAP_UNDEFINED'];
/** The text beside a field of a selection screen. */
const SELECTION_TEXT = /^%_(\w+)_%_APP_%$/;

type Use = 'read' | 'written' | 'structure';

function adviceOn(walk: Walk, { upper: name, part, end }: Token): string {
  const meant = FOREIGN_VALUES.get(name);
  if (meant) return ` ABAP has ${meant}.`;
  if (name === 'ME') return ' Only an instance method has it.';
  if (isClassName(walk, name)) return ' It is a class or interface: its static members follow "=>".';
  const isCallable =
    BUILT_IN_FUNCTIONS.has(name) || (walk.scope.class && findMember(walk.scope.class, name)?.kind === 'method');
  if (isCallable && part.text[end] === '(') return ' A call needs blanks inside its parentheses.';
  if (walk.isDescribing && walk.isInClass && findType(walk, name)) return ' It is a type. In a class, write TYPE.';
  if (/^\d+E/.test(name)) return ` A number with an exponent needs quotes: '${name}'.`;
  if (/\w([*/<>]|&&)\w|^\w+[<>*]$/.test(name)) return ' An operator needs a blank on each side.';
  return walk.scope.find('type', name)?.kind === 'type' ? ' It is a type, not a data object.' : '';
}

function doubtVariable(walk: Walk, token: Token, doubt: Unknown, near: string | undefined): Unknown {
  const { diagnostics, scope } = walk;
  const { upper: name } = token;
  const isLikeParameter = near?.slice(0, 3) === name.slice(0, 3) && scope.variables.get(near)?.role === 'parameter';
  if (scope.routine && (isLikeParameter || (isLocalByName(name) && !scope.hidden))) {
    const source = scope.hidden
      ? 'a source that is not seen declares it'
      : 'it is inherited from a class that is not seen';
    const text = `"${token.text}" is not declared, unless ${source}.${didYouMean(name, near ? [near] : [])}`;
    diagnostics.warning(token, WALK.undeclared_name, text);
  }
  if (doubt.gap) return diagnostics.lacking(token, [doubt], near ? [near] : [], WALK.undeclared_name);
  if (doubt.cause || scope.hidden) diagnostics.doubt(token, { name, near });
  return walk.doubt(token, doubt);
}

/** The documentation forbids reading what the same statement declares, but public exports do so in CONCATENATE. */
function isOwnResult({ sentence }: Walk, name: string): boolean {
  const words = sentence?.tokens.map(({ upper }) => upper) ?? [];
  return words[0] === 'CONCATENATE' && words.join(' ').includes(` DATA ( ${name} )`);
}

/** The kernel's and the generated names are not documented. */
function doubtInternalName(walk: Walk, token: Token): Unknown {
  const field = SELECTION_TEXT.exec(token.upper)?.[1];
  if (!field || walk.scope.find('variable', field)?.kind !== 'variable')
    walk.diagnostics.doubt(token, { name: token.upper });
  return UNKNOWN;
}

function fail(walk: Walk, token: Token, advice: string): Unknown {
  return walk.error(token, WALK.undeclared_name, `"${token.text}" is not declared.${advice}`);
}

/** Only a type pool that nothing here tells of could declare it. */
function judgePoolName(walk: Walk, token: Token, pool: string): void {
  const { diagnostics, language } = walk;
  const advice = language.isCloud ? '' : ` If a type pool declares it, state TYPE-POOLS ${pool.toLowerCase()}.`;
  if (
    couldBePoolConstant(token.upper, diagnostics.unseenNames) ||
    (!language.isCloud && couldBeOfForeignPool(token.upper, walk.everDeclared))
  ) {
    diagnostics.warning(token, WALK.undeclared_name, `"${token.text}" is not declared here.${advice}`);
    diagnostics.doubt(token, { name: pool, use: 'type_pool', title: token.upper });
  } else if (pool.length > 2) {
    fail(walk, token, advice);
    diagnostics.wants(token, { name: pool, use: 'type_pool' });
  } else fail(walk, token, '');
}

/** Once the whole unit has been read. */
function judge(walk: Walk, token: Token, use: Use): void {
  const { upper: name } = token;
  const { globals } = walk;
  const pool = poolScopeOf(walk, name) ? undefined : typePoolOf(name);
  if (walk.everDeclared.has(name)) fail(walk, token, ' It is declared only later, or in another procedure.');
  else if ([...walk.helpers.values()].some((helpers) => helpers.has(name)))
    fail(
      walk,
      token,
      ' What FOR and LET declare is known only in their expression, and what INIT declares only behind NEXT.',
    );
  else if (use === 'structure' && globals.holds('DRTY', name)) return;
  else if (use === 'structure' && couldBeEnumeration(name) && !globals.has(name))
    walk.diagnostics.missing(token, name, 'other');
  else if (pool && !globals.isRuledOut(pool)) judgePoolName(walk, token, pool);
  else fail(walk, token, '');
}

/** For a variable that `findVariable` did not find. `use` tells how the statement treats it. */
export function undeclared(walk: Walk, token: Token, doubt: Unknown | undefined, use: Use): Unknown {
  const { upper: name } = token;
  const { diagnostics, scope } = walk;
  if (name[0] === '%' && (name[1] === '_' || !walk.isInClass)) return doubtInternalName(walk, token);
  const poolScope = poolScopeOf(walk, name);
  const constants = poolScope ? poolScope.names('variable', name) : POOL_CONSTANTS;
  const near = nearest(name, [...scope.names('variable', name), ...constants]);
  const pool = use === 'written' ? undefined : poolThatMayDeclare(walk, name);
  if (pool && !scope.hidden) return diagnostics.lacking(token, [pool], near ? [near] : [], WALK.undeclared_name);
  // A class has no field symbols to pass on.
  if (doubt && (scope.hidden || name[0] !== '<')) return doubtVariable(walk, token, doubt, near);

  if (isOwnResult(walk, name)) {
    const text = `"${token.text}" is declared only by this statement, so it is still empty here.`;
    diagnostics.warning(token, WALK.undeclared_name, text);
    return UNKNOWN;
  }
  const advice = adviceOn(walk, token) || didYouMean(name, near ? [near] : []);
  if (advice || use === 'written') return fail(walk, token, advice);
  // What LIKE names in a class is no value of an enumeration, but a structure of the dictionary.
  const role = walk.isDescribing && walk.isInClass ? 'read' : use;
  walk.atEnd(() => judge(walk, token, role));
  return UNKNOWN;
}
