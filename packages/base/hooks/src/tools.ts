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
