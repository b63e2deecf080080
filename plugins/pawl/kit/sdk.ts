// pawl's SDK for hooks, under the MIT licence.
export interface Failure<H extends Handler = Handler> {
  handler: H;
  error: Error;
}

export interface Dispatched<H extends Handler = Handler> {
  reply: AnyReply;
  /** Handlers that threw, or gave a reply that could not be used. The others' replies stand. */
  failures: Failure<H>[];
}

const TEXTS = new Set(['deny', 'ask', 'allow', 'block', 'context', 'message', 'stop']);

/**
 * Runs the matching handlers side by side and merges their replies: deny wins over ask, and ask over allow. Texts
 * add up, in the handlers' order. It never throws.
 *
 * @example
 * const { reply } = await dispatch(handlers, sampleEvent('Stop'));
 */
export async function dispatch<H extends Handler>(handlers: readonly H[], event: HookEvent): Promise<Dispatched<H>> {
  const chosen = handlers.filter((handler) => matches(handler, event));
  const results = await Promise.allSettled(chosen.map(async (handler) => handler.handle(event)));
  const reply: AnyReply = {};
  const failures: Failure<H>[] = [];
  results.forEach((result, index) => {
    const faults = result.status === 'rejected' ? [result.reason] : merge(reply, result.value, event.hook_event_name);
    for (const fault of faults) {
      failures.push({ handler: chosen[index] as H, error: fault instanceof Error ? fault : new Error(String(fault)) });
    }
  });
  if (reply.deny !== undefined) delete reply.ask;
  // A handler that failed might have objected, so nobody's `allow` may skip the prompt.
  if (reply.deny !== undefined || reply.ask !== undefined || failures.length > 0) delete reply.allow;
  return { reply, failures };
}

/**
 * Adds one handler's reply to the merged one, and says what was wrong with it. Plain JavaScript can return anything.
 */
function merge(into: AnyReply, reply: unknown, event: string): string[] {
  if (reply === undefined || reply === null) return [];
  if (typeof reply !== 'object') return [`expected a reply such as { message: '…' }, but got a ${typeof reply}`];
  const merged = into as Record<string, unknown>;
  const faults: string[] = [];
  for (const [kind, value] of Object.entries(reply)) {
    if (value === undefined) continue;
    if (!honours(event, kind)) faults.push(`the client ignores "${kind}" in a reply to ${event}`);
    else if (TEXTS.has(kind) && typeof value !== 'string') faults.push(`"${kind}" takes a text, not a ${typeof value}`);
    else if (merged[kind] === undefined) merged[kind] = value;
    else if (TEXTS.has(kind)) merged[kind] += `\n${value}`;
    else if (kind === 'watch') into.watch = into.watch?.concat(value);
    else if (merged[kind] !== value) faults.push(`an earlier handler already replied with "${kind}"`);
  }
  return faults;
}

/** What every event carries. Fields that a newer client adds are passed along untouched. */
export interface BaseEvent {
  session_id: string;
  transcript_path: string;
  /** Follows `cd` and worktrees, which `CLAUDE_PROJECT_DIR` does not. */
  cwd: string;
  prompt_id?: string;
  permission_mode?: string;
  /** Set only inside a subagent. */
  agent_id?: string;
  agent_type?: string;
  effort?: { level: string };
  model?: string;
  context_window?: { context_window_size: number };
}

interface ToolRequest {
  tool_name: string;
  tool_input: unknown;
  mcp_server?: { name: string; source: string; built_in?: true };
}

interface ToolCall extends ToolRequest {
  tool_use_id: string;
}

interface Stopping {
  /** The agent is here again because a hook sent it back. */
  stop_hook_active: boolean;
  last_assistant_message?: string;
  background_tasks?: {
    id: string;
    type: string;
    status: string;
    description: string;
    command?: string;
    agent_type?: string;
    server?: string;
    tool?: string;
    name?: string;
  }[];
  session_crons?: { id: string; schedule: string; recurring: boolean; prompt: string }[];
}

interface ModelSwitch<Source> {
  from_model: string;
  to_model: string;
  requested_model: string | null;
  source: Source;
  context_tokens: number;
  prompt_cache_warm: boolean;
  cache_ttl: '5m' | '1h';
  estimated_cache_write_usd: number;
  pricing: 'configured' | 'catalog' | 'default';
}

