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
