// Compiles only while our types agree with those that the client publishes. `types.test.ts` compiles it.
import type { HookInput, SyncHookJSONOutput } from '@anthropic-ai/claude-agent-sdk';
import type * as Published from '@anthropic-ai/claude-agent-sdk/sdk-tools';
import type { EventName, EventOf, Reply, ToolInputs } from '../src/index.ts';

/** Assignability alone would miss an optional field, so the keys are compared too. */
type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;
/** The names whose entry is not `true`. A compile error lists them. */
type Differing<Table> = { [Name in keyof Table]: Table[Name] extends true ? never : Name }[keyof Table];
const none = <_Names extends never>() => {};

none<Exclude<HookInput['hook_event_name'], EventName>>();
none<Differing<{ [E in EventName]: Same<EventOf<E>, Extract<HookInput, { hook_event_name: E }>> }>>();

interface PublishedInputs {
  Agent: Published.AgentInput;
  Bash: Published.BashInput;
  CronCreate: Published.CronCreateInput;
  CronDelete: Published.CronDeleteInput;
  Edit: Published.FileEditInput;
  EnterWorktree: Published.EnterWorktreeInput;
  ExitPlanMode: Published.ExitPlanModeInput;
  ExitWorktree: Published.ExitWorktreeInput;
  Glob: Published.GlobInput;
  Grep: Published.GrepInput;
  ListMcpResourcesTool: Published.ListMcpResourcesInput;
  Monitor: Published.MonitorInput;
  NotebookEdit: Published.NotebookEditInput;
  PushNotification: Published.PushNotificationInput;
  Read: Published.FileReadInput;
  ReadMcpResourceTool: Published.ReadMcpResourceInput;
  ScheduleWakeup: Published.ScheduleWakeupInput;
  TaskCreate: Published.TaskCreateInput;
  TaskGet: Published.TaskGetInput;
  TaskStop: Published.TaskStopInput;
  TaskUpdate: Published.TaskUpdateInput;
  TodoWrite: Published.TodoWriteInput;
  WebFetch: Published.WebFetchInput;
  WebSearch: Published.WebSearchInput;
  Workflow: Published.WorkflowInput;
  Write: Published.FileWriteInput;
}
none<Differing<{ [T in keyof PublishedInputs]: Same<ToolInputs[T], PublishedInputs[T]> }>>();
// The published type spells out tuples of each length, where ours has lists. Skill's input is not published.
export const question = (input: Published.AskUserQuestionInput): ToolInputs['AskUserQuestion'] => input;

type Specific = NonNullable<SyncHookJSONOutput['hookSpecificOutput']>;
type Having<Field extends string, Output = Specific> = Output extends Specific
  ? Field extends keyof Output
    ? Output['hookEventName']
    : never
  : never;
type Offering<Kind extends keyof Reply<EventName>> = {
  [E in EventName]: Required<Reply<E>>[Kind] extends never ? never : E;
}[EventName];

none<
  Differing<{
    // Notification's `additionalContext` is published, but there is no turn for it to reach.
    context: Same<Offering<'context'> | 'Notification', Having<'additionalContext'>>;
    deny: Same<Offering<'deny'>, Having<'permissionDecision' | 'decision'>>;
    output: Same<Offering<'output'>, Having<'updatedToolOutput'>>;
    title: Same<Offering<'title'>, Having<'sessionTitle'>>;
    watch: Same<Offering<'watch'>, Having<'watchPaths'>>;
    retry: Same<Offering<'retry'>, Having<'retry'>>;
    elicit: Same<Offering<'elicit'>, Having<'action'>>;
    display: Same<Offering<'display'>, Having<'displayContent'>>;
    worktree: Same<Offering<'worktree'>, Having<'worktreePath'>>;
  }>
>();
