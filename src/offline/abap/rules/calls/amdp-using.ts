// The database objects that a method in SQLScript uses.
import type { Entity } from '../../../model/entity.js';
import type { Token } from '../../../parsing/token.js';
import { relationOf } from '../../sql/checks/relations.js';
import { defineRule } from '../rule.js';
import { reportFirst } from '../wording.js';
import { BY_DATABASE, DECLARATIONS, hasOption, IN_DATABASE_CLASS, UP_TO_METHOD } from './amdp.js';
import { scriptOf } from './database-code.js';

const SOURCES = /\b(?:FROM|JOIN|UPDATE|UPSERT|INSERT\s+INTO)\s+"?([\w/]+)"?(?![\w/"=]|\s*\.)/gi;
const REFUSED =
  /(?:^|;|\b(?:THEN|ELSE|DO|BEGIN))\s*(COMMIT|ROLLBACK|SET(?=\s+')|(?:CREATE|DROP|ALTER|TRUNCATE|LOCK)(?:\s+(?:LOCAL|GLOBAL|TEMPORARY|COLUMN))*\s+(?:TABLE|VIEW|INDEX))\b(?!\s*=)/gi;

export const objectsAreListed = defineRule({
  name: 'amdp_using',
  summary:
    'USING lists the tables and views that a database method uses. It changes no schema and ends no transaction.',
  given: UP_TO_METHOD,
  wrong: `${BY_DATABASE}.\nclients = SELECT mandt FROM t000;`,
  right: `${BY_DATABASE} USING t000.\nclients = SELECT mandt FROM t000;`,
  setting: IN_DATABASE_CLASS,
  on: ['MethodImplementation'],
  check(node, { walk, report }) {
    const code = scriptOf(node, walk);
    const { routine, class: owner } = walk.scope;
    if (!code || !owner || node.find('SCHEMA')) return;
    const { globals } = walk;
    const body = code.text.toUpperCase();
    const used = node.all('used').flatMap(({ token }) => token ?? []);
    const isListed = ({ upper }: Token): boolean => used.some((each) => each.upper === upper);
    const words = new Set(body.match(/[\w/]+(=>[\w/~]+)?/g));
    const idle = used.find(({ upper }) => /^[\w/]+(=>\w+)?$/.test(upper) && !words.has(upper));
    const isOwnName = ({ upper }: Token): boolean =>
      new RegExp(`\\b${upper}"?\\s*(AS\\s*\\(|=)|(:|DECLARE\\s+)${upper}\\b`).test(body) ||
      routine?.signature.parameters.some(({ name }) => name === upper) === true;
    const unlisted = [
      ...code.all(SOURCES).filter((each) => globals.entity(each.upper) && !isOwnName(each)),
      ...code.all(/"([\w/]+=>\w+)"/),
    ].find((each) => !isListed(each));
    const written = code.all(/\b(?:INSERT\s+INTO|DELETE\s+FROM|UPDATE|UPSERT)\s+"?([\w/]+)/).find(isListed);
    const quotedName = code
      .all(/\b(?:FROM|JOIN|CALL)\s+"([^"]+)"(?!\s*\.)/)
      .find((each) => isListed(each) && each.text !== each.upper);
    const [refused] = code.all(REFUSED);
    const method = routine?.method;
    const isIndependent = method && DECLARATIONS.get(method)?.database?.client?.upper === 'INDEPENDENT';
    const usedAs = (test: (entity: Entity) => boolean): Token | undefined =>
      used.find(({ upper }) => [globals.entity(upper) ?? []].flat().some(test));
    const isReadOnly = hasOption(node, 'READ-ONLY') || method?.isReadOnly;
    reportFirst(report, [
      [refused, `A method that the database runs cannot hold ${refused?.upper}.`],
      [isReadOnly && written, `The method writes to ${written?.upper}, so it cannot be READ-ONLY.`],
      [unlisted, `The method uses ${unlisted?.upper}, so USING must list it.`],
      [quotedName, `In double quotes, the database reads a name as it is written. Write "${quotedName?.upper}".`],
      [idle, `The method does not use ${idle?.upper}. Take it out of USING.`],
      [used.find(({ upper }) => upper === `${owner.name}=>${method?.name}`), 'A database method cannot call itself.'],
      [
        usedAs(({ kind }) => kind === 'abstract' || kind === 'custom'),
        'An abstract or custom entity is not in the database, so USING cannot list it.',
      ],
      [
        isIndependent && usedAs((each) => relationOf(each).client !== undefined),
        'CLIENT INDEPENDENT rules out a client-dependent table or view.',
      ],
    ]);
  },
});
