// Who was doing what, and when: `turns/<session>.calls`. Changes are found from the files; this only says whose they
// are.
import { appendFileSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { attempt, look, realPath } from '@pawl/files';
import type { EventOf } from '@pawl/hooks';

type Call = EventOf<'PreToolUse' | 'PostToolUse' | 'PostToolUseFailure'>;

/** The start or the end of a tool call. */
export interface Act {
  at: number;
  /** Absent for the main agent. */
  agent?: string;
  call: string;
  isEnd?: true;
  /** What it could have changed: one file, any file, or none. */
  reach: 'file' | 'any' | 'none';
  /** For one file, its path. For a command, the file names in it. */
  names: string[];
}

const READING_TOOL =
  /^(Read|Grep|Glob|Web\w+|Todo\w+|Task\w+|Agent|Skill|ToolSearch|AskUserQuestion|\w+PlanMode|mcp__plugin_pawl_pawl__\w+)$/;
const READING_COMMAND =
  /^(cd|ls|cat|head|tail|wc|grep|rg|find|fd|tree|pwd|echo|printf|sleep|test|\[|true|which|stat|file|diff|sort|uniq|cut|tr|jq|awk|sed|git (status|log|diff|show|blame|grep|ls-files|rev-parse))(\s|$)/;
const WRITING =
  />(?!&|\s*\/dev\/null)|\$\(|`|\s-(delete|exec|x\b)|\b(sed|sort|awk)\b[^|;&]{0,200}\s-(\w{0,3}[io]|-in-place)/;

/** A file that lasts as long as a session's other traces. */
export function sessionFile(data: string, session: string, ending: string): string {
  return join(data, 'turns', `${encodeURIComponent(session).slice(0, 200)}.${ending}`);
}

export function activityFile(data: string, session: string): string {
  return sessionFile(data, session, 'calls');
}

/** When an agent of this session last did something that could change a file. */
export function lastActivity(data: string, session: string): number {
  return look(activityFile(data, session))?.mtimeMs ?? 0;
}

export function noteCall(event: Call, { data, cwd }: { data: string; cwd: string }): void {
  const { reach, names } = reachOf(event, cwd);
  // That a subagent only read is worth knowing. The main agent answers for everything anyway.
  if (reach === 'none' && !event.agent_id) return;
  const isEnd = event.hook_event_name !== 'PreToolUse' || undefined;
  const act: Act = { at: Date.now(), agent: event.agent_id, call: event.tool_use_id, isEnd, reach, names };
  // If the disk refuses, Stop will say so when it cannot take its checkpoint. Saying it at every call would not help.
  attempt(() => {
    mkdirSync(join(data, 'turns'), { recursive: true, mode: 0o700 });
    appendFileSync(activityFile(data, event.session_id), `${JSON.stringify(act)}\n`, { mode: 0o600 });
  });
}

function reachOf({ tool_name, tool_input }: Call, cwd: string): Pick<Act, 'reach' | 'names'> {
  const { command, file_path, notebook_path } = Object(tool_input);
  const path = file_path ?? notebook_path;
  if (READING_TOOL.test(tool_name)) return { reach: 'none', names: [] };
  if (typeof path === 'string') return { reach: 'file', names: [realPath(resolve(cwd, path))] };
  if (typeof command !== 'string' || command.length > 10_000) return { reach: 'any', names: [] };
  const code = command.replace(/'[^']*'|"[^"$`]*"/g, "''");
  const onlyReads =
    !WRITING.test(code) &&
    code.split(/(?<!>)&+|[;|\n]+/).every((part) => part.trim() === '' || READING_COMMAND.test(part.trim()));
  // The command itself is not kept, since it may hold a secret.
  return onlyReads
    ? { reach: 'none', names: [] }
    : { reach: 'any', names: command.match(/(?<![\w.-])[\w.-]{1,40}\.[a-z]{1,5}(?![\w.-])/g)?.slice(0, 20) ?? [] };
}
