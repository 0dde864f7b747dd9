// Calls whose right answer is known. Each broken object has an error that no other object has.
import assert from 'node:assert/strict';

const STORED = 40;
const KINDS = [
  { type: 'CLAS', kind: 'class', tool: 'CheckClass', argument: 'class_name' },
  { type: 'PROG', kind: 'program', tool: 'CheckProgram', argument: 'program_name' },
  { type: 'DDLS', kind: 'view', tool: 'CheckView', argument: 'view_name' },
  { type: 'TABL', kind: 'table', tool: 'CheckTable', argument: 'table_name' },
  // Only the second reporter sees this error.
  {
    type: 'BDEF',
    kind: 'behavior_definition',
    tool: 'CheckBehaviorDefinition',
    argument: 'name',
    word: 'UNIMPLEMENTED',
  },
];

const sourceWith = (marker = '') => `REPORT z.\n" größer\nx = ${marker}.\n`;

/** In turn: sound, broken when active, broken in the draft alone, with a sound draft. */
const OBJECTS = Array.from({ length: STORED }, (_, index) => {
  const kind = KINDS[index % KINDS.length];
  const state = index % 4;
  const marker = state === 1 || state === 2 ? `${kind.word ?? 'UNDEFINED'}_STORED_${index}` : undefined;
  const versions = state < 2 ? { active: sourceWith(marker) } : { active: sourceWith(), inactive: sourceWith(marker) };
  return { ...kind, ...versions, name: `ZOBJ_${index}`, package: `ZPACK_${index % 7}`, marker };
});

const STORED_OBJECTS = OBJECTS.map(({ type, name, package: parent, active, inactive }) => ({
  type,
  name,
  package: parent,
  active,
  inactive,
}));

const LIBRARIES = Array.from({ length: 10 }, (_, index) => `ZCL_LIBRARY_${index}`);
const classText = (name, declaration) =>
  `CLASS ${name} DEFINITION PUBLIC.\nPUBLIC SECTION.\n${declaration}\nENDCLASS.\nCLASS ${name} IMPLEMENTATION.\nENDCLASS.\n`;
const ATC_OBJECTS = [undefined, 'ATC1_STORED'].map((marker, index) => ({ name: `ZATC_${index}`, marker }));

/** New classes have a host. New interfaces have none, and the engine's verdict on them stands. */
export const NEW_OBJECT_ARGS = ['--host-class=ZCL_HOST', '--accept-offline'];
export const REPOSITORY = [
  ...STORED_OBJECTS,
  { type: 'CLAS', name: 'ZCL_HOST' },
  ...LIBRARIES.map((name) => ({ type: 'CLAS', name, active: classText(name, 'TYPES id TYPE i.') })),
  ...ATC_OBJECTS.map(({ name, marker = '' }) => ({ type: 'CLAS', name, active: marker })),
];

const single = (object, more) => ({
  params: { name: object.tool, arguments: { [object.argument]: object.name, ...more } },
  objects: [object],
});
const batch = (objects, selection) => ({
  params: { name: 'CheckObjects', arguments: { ...selection, full: true } },
  objects,
});

function newObjectCall(random, user, number) {
  const name = `ZNEW_${random.below(100)}`;
  const marker = random.oneIn(2) ? `UNDEFINED_CALL_${number}`.slice(0, 30) : undefined;
  const declaration = `DATA x TYPE ${marker ?? 'i'}.`;
  const [kind, text] = random.pick([
    [KINDS[0], classText(name, declaration)],
    [KINDS[1], `REPORT ${name}.\n${declaration}\n`],
    [
      { tool: 'CheckInterface', argument: 'interface_name' },
      `INTERFACE ${name} PUBLIC.\nDATA x TYPE ${random.pick(LIBRARIES)}=>${marker ?? 'id'}.\nENDINTERFACE.\n`,
    ],
  ]);
  return single({ ...kind, name, marker, isNew: true }, { source_code: `${text}" sent by ${user}\n` });
}

