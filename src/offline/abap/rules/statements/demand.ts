// The ways to state what a form asks of an operand.

import { implementsInterface } from '../../../model/hierarchy.js';
import { isOpen, isTable } from '../../../model/types/families.js';
import { fieldsOf } from '../../../model/types/layout.js';
import type { Table, Type } from '../../../model/types/type.js';
import { didYouMean } from '../../../parsing/text.js';
import { quoted, type Span } from '../../../parsing/token.js';
import { type Expression, type Section, typeOf } from '../../syntax/nodes.js';
import type { Capture } from '../../syntax/operands.js';
import { classIn } from '../../walk/invocations.js';
import type { Walk } from '../../walk/walk.js';
import { integerOf } from '../operands.js';
import { described } from '../wording.js';

type Fault = [at: Span, text: string];
export type Demand = (operand: Capture, walk: Walk) => Fault | undefined;
export type Fits = (type: Type) => boolean | undefined;

/** A literal is converted, and an inline declaration gets the type that is needed. */
export function typed(noun: string, fits: Fits, takesLiterals = true): Demand {
  return ({ at, kind, expression: stated }) => {
    const expression = kind === 'dynamic' && stated?.kind === 'dynamic' ? stated.name : stated;
    if (!expression || expression.kind === 'inline' || (takesLiterals && expression.kind === 'literal'))
      return undefined;
    return fits(typeOf(expression)) === false ? [at, `Here ${described(expression)} must be ${noun}.`] : undefined;
  };
}

export function tabular(noun: string, fits: (table: Table) => boolean): Demand {
  return typed(noun, (type) => (type.kind === 'table' ? fits(type) : isTable(type)), false);
}

export function ofKind(noun: string, kind: Type['kind']): Demand {
  return typed(
    noun,
    (type) => isOpen(type) || type.kind === kind || (kind === 'structure' && type.kind === 'generic'),
    false,
  );
}

/** About how the operand is written. */
export function written(text: string, isWrong: (node: Expression) => boolean): Demand {
  return ({ at, expression }) => (expression && isWrong(expression) ? [at, text] : undefined);
}

/** Of a literal. */
export function valued(text: string, right: RegExp): Demand {
  return written(text, (node) => node.kind === 'literal' && !right.test(node.value));
}

export function spelt(text: string, wrong: RegExp): Demand {
  return ({ at, token }) => (token && wrong.test(token.text) ? [at, text] : undefined);
}

export function without(sections: Section[], reason: string): Demand {
  return (operand) => {
    const found = operand.arguments?.find(({ section }) => sections.includes(section));
    return found && [found.name ?? found.value.at, `This call cannot have ${found.section}: ${reason}.`];
  };
}

export function option(names: string): Demand {
  const known = names.split(' ');
  return ({ at, token }) =>
    !token || known.includes(token.upper)
      ? undefined
      : [at, `There is no option ${quoted(at)}.${didYouMean(token.upper, known)}`];
}

export function atMost(most: number): Demand {
  return ({ at, token, expression }) => {
    const { length } = token?.upper ?? (expression?.kind === 'literal' ? expression.value.trimEnd() : '');
    return length > most ? [at, `${quoted(at)} has ${length} characters; ${most} are allowed here.`] : undefined;
  };
}

export function between(least: number, most: number): Demand {
  return ({ at, token, expression }) => {
    const value = Number(token?.text ?? integerOf(expression));
    return value < least || value > most ? [at, `Here a number from ${least} to ${most} must stand.`] : undefined;
  };
}

/** Of structures whose fields, as far as they are all known, pass the test. */
export function withFields(test: (fields: Type[]) => boolean | undefined): Fits {
  return (type) => {
    if (type.kind !== 'structure') return isOpen(type) || type.kind === 'generic';
    const fields = fieldsOf(type);
    return type.open !== undefined || fields.some(isOpen) || test(fields);
  };
}

export function ofRows(noun: string, fits: Fits): Demand {
  return tabular(noun, ({ row }) => !row || fits(row) !== false);
}

/** One of SAP's structures, or with [] a table of them. A structure of the program's own passes if it has as many fields. */
export function modelledOn(stated: string): Demand {
  const name = stated.replace('[]', '').toUpperCase();
  return (operand, walk) => {
    const fits = withFields(({ length }) => {
      const model = walk.globals.standardType(name);
      return !model || length >= fieldsOf(model).length;
    });
    const demand = stated.endsWith(']') ? ofRows(`a table of ${name}`, fits) : typed(`of type ${name}`, fits, false);
    return demand(operand, walk);
  };
}

export function implementing(stated: string): Demand {
  const name = stated.toUpperCase();
  return (operand, walk) => {
    const symbol = classIn(walk, operand.expression);
    const fits = symbol.kind === 'unknown' || symbol.name === name || implementsInterface(symbol, name) !== false;
    return typed(`a reference to ${name}`, (type) => isOpen(type) || (type.kind.endsWith('reference') && fits))(
      operand,
      walk,
    );
  };
}
