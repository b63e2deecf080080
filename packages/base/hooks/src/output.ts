import type { AnyReply } from './replies.ts';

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
