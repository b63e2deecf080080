import type { EventFields, EventName, EventOf } from './events.ts';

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
