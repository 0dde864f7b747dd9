import type { BatchResult } from '../check/batch-result.js';
import { kindNamed, OBJECT_TYPES } from '../check/object-types.js';
import { type CallOptions, type CheckRequest, invalid, quoted, type Selection, VERSIONS } from '../check/request.js';
import { CLASS_INCLUDES, type ObjectKind } from '../common/model.js';
import { type Arguments, SOURCE_ARGUMENTS } from './arguments.js';
import { tightAnswer } from './batch-answer.js';
import { requestFrom } from './check-tools.js';
import {
  choice,
  FIX_HINTS,
  flag,
  type Properties,
  READ_ONLY,
  STRICT,
  type Tool,
  type ToolResult,
  text,
  VERDICT,
} from './tool.js';

const NAMED_OBJECT = {
  type: choice(OBJECT_TYPES.map(({ kind }) => kind)),
  name: text(),
};
const CHECKED_OBJECT = {
  ...NAMED_OBJECT,
  source_code: text('Unsaved text'),
  include: choice(CLASS_INCLUDES, 'Repeat a class for each changed part'),
  version: choice(VERSIONS),
  function_group_name: text(),
  main_program: text(),
};
const BATCH_SCHEMA = {
  type: 'object' as const,
  properties: {
    success: { type: 'boolean' },
    verdict: VERDICT,
    summary: { type: 'object', description: 'Counts by verdict' },
    message: text(),
    results: { type: 'array', items: { type: 'object' }, description: 'Failed and unchecked objects first' },
    notes: { type: 'array', items: text() },
    unsupported: { type: 'object', description: 'Names by type; not checked' },
  },
  required: ['success', 'verdict', 'summary', 'message', 'results'],
};

function selectionProperties(object: Properties): Properties {
  return {
    objects: { type: 'array', items: { type: 'object', properties: object, required: ['type', 'name'] } },
    package_name: text('All objects in this package'),
    subpackages: flag('Default true'),
    inactive: flag("All of the SAP user's inactive objects"),
    transport_request: text('All objects in this request or task'),
    fix_hints: FIX_HINTS,
    full: flag('Every result and finding, however many'),
  };
}

function objectFrom(item: Arguments, index: number): CheckRequest {
  const [stray] = item.unknown((name) => name in CHECKED_OBJECT || SOURCE_ARGUMENTS.includes(name));
  if (stray)
    throw invalid(`objects[${index}] has ${quoted(stray)}; it takes ${Object.keys(CHECKED_OBJECT).join(', ')}.`);
  const [type, name] = [item.text('type'), item.text('name')];
  if (!type || !name) throw invalid(`objects[${index}] needs a type and a name.`);
  // A type that we lack passes on as it is, so that only this object stays unchecked.
  return requestFrom(item, kindNamed(type) ?? (type as ObjectKind), name);
}

function selectionFrom(args: Arguments): Selection {
  if (args.source() !== undefined) throw invalid('Unsaved source belongs in an entry of objects, as source_code.');
  const paths = args.texts('paths');
  return {
    objects: args.list('objects').map(objectFrom),
    package: args.text('package_name'),
    subpackages: args.flag('subpackages'),
    inactive: args.flag('inactive'),
    transportRequest: args.text('transport_request'),
    version: args.choice('version', VERSIONS),
    ...(paths.length > 0 && { paths }),
    changed: args.text('changed'),
  };
}

function objectOf(args: Arguments): string {
  const inactive = args.flag('inactive') ? 'inactive objects' : undefined;
  const files = args.text('changed') ? 'changed files' : args.texts('paths').join(' ') || undefined;
  const named = args.text('package_name') ?? args.text('transport_request') ?? inactive ?? files;
  return named ?? `${args.list('objects').length} objects`;
}

async function answer(
  args: Arguments,
  options: CallOptions,
  run: (selection: Selection, options: CallOptions) => Promise<BatchResult>,
): Promise<ToolResult> {
  const maxFindings = args.flag('full') ? undefined : options.maxFindings;
  const batch = await run(selectionFrom(args), { ...options, maxFindings });
  return maxFindings === undefined ? batch : tightAnswer(batch, maxFindings);
}

export const CHECK_OBJECTS: Tool = {
  definition: {
    name: 'CheckObjects',
    description:
      'Can I activate? Check many ABAP objects in one call: files and folders, what changed in git, a list (each may ' +
      'have unsaved source), a package, your inactive objects or a transport request. Only verdict passed is a pass.',
    inputSchema: {
      type: 'object',
      properties: {
        paths: { type: 'array', items: text(), description: 'Files and folders in the workspace' },
        changed: text('A git ref, such as HEAD: what differs from it, and its users. paths narrow it'),
        ...selectionProperties(CHECKED_OBJECT),
        version: choice(VERSIONS, 'Default latest: the draft if any'),
        strict: STRICT,
      },
    },
    outputSchema: BATCH_SCHEMA,
    annotations: READ_ONLY,
  },
  refusesUnknown: true,
  objectOf,
  run: (checker, args, options) => answer(args, options, (selection, call) => checker.checkObjects(selection, call)),
};

export const RUN_ATC: Tool = {
  definition: {
    name: 'RunAtc',
    description:
      'Run the ABAP Test Cockpit on the active version of objects or a package, after they compile. Priority 1 ' +
      'findings are errors. It changes no object, but leaves a worklist on the SAP system.',
    inputSchema: {
      type: 'object',
      properties: { ...selectionProperties(NAMED_OBJECT), variant: text("Check variant. Default: the system's") },
    },
    outputSchema: BATCH_SCHEMA,
    annotations: { readOnlyHint: false, destructiveHint: false, idempotentHint: false, openWorldHint: false },
  },
  refusesUnknown: true,
  objectOf,
  run: (checker, args, options) =>
    answer(args, options, (selection, call) => checker.runAtc(selection, { ...call, variant: args.text('variant') })),
};