function atcCall() {
  const objects = ATC_OBJECTS.map(({ name }) => ({ type: 'class', name }));
  return { params: { name: 'RunAtc', arguments: { objects, variant: 'default', full: true } }, objects: ATC_OBJECTS };
}

export function callFor(random, user, number) {
  if (random.oneIn(5)) return random.oneIn(6) ? atcCall() : newObjectCall(random, user, number);
  const object = random.pick(OBJECTS);
  const choice = random.below(10);
  if (choice < 3) return single(object, { version: 'latest' });
  if (choice === 3) {
    const objects = OBJECTS.filter((each) => each.package === object.package);
    if (random.oneIn(2)) return batch(objects, { package_name: object.package });
    return batch(objects, { objects: objects.map(({ kind, name }) => ({ type: kind, name })) });
  }
  const marker = choice < 8 ? `${object.word ?? 'UNDEFINED'}_CALL_${number}` : undefined;
  return single({ ...object, marker }, { source_code: `${sourceWith(marker)}" sent by ${user}\n` });
}

/** An error or `not_checked` is always allowed while SAP misbehaves; a wrong verdict or finding never is. */
export function judge({ objects }, reply) {
  assert.ok(reply.result, `A valid call got a protocol error: ${JSON.stringify(reply)}`);
  const { isError, content, structuredContent: answer } = reply.result;
  const fail = (what) => assert.fail(`${what}: ${JSON.stringify(reply.result.structuredContent ?? content)}`);
  if (isError) {
    if (/TypeError|RangeError|Cannot read|is not a function|<html/i.test(content[0].text)) fail('Unclean error');
    return 'error';
  }
  if (answer.success !== (answer.verdict === 'passed')) fail('Success contradicts the verdict');
  const results = answer.results ?? [answer];
  if (answer.success && (results.length !== objects.length || objects.some(({ marker }) => marker))) fail('False pass');
  for (const { object_name, object_type, notes, verdict, engine, version, unsaved_source, check_result } of results) {
    // An empty answer to the listing reads as an empty package.
    if (object_type === 'package' && verdict === 'not_checked' && results.length === 1) continue;
    const object = objects.find(({ name }) => name === object_name);
    if (!object) fail('Misdelivered');
    if (verdict === 'passed' && object.marker) fail(`False pass of ${object_name}`);
    if (object.isNew && verdict === 'failed' && !object.marker) fail(`False error on ${object_name}`);
    // A stray 404 says that SAP lacks the object. The offline engine then reads the source, and may not pass it.
    if (engine === 'offline') {
      const quoted = JSON.stringify(check_result).match(/UN[A-Z]+_(CALL|STORED)_\w+/g) ?? [];
      const isAccepted = verdict === 'passed' || check_result.status !== 'notProcessed';
      if (!unsaved_source || (isAccepted && !object.isNew)) fail('Switch to offline');
      if (quoted.some((marker) => marker !== object.marker)) fail(`Foreign error on ${object_name}`);
      continue;
    }
    const isStored = verdict !== 'not_checked' && !unsaved_source;
    // A declined extension is asked for again as active, with a note. A draft with a marker must still not pass.
    const fellBack = object_type === 'metadata_extension' && /SAP said/.test(notes);
    if (isStored && !fellBack && version !== (object.inactive ? 'inactive' : 'active'))
      fail(`Wrong version of ${object_name}`);
    const found = check_result.errors.map(({ text }) => /"(\w+)"/.exec(text)?.[1] ?? text);
    if (found.some((marker) => marker !== object.marker)) fail(`Foreign error on ${object_name}`);
    if ((verdict === 'failed') !== found.length > 0) fail('Errors contradict the verdict');
  }
  return results.some(({ verdict }) => verdict === 'not_checked') ? 'not_checked' : answer.verdict;
}
