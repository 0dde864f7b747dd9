// The further tools of @mcp-abap-adt/core, as variations of the tool for each type.
import { TOOL_TYPES, type ToolType, typeOf } from '../check/object-types.js';
import { VERSIONS } from '../check/request.js';
import type { CheckResult } from '../check/result.js';
import type { Arguments } from './arguments.js';
import { checkTool, RESULT_SCHEMA, singleRequestFrom } from './check-tools.js';
import { choice, FILE_PATH, FIX_HINTS, READ_ONLY, STRICT, type Tool, text } from './tool.js';

const SESSION_PROPERTIES = {
  session_id: text('Echoed; a check needs no session'),
  session_state: { type: 'object', description: 'Ignored' },
};
const TABLE_REPORTERS = ['tableStatusCheck', 'abapCheckRun'];

function sessionFields(args: Arguments): object {
  return { session_id: args.text('session_id') ?? null, session_state: null };
}

function renamed(result: CheckResult, from: string, to: string): string {
  return to + result.message.slice(from.length);
}

export function lowLevelTool(type: ToolType): Tool {
  const high = checkTool(type);
  const { inputSchema } = high.definition;
  const isTable = type.kind === 'table';
  const reporter = isTable && { reporter: choice(TABLE_REPORTERS, 'tableStatusCheck runs besides abapCheckRun') };
  return {
    ...high,
    definition: {
      ...high.definition,
      name: type.kind === 'behavior_definition' ? 'CheckBdefLow' : `${type.tool}Low`,
      inputSchema: { ...inputSchema, properties: { ...inputSchema.properties, ...reporter, ...SESSION_PROPERTIES } },
    },
    async run(checker, args, options) {
      const request = singleRequestFrom(args, type);
      if (isTable) request.reporter = args.choice('reporter', TABLE_REPORTERS) ?? 'abapCheckRun';
      const {
        object_name: _name,
        message,
        object_type,
        verdict,
        engine,
        ...rest
      } = await checker.check(request, options);
      return { ...rest, ...sessionFields(args), message, object_type, verdict, engine };
    },
  };
}

/** The name that CheckView has from release 8 on. */
export function ddlAlias(makeTool: (type: ToolType) => Tool): Tool {
  const view = typeOf('view');
  const tool = makeTool({ ...view, tool: 'CheckDdl', nameArgument: 'ddl_name' });
  return {
    ...tool,
    unlisted: true,
    async run(checker, args, options) {
      const { success, view_name, ...rest } = (await tool.run(checker, args, options)) as CheckResult;
      return { success, ddl_name: view_name, ...rest, message: renamed(rest as CheckResult, view.noun, 'DDL source') };
    },
  };
}

export function compactTool(): Tool {
  const objectTypes = [...TOOL_TYPES.map(({ kind }) => kind.toUpperCase()), 'DDL'];
  return {
    definition: {
      name: 'HandlerCheckRun',
      description: 'Check an ABAP object before activating it. Verdict failed: fix the errors; not_checked is no pass.',
      inputSchema: {
        type: 'object',
        properties: {
          object_type: choice(objectTypes),
          object_name: text(),
          version: choice(VERSIONS, 'Default active. latest: the draft if there is one'),
          source_code: text('Whole text to check; it is not saved'),
          file_path: FILE_PATH,
          fix_hints: FIX_HINTS,
          strict: STRICT,
          ...SESSION_PROPERTIES,
        },
        required: ['object_type'],
      },
      outputSchema: RESULT_SCHEMA,
      annotations: READ_ONLY,
    },
    objectOf: (args) => args.text('object_name') ?? args.text('file_path'),
    async run(checker, args, options) {
      args.required('object_type');
      const objectType = args.choice('object_type', objectTypes)?.toLowerCase();
      const type = TOOL_TYPES.find(({ kind }) => kind === objectType) ?? typeOf('view');
      const request = singleRequestFrom(args, type, 'object_name');
      const result = await checker.check({ ...request, defaultVersion: 'active' }, options);
      const {
        success,
        object_name,
        version,
        check_result,
        verdict,
        engine,
        unsaved_source,
        coverage,
        unverified,
        notes,
      } = result;
      return {
        ...{ success, object_name, object_type: objectType, version, check_result },
        ...sessionFields(args),
        message: renamed(result, type.noun, 'Object'),
        ...{ verdict, engine, unsaved_source, coverage, unverified, notes },
      };
    },
  };
}