interface Task {
  task_id: string;
  task_subject: string;
  task_description?: string;
  teammate_name?: string;
  team_name?: string;
}

interface Elicited {
  mcp_server_name: string;
  elicitation_id?: string;
  mode?: 'form' | 'url';
}

type ApiError =
  | 'authentication_failed'
  | 'oauth_org_not_allowed'
  | 'account_on_hold'
  | 'verification_required'
  | 'billing_error'
  | 'rate_limit'
  | 'overloaded'
  | 'invalid_request'
  | 'model_not_found'
  | 'server_error'
  | 'unknown'
  | 'max_output_tokens'
  | 'cloud_credential_error';

export type PermissionUpdate = {
  destination: 'userSettings' | 'projectSettings' | 'localSettings' | 'session' | 'cliArg';
} & (
  | {
      type: 'addRules' | 'replaceRules' | 'removeRules';
      rules: { toolName: string; ruleContent?: string }[];
      behavior: 'allow' | 'deny' | 'ask';
    }
  | { type: 'setMode'; mode: 'default' | 'acceptEdits' | 'bypassPermissions' | 'plan' | 'dontAsk' | 'auto' }
  | { type: 'addDirectories' | 'removeDirectories'; directories: string[] }
);

/** Each event's own fields. */
export interface EventFields {
  PreToolUse: ToolCall;
  PostToolUse: ToolCall & { tool_response: unknown; duration_ms?: number };
  PostToolUseFailure: ToolCall & { error: string; is_interrupt?: boolean; duration_ms?: number };
  PostToolBatch: {
    tool_calls: { tool_name: string; tool_input: unknown; tool_use_id: string; tool_response?: unknown }[];
  };
  PermissionRequest: ToolRequest & { permission_suggestions?: PermissionUpdate[] };
  PermissionDenied: ToolCall & { reason: string };
  PreSkillShellCommand: {
    tool_name: string;
    tool_input: { command: string };
    tool_use_id: string;
    command_name: string;
    command_source?: string;
    invoked_by: 'user' | 'claude' | 'other';
  };

  UserPromptSubmit: {
    prompt: string;
    source?: 'user' | 'sdk' | 'system' | 'loop_wakeup' | 'schedule_wakeup' | 'poll_event';
    session_title?: string;
    attachments?: { type: 'image' | 'document'; media_type?: string; file_path?: string }[];
  };
  UserPromptExpansion: {
    expansion_type: 'slash_command' | 'mcp_prompt';
    command_name: string;
    command_args: string;
    command_source?: string;
    prompt: string;
  };
  MessageDisplay: { turn_id: string; message_id: string; index: number; final: boolean; delta: string };
  Notification: { message: string; title?: string; notification_type: string };
  Stop: Stopping;
  StopFailure: { error: ApiError; error_details?: string; last_assistant_message?: string };
  Interrupt: {
    source: 'user' | 'session' | 'system';
    reason: 'stop' | 'permission_denied' | 'rewind' | 'other';
    via?: 'terminal' | 'client';
  };

  SubagentStart: { agent_id: string; agent_type: string };
  SubagentStop: Stopping & { agent_id: string; agent_type: string; agent_transcript_path: string };
  TeammateIdle: { teammate_name: string; team_name: string };
  TaskCreated: Task;
  TaskCompleted: Task;

  Setup: { trigger: 'init' | 'maintenance' };
  SessionStart: {
    source: 'startup' | 'resume' | 'clear' | 'compact' | 'fork';
    session_title?: string;
    seconds_since_last_response?: number;
    context_tokens?: number;
    prompt_cache_likely_expired?: boolean;
    estimated_cache_write_usd?: number;
  };
  SessionEnd: { reason: 'clear' | 'resume' | 'logout' | 'prompt_input_exit' | 'other' };
  PreCompact: { trigger: 'manual' | 'auto'; custom_instructions: string | null };
  PostCompact: { trigger: 'manual' | 'auto'; compact_summary: string };
  PreModelSwitch: ModelSwitch<'command' | 'picker' | 'sdk'>;
  PostModelSwitch: ModelSwitch<'command' | 'picker' | 'sdk' | 'auto' | 'resume'>;

