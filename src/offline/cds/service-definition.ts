// DEFINE SERVICE and EXTEND SERVICE.

import { sourceCheck } from '../diagnostics/source-check.js';
import { DICTIONARY } from '../dictionary/explanations.js';
import { type Annotation, annotations, isSet } from '../parsing/annotations.js';
import type { Cursor, Fault } from '../parsing/cursor.js';
import { expectSemicolon, members, name, parseSource, separated } from '../parsing/ddl-source.js';
import type { Part, Token } from '../parsing/token.js';
import type { Globals } from '../workspace/globals.js';
import { checkAnnotations } from './annotations/rules.js';
import { definitionOf } from './definitions.js';
import { CDS } from './explanations.js';
import { cdsEntityNamed } from './names.js';
import { checkLength, checkStatedName, checkUnique } from './rules/names.js';

const DEPTH =
  'The grammar and the exposed entities were checked offline; what a service binding demands of them was not.';
const CONTRACTS = ['INA', 'ODATA_V2_UI', 'ODATA_V4_UI', 'ODATA_V2_WEBAPI', 'ODATA_V4_WEBAPI', 'SQL'];

interface Exposure {
  /** An entity, or the class of a method. */
  target: Token;
  isMethod: boolean;
  alias?: Token;
}

interface Service {
  annotations: Annotation[];
  name?: Token;
  isExtension?: boolean;
  contracts: string[];
  exposures: Exposure[];
  faults: Fault[];
}

function exposure(cursor: Cursor): Exposure {
  annotations(cursor);
  cursor.expect('EXPOSE');
  const isMethod = cursor.is('=>', 2) && Boolean(cursor.expect('METHOD'));
  const target = name(cursor);
  if (isMethod && cursor.expect('=>')) name(cursor);
  const alias = (isMethod ? cursor.expect('AS') : cursor.accept('AS')) && name(cursor);
  expectSemicolon(cursor);
  return { target, isMethod, alias };
}

function parse(part: Part): Service {
  const service: Service = { annotations: [], contracts: [], exposures: [], faults: [] };
  parseSource(part, service.faults, (cursor) => {
    service.annotations = annotations(cursor);
    service.isExtension = cursor.acceptOne('DEFINE', 'EXTEND') === 'EXTEND';
    cursor.expect('SERVICE');
    service.name = name(cursor);
    if (service.isExtension) cursor.expect('WITH');
    else if (cursor.accept('PROVIDER CONTRACTS'))
      service.contracts = separated(cursor, () => cursor.expectOne(...CONTRACTS));
    members(cursor, service.faults, exposure, service.exposures);
    cursor.accept(';');
  });
  return service;
}

function isNoQuery({ upper }: Token, globals: Globals): boolean {
  const definition = definitionOf(upper, globals);
  const isAnalytical = definition?.annotations.some(({ name }) =>
    /^(ANALYTICS|OBJECTMODEL\.MODELINGPATTERN)/.test(name),
  );
  return isAnalytical === false && globals.entity(upper)?.contract !== 'ANALYTICAL_QUERY';
}

export const checkServiceDefinition = sourceCheck(parse, DEPTH, (service, globals, diagnostics, objectName) => {
  const { annotations: notes, name: stated, isExtension, contracts, exposures } = service;
  if (!isExtension) checkStatedName(stated, objectName, diagnostics);
  else if (!globals.holds('SRVD', stated.upper)) diagnostics.missing(stated, stated.upper, 'other');
  const source = isExtension ? globals.find('SRVD', stated.upper)?.sources.get('main') : undefined;
  const base = source && parse(source);
  if (
    base?.faults.length === 0 &&
    (base.isExtension || !isSet(base.annotations, 'ABAPCATALOG.EXTENSIBILITY.EXTENSIBLE'))
  )
    diagnostics.error(
      stated,
      CDS.not_extensible,
      `To be extended, ${stated.text} needs @AbapCatalog.extensibility.extensible: true.`,
    );
  if (exposures.length === 0)
    diagnostics.error(stated, CDS.nothing_exposed, 'A service must expose at least one entity.');
  const [note] = isExtension ? notes.flatMap(({ path }) => path) : [];
  checkAnnotations(notes, 'other', { diagnostics, source: 'entity' });
  if (note) diagnostics.warning(note, CDS.annotation_place, 'An extension of a service takes no annotations.');
  const taken = base?.exposures.map(({ target, alias = target }) => alias.upper) ?? [];
  for (const { target, isMethod, alias } of exposures) {
    checkLength(alias, diagnostics);
    diagnostics.refuse(CDS.service_contract, [
      [
        isMethod && !isExtension && !contracts.includes('SQL') && target,
        'To expose a method, write PROVIDER CONTRACTS SQL.',
      ],
      [
        contracts.includes('INA') && !isMethod && isNoQuery(target, globals) && target,
        'The contract INA exposes only analytical queries.',
      ],
    ]);
    const exposed = alias ?? target;
    if (taken.includes(exposed.upper))
      diagnostics.error(
        exposed,
        DICTIONARY.duplicate_name,
        `${stated.text} exposes the name "${exposed.text}" already.`,
      );
    if (!isMethod) cdsEntityNamed(target, globals, diagnostics);
    else if (!globals.holds('CLAS', target.upper)) diagnostics.missing(target, target.upper, 'class');
  }
  checkUnique(
    exposures.map(({ target, alias }) => alias ?? target),
    'exposed name',
    diagnostics,
  );
  for (const [index, { target, isMethod }] of exposures.entries())
    if (!isMethod && exposures.slice(0, index).some((each) => each.target.upper === target.upper))
      diagnostics.warning(target, DICTIONARY.duplicate_name, `The entity "${target.text}" is exposed twice.`);
});
