import { sqlCases } from './shop.js';

const JOIN = 'SELECT o~id FROM zorder AS o INNER JOIN zitem AS i ON';
const INTO = 'INTO TABLE @DATA(found).';

/** The release before, the one that brought it, and the statement. */
const FEATURES: [number, number, string][] = [
  [740.02, 740.05, 'SELECT SINGLE o~id INTO n FROM zorder AS o LEFT JOIN zitem AS i ON o~id = i~id WHERE «i~pos» = 1.'],
  [
    740.05,
    740.08,
    'SELECT SINGLE o~id INTO @n FROM zorder AS o INNER JOIN zitem AS i ON «o~id = i~id OR o~id = i~pos».',
  ],
  [740.02, 740.05, 'SELECT SINGLE id INTO n FROM zitem WHERE id IN «(» 1, 2 ).'],
  [740.02, 740.05, 'SELECT SINGLE id pos INTO «(» n, n ) FROM zitem.'],
  [740.05, 740.08, 'SELECT «SUM( id + 1 )» INTO @n FROM zorder.'],
  [740.08, 750, `${JOIN} «(s)» ${INTO}`],
  [740.08, 750, `SELECT «coalesce( id, pos, id )» AS a FROM zitem ${INTO}`],
  [750, 751, 'OPEN CURSOR «@DATA(cursor)» FOR SELECT id FROM zitem.'],
  [751, 752, `SELECT «CASE WHEN name LIKE 'a%' THEN 1 END» AS a FROM zorder ${INTO}`],
  [751, 752, `SELECT id FROM zorder WHERE id IN «( SELECT id FROM zitem ORDER BY id UP TO 2 ROWS )» ${INTO}`],
  [754, 755, `SELECT id FROM zitem WHERE «( id, pos ) IN ( SELECT id, pos FROM zitem )» ${INTO}`],
  [757, 758, `SELECT a~id FROM @rows AS a INNER JOIN «@items» AS b ON a~id = b~id ${INTO}`],
];
const under = (release, body) => ({ body, settings: { language: { release } } });

sqlCases('later_release', {
  invalid: FEATURES.map(([before, , body]) => [under(before, body), /is not available/]),
  valid: FEATURES.map(([, since, body]) => under(since, body.replace(/[«»]/g, ''))),
  unseen: [
    under(702, 'SELECT SINGLE id pos INTO (n , n ) FROM zunseen WHERE id IN (1, 2 ) AND pos IN ( 1 ).'),
    under(740.08, `SELECT o~id FROM zorder AS o INNER JOIN zunseen AS i ON o~id = i~id ${INTO}`),
  ],
});