  Elicitation: Elicited & { message: string; url?: string; requested_schema?: Record<string, unknown> };
  ElicitationResult: Elicited & { action: 'accept' | 'decline' | 'cancel'; content?: Record<string, unknown> };

  ConfigChange: {
    source: 'user_settings' | 'project_settings' | 'local_settings' | 'policy_settings' | 'skills';
    file_path?: string;
  };
  InstructionsLoaded: {
    file_path: string;
    memory_type: 'User' | 'Project' | 'Local' | 'Managed';
    load_reason: 'session_start' | 'nested_traversal' | 'path_glob_match' | 'include' | 'compact';
    globs?: string[];
    trigger_file_path?: string;
    parent_file_path?: string;
  };
  WorktreeCreate: { name: string };
  WorktreeRemove: { worktree_path: string };
  CwdChanged: { old_cwd: string; new_cwd: string };
  FileChanged: { file_path: string; event: 'change' | 'add' | 'unlink' };
  DirectoryAdded: { directory: string; source: 'slash_command' | 'register_repo_root' };
}

export type EventName = keyof EventFields;

/** The events that are about one call of a tool. */
export type ToolEventName = { [E in EventName]: EventFields[E] extends ToolRequest ? E : never }[EventName];

export type EventOf<E extends EventName> = E extends EventName
  ? BaseEvent & { hook_event_name: E } & EventFields[E]
  : never;

export type HookEvent = EventOf<EventName>;

// biome-ignore lint/suspicious/noConfusingVoidType: a handler with nothing to say need not return.
type Replying<E extends EventName> = Reply<E> | undefined | void;

export type Handle<E extends EventName, Call = unknown> = (
  event: EventOf<E> & Call,
) => Replying<E> | Promise<Replying<E>>;

/** Exact tool names, or a pattern such as `/^mcp__github__/`. */
export type ToolMatcher = string | readonly string[] | RegExp;

export interface Handler {
  event: string;
  tools?: ToolMatcher;
  handle(event: HookEvent): unknown;
}

/**
 * Makes a handler for one event and, if you name them, for some tools only.
 *
 * @example
 * on('PreToolUse', 'Bash', ({ tool_input }) => {
 *   if (tool_input.command.includes('npm publish')) return { deny: 'Releases go out from CI.' };
 * });
 */
export function on<E extends EventName>(event: E, handle: Handle<NoInfer<E>>): Handler;
export function on<E extends ToolEventName>(
  event: E,
  tools: RegExp,
  handle: Handle<NoInfer<E>, CallOf<string>>,
): Handler;
export function on<E extends ToolEventName, const T extends ToolName | (string & {})>(
  event: E,
  tools: T | readonly T[],
  handle: Handle<NoInfer<E>, CallOf<NoInfer<T>>>,
): Handler;
export function on(event: string, ...rest: [handle: unknown] | [tools: ToolMatcher, handle: unknown]): Handler {
  const [tools, handle] = rest.length === 2 ? rest : [undefined, rest[0]];
  return { event, tools, handle: handle as Handler['handle'] };
}

export function matches({ event: name, tools }: Handler, event: HookEvent): boolean {
  if (name !== event.hook_event_name) return false;
  if (tools === undefined) return true;
  const tool = 'tool_name' in event ? String(event.tool_name) : '';
  return tools instanceof RegExp ? tool.search(tools) >= 0 : [tools].flat().includes(tool);
}

/** A reply in the form that the client reads. */
export interface HookOutput {
  continue?: false;
  stopReason?: string;
  decision?: 'block';
  reason?: string;
  systemMessage?: string;
  hookSpecificOutput?: { hookEventName: string; [field: string]: unknown };
}

const DECISIONS = ['deny', 'ask', 'allow'] as const;

/** Translates a reply for the client. An empty reply gives an empty object, which is "no opinion". */
export function toOutput(event: string, reply: AnyReply): HookOutput {
  const specific = defined({
    ...(event === 'PermissionRequest' ? promptAnswer(reply) : permission(reply)),
    ...reply.elicit,
    additionalContext: reply.context,
    updatedToolOutput: reply.output,
    sessionTitle: reply.title,
    watchPaths: reply.watch,
    retry: reply.retry,
    displayContent: reply.display,
    worktreePath: reply.worktree,
    // A blocked prompt is often blocked for what it holds, and the client would print it back.
    suppressOriginalPrompt: reply.block !== undefined && event.startsWith('UserPrompt') ? true : undefined,
  });
  return defined<HookOutput>({
    ...(reply.stop !== undefined && { continue: false, stopReason: reply.stop }),
    ...(reply.block !== undefined && { decision: 'block', reason: reply.block }),
    systemMessage: reply.message,
    // Without `hookEventName`, the client drops all of this and lets the call run.
    hookSpecificOutput: Object.keys(specific).length > 0 ? { hookEventName: event, ...specific } : undefined,
  });
}

