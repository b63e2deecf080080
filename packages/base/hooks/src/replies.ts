import type { EventName } from './events.ts';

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
