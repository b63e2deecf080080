export { type Dispatched, dispatch, type Failure } from './dispatch.ts';
export type { BaseEvent, EventName, EventOf, HookEvent, PermissionUpdate, ToolEventName } from './events.ts';
export { type Handle, type Handler, on, type ToolMatcher } from './handler.ts';
export { type HookOutput, toOutput } from './output.ts';
export { PAYLOAD_LIMIT, PayloadTooLarge, parseEvent } from './payload.ts';
export { type AnyReply, EVENT_NAMES, honours, type Reply, type ReplyKind } from './replies.ts';
export { type Answer, answer, run, serve } from './run.ts';
export { sampleEvent } from './sample.ts';
export { isTool, type ToolInputs, type ToolName } from './tools.ts';