function permission(reply: AnyReply): object {
  const decision = DECISIONS.find((kind) => reply[kind] !== undefined);
  return {
    permissionDecision: decision,
    permissionDecisionReason: decision && reply[decision],
    updatedInput: reply.input,
  };
}

function promptAnswer({ deny, allow, input }: AnyReply): object {
  if (deny !== undefined) return { decision: { behavior: 'deny', message: deny } };
  return allow === undefined ? {} : { decision: defined({ behavior: 'allow', updatedInput: input }) };
}

function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

import { readSync } from 'node:fs';

/** In bytes. */
export const PAYLOAD_LIMIT = 32 * 1024 * 1024;

export class PayloadTooLarge extends Error {
  constructor() {
    super(`the event is larger than ${PAYLOAD_LIMIT / 1024 / 1024} MB`);
  }
}

/** Reads an event from the JSON that the client sends. Throws an error that says what is wrong with it. */
export function parseEvent(payload: string): HookEvent {
  // Trimming also removes the byte-order mark that PowerShell puts before piped text.
  const text = payload.trim();
  if (text === '') throw new Error('expected an event as JSON on stdin, but it was empty');
  let event: Partial<HookEvent> | null;
  try {
    event = JSON.parse(text);
  } catch {
    // The parser's own message quotes the input, which may hold a secret.
    throw new Error('expected an event as JSON on stdin, but it does not parse');
  }
  if (typeof event?.hook_event_name !== 'string') throw new Error('the event has no "hook_event_name"');
  return event as HookEvent;
}

