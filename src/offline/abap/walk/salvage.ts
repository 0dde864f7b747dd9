// Keeps a statement that does not parse from causing further errors: its names are declared, and its block is opened.

import { Scope } from '../../model/scope.js';
import { type ClassSymbol, openSignature } from '../../model/symbols.js';
import { UNKNOWN } from '../../model/types/type.js';
import type { Token } from '../../parsing/token.js';
import type { Sentence } from '../source/sentences.js';
import { canOpen } from './blocks.js';
import { declare } from './declarations.js';
import type { Walk } from './walk.js';

const DATA = /^(DATA|CLASS-DATA|CONSTANTS|STATICS|FIELD-SYMBOLS|PARAMETERS?|SELECT-OPTIONS|RANGES|TABLES)$/;
/** These open a block only in some of their forms. */
const AMBIGUOUS = /^(SELECT|WITH|AT|ON|CLASS|INTERFACE)$/;

function declareLoosely(walk: Walk, name: Token, kind: 'variable' | 'type'): void {
  const owner = walk.scope.defining;
  if ((owner?.members ?? (kind === 'type' ? walk.scope.types : walk.scope.variables)).has(name.upper)) return;
  const symbol = { name: name.upper.replace(/^!/, ''), at: name, type: UNKNOWN, isStatic: true };
  declare(
    walk,
    kind === 'type' ? { kind, ...symbol } : { kind, role: name.upper[0] === '<' ? 'field_symbol' : 'data', ...symbol },
  );
}

export function standInClass(name: Token): ClassSymbol {
  return { kind: 'class', name: name.upper, at: name, interfaces: [], members: new Map(), friends: [], open: UNKNOWN };
}

function salvageNames(walk: Walk, tokens: Token[], word: string): void {
  const words = tokens.slice(word.includes('-') ? 3 : 1).filter(({ kind }) => kind === 'word');
  const name = words[1]?.upper === 'OF' ? words[2] : words[0];
  const structure = walk.structures.at(-1);
  const owner = walk.scope.defining;
  if (structure) structure.type.open = UNKNOWN;
  else if (name && (DATA.test(word) || word === 'TYPES'))
    declareLoosely(walk, name, word === 'TYPES' ? 'type' : 'variable');
  else if (name && owner && word.endsWith('METHODS')) {
    const signature = () => openSignature(UNKNOWN);
    const method = { name: name.upper, at: name, owner, isStatic: word !== 'METHODS', isOptional: true, signature };
    const isRedefinition = words.some(({ upper }) => upper === 'REDEFINITION');
    if (!owner.members.has(name.upper)) declare(walk, { kind: 'method', ...method, isRedefinition });
  } else if (name && word === 'FORM') walk.forms.set(name.upper, openSignature(UNKNOWN));
  // It may have swallowed further declarations.
  if (owner && tokens.slice(3).some(({ upper }) => /^(METHODS|DATA|TYPES|CONSTANTS|INTERFACES|SECTION)$/.test(upper)))
    owner.open = UNKNOWN;
  if (owner && !DATA.test(word) && !/METHODS|TYPES/.test(word)) owner.open = UNKNOWN;
  salvageInline(walk, tokens);
}

function salvageInline(walk: Walk, tokens: Token[]): void {
  tokens.forEach(({ upper }, index) => {
    const inline = tokens[index + 2];
    if (/^(DATA|FINAL|SYMBOL)$/.test(upper) && tokens[index + 1]?.upper === '(' && inline?.kind === 'word')
      declareLoosely(walk, inline, 'variable');
  });
}

export function salvage(walk: Walk, { tokens, end }: Sentence, word: string): void {
  const { blocks } = walk;
  const [at = end, name] = tokens;
  const opens = canOpen(word) && word !== 'CATCH' && name?.spaced !== false && name?.upper !== '=';
  if (opens) blocks.prepareFor(word);
  else blocks.continueWith(word, at);
  blocks.noteBranch(word);
  if (walk.scope.routine && tokens.some(({ upper }) => upper === 'SUPER'))
    walk.scope.routine.hasConstructedParent = true;
  salvageNames(walk, tokens, word);
  if (!opens) return;
  blocks.open.push({ keyword: word, at, scope: walk.scope, isDoubtful: AMBIGUOUS.test(word) });
  if (name && (word === 'CLASS' || word === 'INTERFACE')) {
    const symbol = walk.classes.get(name.upper);
    const known = symbol?.kind === 'unknown' ? undefined : symbol;
    const standIn = known ?? standInClass(name);
    walk.classes.set(name.upper, standIn);
    walk.scope = new Scope(walk.top, { class: standIn });
    walk.section = 'public';
  } else if (/^(METHOD|FORM|FUNCTION)$/.test(word)) {
    const kind = word === 'FUNCTION' ? 'function_module' : word === 'FORM' ? 'form' : 'method';
    if (name) walk.scope.class?.body?.methods.set(name.upper, name);
    walk.scope = new Scope(walk.scope, {
      routine: { kind, name: name?.upper ?? '', signature: openSignature(UNKNOWN) },
    });
    walk.scope.open = UNKNOWN;
  }
}
