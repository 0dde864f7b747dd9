import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import type { Checker } from '../check/checker.js';
import { type CallOptions, quoted } from '../check/request.js';
import { CheckError, messageOf } from '../common/errors.js';
import { Arguments, SOURCE_ARGUMENTS } from './arguments.js';
import type { CallRecord } from './call-record.js';
import type { Tool, ToolResult } from './tool.js';

export type CallEnd = Pick<CallRecord, 'object' | 'system' | 'verdict'> & { answer: CallToolResult };

const TAKEN_BY_ALL = new Set([...SOURCE_ARGUMENTS, 'system', 'session_id', 'session_state']);

/** A misspelt argument is dropped, so the caller must hear that it had no effect. */
function noteIgnored(result: ToolResult, tool: Tool, args: Arguments): void {
  const properties = tool.definition.inputSchema.properties ?? {};
  const ignored = args.unknown((name) => Object.hasOwn(properties, name) || TAKEN_BY_ALL.has(name));
  if (ignored.length === 0) return;
  const names = ignored.slice(0, 5).map(quoted).join(', ');
  result.notes = [
    ...(result.notes ?? []),
    `Ignored ${names}: the arguments are ${Object.keys(properties).join(', ')}.`,
  ];
}

function failure(error: unknown): CallToolResult {
  const text =
    error instanceof CheckError ? error.message : `abap-check failed and checked nothing: ${messageOf(error)}`;
  return { isError: true, content: [{ type: 'text', text }] };
}

export async function callTool(
  checker: Checker,
  tool: Tool,
  values: Record<string, unknown> | undefined,
  options: CallOptions,
): Promise<CallEnd> {
  const args = new Arguments(values);
  let object: string | undefined;
  let system: string | undefined;
  try {
    object = tool.objectOf(args)?.slice(0, 120).toUpperCase();
    const result = await tool.run(checker, args, {
      ...options,
      system: args.text('system'),
      fixHints: args.flag('fix_hints'),
      maxFindings: checker.settings.limits.findings,
      onSystem: (name) => {
        system = name;
      },
    });
    noteIgnored(result, tool, args);
    const content = [{ type: 'text' as const, text: JSON.stringify(result, null, 2) }];
    return {
      object,
      system: system ?? 'offline',
      verdict: result.verdict,
      answer: { content, structuredContent: { ...result } },
    };
  } catch (error) {
    return { object, system, verdict: options.signal?.aborted ? 'cancelled' : 'error', answer: failure(error) };
  }
}