/** Reads all of stdin. It goes around `process.stdin`, whose streams cost a short-lived hook several milliseconds. */
export function readPayload(): string {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(64 * 1024);
  let size = 0;
  for (;;) {
    const count = whenReady(() => readSync(0, buffer));
    if (count === 0) break;
    size += count;
    // Past the limit, keep reading, so that the client's write does not fail.
    if (size <= PAYLOAD_LIMIT) chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
  if (size > PAYLOAD_LIMIT) throw new PayloadTooLarge();
  return Buffer.concat(chunks).toString();
}

/** Retries a read or write on a pipe that the parent left non-blocking. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Everything that a hook can say. Each event offers some of it: see {@link Reply}. */
export interface AnyReply {
  /** Refuses the action, with a reason for the model. */
  deny?: string;
  /** Has the user confirm the action. When nobody is there to answer, it is refused. */
  ask?: string;
  /** Approves the action and **skips the user's permission prompt**. To have no opinion, reply with nothing. */
  allow?: string;
  /** Holds back what the event announces, with a reason. At Stop, this sends the agent back to work. */
  block?: string;
  /** Text for the model. */
  context?: string;
  /** Replaces the tool's input. */
  input?: Record<string, unknown>;
  /** Replaces the tool's output. It must keep the shape of `tool_response`, or the client ignores it. */
  output?: unknown;
  /** Text for the user. The model does not see it. */
  message?: string;
  /** Ends the turn altogether, with a reason for the user. */
  stop?: string;
  /** Names the session. */
  title?: string;
  /** Absolute paths for which the client should raise FileChanged. */
  watch?: string[];
  /** Tells the model that it may try the denied call again. */
  retry?: true;
  /** Answers an MCP server's question on the user's behalf. */
  elicit?: { action: 'accept' | 'decline' | 'cancel'; content?: Record<string, unknown> };
  /** Replaces the text on screen. What the model remembers is unchanged. */
  display?: string;
  /** The absolute path of the worktree that the hook made. */
  worktree?: string;
}

export type ReplyKind = keyof AnyReply;

const HONOURED = {
  PreToolUse: ['deny', 'ask', 'allow', 'input', 'context', 'message', 'stop'],
  PostToolUse: ['block', 'output', 'context', 'message', 'stop'],
  PostToolUseFailure: ['context', 'message'],
  PostToolBatch: ['block', 'context', 'message', 'stop'],
  PermissionRequest: ['deny', 'allow', 'input'],
  PermissionDenied: ['retry'],
  // There is no prompt here, so `ask` would refuse just as `deny` does, and `allow` adds nothing.
  PreSkillShellCommand: ['deny', 'message'],
  UserPromptSubmit: ['block', 'context', 'title', 'message', 'stop'],
  UserPromptExpansion: ['block', 'context', 'message', 'stop'],
  MessageDisplay: ['display'],
  Notification: [],
  Stop: ['block', 'context', 'message', 'stop'],
  StopFailure: [],
  Interrupt: [],
  SubagentStart: ['context'],
  SubagentStop: ['block', 'context'],
  TeammateIdle: ['block', 'stop'],
  TaskCreated: ['block'],
  TaskCompleted: ['block'],
  Setup: ['context'],
  SessionStart: ['context', 'title', 'watch', 'message'],
  SessionEnd: [],
  PreCompact: ['block'],
  PostCompact: [],
  PreModelSwitch: ['deny', 'ask', 'allow'],
  PostModelSwitch: ['context'],
  Elicitation: ['elicit'],
  ElicitationResult: ['elicit'],
  ConfigChange: ['block'],
  InstructionsLoaded: [],
  WorktreeCreate: ['worktree'],
  WorktreeRemove: [],
  CwdChanged: ['watch', 'message'],
  FileChanged: ['watch', 'message'],
  DirectoryAdded: [],
} as const satisfies Record<EventName, readonly ReplyKind[]>;

/** What a hook can say to one event. Anything that the client would ignore there is a compile error. */
export type Reply<E extends EventName> = {
  [Kind in ReplyKind]?: Kind extends (typeof HONOURED)[E][number] ? AnyReply[Kind] : never;
};

export const EVENT_NAMES = Object.keys(HONOURED) as EventName[];

/**
 * Whether the client acts on this kind of reply to this event. An event that we do not know is given the benefit of the
 * doubt.
 */
export function honours(event: string, kind: string): boolean {
  return !Object.hasOwn(HONOURED, event) || (HONOURED[event as EventName] as readonly string[]).includes(kind);
}

import { writeSync } from 'node:fs';

// Stdout carries the reply and nothing else. This happens on import, because a stray log often comes before `run`.
console.log = console.info = console.debug = (...parts: unknown[]): void => console.error(...parts);

/** What a command hook gives back to the client. */
export interface Answer {
  stdout: string;
  stderr: string;
  /** Never 2, which would block. */
  exitCode: 0 | 1;
}

/**
 * Makes this process a command hook: reads the event from stdin, runs the handlers, and prints the reply.
 *
 * @example
 * run(on('SessionStart', () => ({ context: 'Deploys are frozen until Monday.' })));
 */
export function run(...handlers: Handler[]): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
  serve(async (read) => {
    const event = parseEvent(read());
    const { reply, failures } = await dispatch(handlers, event);
    const faults = failures.map(({ error }) => `A ${event.hook_event_name} hook failed: ${error.message}`);
    return answer(event.hook_event_name, reply, faults);
  });
}

/** Puts a reply and what went wrong on the way into the form in which the client will show both. */
export function answer(event: string, reply: AnyReply, faults: string[] = []): Answer {
  const stderr = faults.map((fault) => `${fault}\n`).join('');
  const canSay = honours(event, 'message');
  const message = [reply.message ?? [], canSay ? faults : []].flat().join('\n') || undefined;
  const output = toOutput(event, { ...reply, message });
  // WorktreeCreate alone wants bare text from a command hook.
  const stdout = reply.worktree ?? (Object.keys(output).length > 0 ? JSON.stringify(output) : '');
  // Exit 1 is the other way to be seen, but it would cost a reply its effect.
  return { stdout, stderr, exitCode: stderr && !stdout ? 1 : 0 };
}

