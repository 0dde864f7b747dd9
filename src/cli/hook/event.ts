// The after-edit events of Claude Code, VS Code and Cursor, and the answers that reach their models.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { invalid } from '../../check/request.js';
import { parsedIfJson } from '../../tools/arguments.js';
import { isObject, type JsonObject } from '../../transport/json-rpc.js';

// VS Code calls a hook after every tool, whatever its matcher says.
const EDITING_TOOL = /edit|write|create|replace|patch|insert/i;
const PATH_KEY = /^(file_?path|path|target_file|files?|uri)$/i;
const PATCHED_FILE = /^\*\*\* (?:(?:Add|Update) File|Move to): (.+)$/gm;

export function parseEvent(text: string): JsonObject {
  const event = parsedIfJson(text);
  if (isObject(event)) return event;
  throw invalid(
    "hook expects an agent's event on stdin, as a JSON object. To check a file, run abap-check check FILE.",
  );
}

function pathsIn(value: unknown, key: string): string[] {
  if (Array.isArray(value)) return value.flatMap((each) => pathsIn(each, key));
  if (isObject(value)) return Object.entries(value).flatMap(([name, each]) => pathsIn(each, name));
  if (typeof value !== 'string') return [];
  if (PATH_KEY.test(key)) return [value];
  return value.startsWith('*** Begin Patch')
    ? [...value.matchAll(PATCHED_FILE)].map(([, path = '']) => path.trim())
    : [];
}

export function editedFiles(event: JsonObject): string[] {
  const { tool_name: tool, tool_input: input, file_path: file, cwd, workspace_roots: roots } = event;
  if (typeof tool === 'string' && !EDITING_TOOL.test(tool)) return [];
  const [base = '.'] = [cwd, roots].flat().filter((each): each is string => typeof each === 'string' && each !== '');
  const paths = [...pathsIn(file, 'file'), ...pathsIn(parsedIfJson(input), '')];
  return [...new Set(paths.map((path) => resolve(base, path.startsWith('file://') ? fileURLToPath(path) : path)))];
}

/** Cursor's events begin with a small letter. Only errors hold an agent up. */
export function answerTo({ hook_event_name: name, cursor_version }: JsonObject, text: string, failed: boolean): object {
  if (cursor_version !== undefined || /^[a-z]/.test(String(name ?? 'PostToolUse'))) return { additional_context: text };
  if (failed) return { decision: 'block', reason: text };
  return { hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext: text } };
}
