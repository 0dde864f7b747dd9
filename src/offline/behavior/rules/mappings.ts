import { checkUnique } from '../../cds/rules/names.js';
import { GENERAL } from '../../diagnostics/explanations.js';
import { isNo } from '../../model/types/compatibility.js';
import { convertible } from '../../model/types/conversion.js';
import { typeText } from '../../model/types/printing.js';
import { componentOf, type Type, UNKNOWN } from '../../model/types/type.js';
import { didYouMean } from '../../parsing/text.js';
import type { Token } from '../../parsing/token.js';
import { isSeen } from '../behavior.js';
import { BEHAVIOR } from '../explanations.js';
import { fieldIn } from '../names.js';
import type { Context, EntityRule } from './context.js';

export function typeNamed({ globals, diagnostics }: Context, name: Token): Type {
  const type = globals.type(name.upper);
  return type ?? (globals.has(name.upper) ? UNKNOWN : diagnostics.missing(name, name.upper, 'type'));
}

function checkTypes({ diagnostics }: Context, at: Token, field: Type | undefined, partner: Type, name: string): void {
  const column = partner.kind === 'structure' ? componentOf(partner, name) : undefined;
  if (field && column && isNo(convertible(field, column, { isSubtype: () => undefined, isInterface: () => undefined })))
    diagnostics.error(
      at,
      BEHAVIOR.mapping_types,
      `${name.toLowerCase()} is ${typeText(column)}, to which ${typeText(field)} of the entity cannot be converted.`,
    );
}

function checkComponent({ diagnostics }: Context, owner: Token, type: Type, name: Token): void {
  if (type.kind === 'unknown') diagnostics.doubt(name, type.cause);
  if (type.kind !== 'structure' || componentOf(type, name.upper)) return;
  const known = type.components.map((each) => each.name);
  if (type.open) diagnostics.lacking(name, [type.open], known, GENERAL.unknown_component);
  else if (/^(\/\w+\/|ZZ|YY)/.test(name.upper)) diagnostics.doubt(name, { name: name.upper });
  else {
    const hint = didYouMean(name.upper, known);
    diagnostics.error(name, GENERAL.unknown_component, `${owner.text} has no component "${name.text}".${hint}`);
  }
}

export const mappings: EntityRule = (context) => {
  const { source, node, globals, diagnostics } = context;
  const { entity } = node;
  for (const { type: name, control, except, pairs, keywords } of source.mappings) {
    const [type, flags] = [name, control].map((each) => (each ? typeNamed(context, each) : UNKNOWN)) as [Type, Type];
    if (type.kind !== 'structure' && type.kind !== 'unknown')
      diagnostics.error(
        name,
        GENERAL.not_a_structure,
        `A mapping needs a structure or table, but ${name.text} is ${typeText(type)}.`,
      );
    if (control && flags.kind !== 'structure' && flags.kind !== 'unknown')
      diagnostics.error(
        control,
        GENERAL.not_a_structure,
        `The control type is a structure, but ${control.text} is ${typeText(flags)}.`,
      );
    const unfit =
      flags.kind === 'structure' &&
      flags.components.find(
        (each) =>
          pairs.some(({ other, control }) => (control ?? other).upper === each.name) &&
          each.type.kind === 'elementary' &&
          !/^[cx](1|NaN)$/.test(each.type.base + each.type.length),
      );
    if (control && unfit)
      diagnostics.error(
        control,
        BEHAVIOR.mapping_types,
        `A control structure has flags of type c or x with length 1, but ${unfit.name.toLowerCase()} is ${typeText(unfit.type)}.`,
      );
    const isListed = (field: string): boolean =>
      [...except, ...pairs.flatMap(({ own, other }) => [own, other])].some((each) => each?.upper === field);
    for (const field of keywords.has('CORRESPONDING') && isSeen(entity) ? entity.elements : [])
      if (!isListed(field.name)) checkTypes(context, name, field.type, type, field.name);
    for (const field of except)
      if (type.kind === 'structure' && !componentOf(type, field.upper)) fieldIn(node, field, diagnostics);
    for (const { own, other, control: flag } of pairs) {
      const sub = keywords.has('SUB') && isSeen(entity) && entity.associations.find((each) => each.name === own?.upper);
      const partner = sub && type.kind === 'structure' ? componentOf(type, other.upper)?.kind : undefined;
      if (sub && partner && partner !== 'unknown' && partner !== (sub.toMany ? 'table' : 'structure'))
        diagnostics.error(
          other,
          BEHAVIOR.mapping_types,
          `"${own?.text}" needs a ${sub.toMany ? 'table' : 'structure'} as its partner.`,
        );
      if (own && !sub) checkTypes(context, other, fieldIn(node, own, diagnostics)?.type, type, other.upper);
      if (!globals.entity(name.upper)?.associations.some((each) => each.name === other.upper))
        checkComponent(context, name, type, other);
      if (flag && control) checkComponent(context, control, flags, flag);
    }
    checkUnique(
      pairs.map(({ own }) => own),
      'mapped field',
      diagnostics,
    );
    checkUnique(
      pairs.map(({ own, other }) => own && other),
      'mapped component',
      diagnostics,
    );
  }
};