/** The process around a hook. However `respond` ends, the client gets either its answer or a visible error. */
export function serve(respond: (read: () => string) => Promise<Answer>): void {
  const finish = ({ stdout, stderr, exitCode }: Answer): void => {
    process.off('beforeExit', abandoned);
    write(2, stderr);
    write(1, stdout);
    process.exit(exitCode);
  };
  const fail = (error: unknown): void => {
    const message = `A hook failed: ${error instanceof Error ? error.message : String(error)}`;
    finish({ stdout: '', stderr: `${message}\n`, exitCode: 1 });
  };
  const abandoned = (): void => fail('a handler is waiting for something that can never happen');
  process.once('beforeExit', abandoned);
  respond(readPayload).then(finish).catch(fail);
}

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
}

function samples(): EventFields {
  const request = { tool_name: 'Bash', tool_input: { command: 'npm test' } };
  const call = { ...request, tool_use_id: 'toolu_sample' };
  const agent = { agent_id: 'a0sample', agent_type: 'general-purpose' };
  const task = { task_id: '1', task_subject: 'Add a login page' };
  const modelSwitch = {
    from_model: 'sonnet',
    to_model: 'opus',
    requested_model: 'opus',
    source: 'command',
    context_tokens: 12_000,
    prompt_cache_warm: true,
    cache_ttl: '5m',
    estimated_cache_write_usd: 0.08,
    pricing: 'catalog',
  } as const;

  return {
    PreToolUse: call,
    PostToolUse: { ...call, tool_response: { stdout: '12 passed', stderr: '', interrupted: false } },
    PostToolUseFailure: { ...call, error: 'Exit code 1' },
    PostToolBatch: { tool_calls: [call] },
    PermissionRequest: request,
    PermissionDenied: { ...call, reason: 'Not asked for' },
    PreSkillShellCommand: { ...call, command_name: 'review', invoked_by: 'user' },
    UserPromptSubmit: { prompt: 'Add a login page' },
    UserPromptExpansion: {
      expansion_type: 'slash_command',
      command_name: 'review',
      command_args: '',
      prompt: '/review',
    },
    MessageDisplay: { turn_id: 'turn', message_id: 'message', index: 0, final: true, delta: 'Done.' },
    Notification: { message: 'Claude is waiting for your input', notification_type: 'idle_prompt' },
    Stop: { stop_hook_active: false, last_assistant_message: 'Done.' },
    StopFailure: { error: 'rate_limit' },
    Interrupt: { source: 'user', reason: 'stop' },
    SubagentStart: agent,
    SubagentStop: { ...agent, stop_hook_active: false, agent_transcript_path: '/dev/null' },
    TeammateIdle: { teammate_name: 'reviewer', team_name: 'team' },
    TaskCreated: task,
    TaskCompleted: task,
    Setup: { trigger: 'init' },
    SessionStart: { source: 'startup' },
    SessionEnd: { reason: 'other' },
    PreCompact: { trigger: 'manual', custom_instructions: null },
    PostCompact: { trigger: 'manual', compact_summary: 'A login page was added.' },
    PreModelSwitch: modelSwitch,
    PostModelSwitch: modelSwitch,
    Elicitation: { mcp_server_name: 'tracker', message: 'Which project?' },
    ElicitationResult: { mcp_server_name: 'tracker', action: 'accept' },
    ConfigChange: { source: 'project_settings' },
    InstructionsLoaded: { file_path: '/project/CLAUDE.md', memory_type: 'Project', load_reason: 'session_start' },
    WorktreeCreate: { name: 'login-page' },
    WorktreeRemove: { worktree_path: '/project/.claude/worktrees/login-page' },
    CwdChanged: { old_cwd: '/project', new_cwd: '/project/src' },
    FileChanged: { file_path: '/project/.envrc', event: 'change' },
    DirectoryAdded: { directory: '/library', source: 'slash_command' },
  };
}

/**
 * A realistic event for a test, with whichever fields you want to set.
 *
 * @example
 * sampleEvent('PreToolUse', { tool_input: { command: 'npm publish' } });
 */
export function sampleEvent<E extends EventName>(name: E, fields: Partial<EventOf<E>> = {}): EventOf<E> {
  const base = { session_id: 'sample-session', transcript_path: '/dev/null', cwd: process.cwd() };
  return { ...base, hook_event_name: name, ...samples()[name], ...fields } as unknown as EventOf<E>;
}

/** The inputs of the client's built-in tools, by the name that hooks see. */
export interface ToolInputs {
  Bash: {
    command: string;
    description?: string;
    timeout?: number;
    run_in_background?: boolean;
    dangerouslyDisableSandbox?: boolean;
    allowed_domains?: string[];
  };
  Monitor: {
    description: string;
    timeout_ms: number;
    command?: string;
    allowed_domains?: string[];
    ws?: { url: string; protocols?: string[] };
  };
  Read: { file_path: string; offset?: number; limit?: number; pages?: string; allow_large?: boolean };
  Write: { file_path: string; content: string };
  Edit: { file_path: string; old_string: string; new_string: string; replace_all?: boolean };
  NotebookEdit: {
    notebook_path: string;
    new_source: string;
    cell_id?: string;
    cell_type?: 'code' | 'markdown';
    edit_mode?: 'replace' | 'insert' | 'delete';
  };
  Glob: { pattern: string; path?: string };
  Grep: {
    pattern: string;
    path?: string;
    glob?: string;
    type?: string;
    output_mode?: 'content' | 'files_with_matches' | 'count';
    '-A'?: number;
    '-B'?: number;
    '-C'?: number;
    '-i'?: boolean;
    '-n'?: boolean;
    '-o'?: boolean;
    context?: number;
    head_limit?: number;
    offset?: number;
    multiline?: boolean;
  };
  WebFetch: { url: string; prompt: string; offset?: number };
  WebSearch: { query: string; allowed_domains?: string[]; blocked_domains?: string[] };
  Agent: {
    description: string;
    prompt: string;
    subagent_type?: string;
    model?: 'sonnet' | 'opus' | 'haiku' | 'fable';
    effort?: 'low' | 'medium' | 'high' | 'xhigh' | 'max';
    run_in_background?: boolean;
    name?: string;
    team_name?: string;
    mode?: 'acceptEdits' | 'auto' | 'bypassPermissions' | 'default' | 'dontAsk' | 'plan';
    isolation?: 'worktree' | 'remote';
  };
  Skill: { skill: string; args?: string };
  TodoWrite: { todos: { content: string; status: 'pending' | 'in_progress' | 'completed'; activeForm: string }[] };
  TaskCreate: { subject: string; description: string; activeForm?: string; metadata?: Record<string, unknown> };
  TaskGet: { taskId: string };
  TaskUpdate: {
    taskId: string;
    subject?: string;
    description?: string;
    activeForm?: string;
    status?: 'pending' | 'in_progress' | 'completed' | 'deleted';
    addBlocks?: string[];
    addBlockedBy?: string[];
    owner?: string;
    metadata?: Record<string, unknown>;
  };
  TaskStop: { task_id?: string; shell_id?: string };
  CronCreate: { cron: string; prompt: string; recurring?: boolean; durable?: boolean };
  CronDelete: { id: string };
  ScheduleWakeup: { delaySeconds?: number; reason?: string; prompt?: string; stop?: boolean; noop?: boolean };
  PushNotification: { message: string; status?: 'proactive' };
  Workflow: {
    script?: string;
    scriptPath?: string;
    name?: string;
    title?: string;
    description?: string;
    args?: Record<string, unknown>;
    resumeFromRunId?: string;
  };
  AskUserQuestion: {
    questions: {
      question: string;
      header: string;
      options: { label: string; description: string; preview?: string }[];
      multiSelect: boolean;
    }[];
    answers?: Record<string, string>;
  };
  ExitPlanMode: { allowedPrompts?: { tool: 'Bash'; prompt: string }[]; [field: string]: unknown };
  EnterWorktree: { name?: string; path?: string };
  ExitWorktree: { action: 'keep' | 'remove'; discard_changes?: boolean };
  ListMcpResourcesTool: { server?: string };
  ReadMcpResourceTool: { server: string; uri: string };
}

export type ToolName = keyof ToolInputs;

/** The part of an event that says which tool was called with what. Other tools' inputs are open records. */
export type CallOf<T extends string> = T extends ToolName
  ? { tool_name: T; tool_input: ToolInputs[T] }
  : { tool_name: T; tool_input: Record<string, unknown> };

/**
 * Narrows an event to one tool, inside a handler that takes them all.
 *
 * @example
 * if (isTool(event, 'Write')) console.error(event.tool_input.file_path);
 */
export function isTool<E extends { tool_name: string }, T extends ToolName>(event: E, tool: T): event is E & CallOf<T> {
  return event.tool_name === tool;
}
