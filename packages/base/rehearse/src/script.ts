/** A tool call that the scripted model makes. */
export interface CallStep {
  kind: 'call';
  tool: string;
  input: Record<string, unknown>;
  /** What the subagent does, when this call starts one. */
  script?: Step[];
}

/** One thing that the scripted model does when it is its turn. */
export type Step =
  | CallStep
  | { kind: 'together'; calls: CallStep[] }
  | { kind: 'say'; text: string }
  | { kind: 'react'; next: (told: string) => Step }
  | { kind: 'pause'; action: () => unknown };

export function call(tool: string, input: Record<string, unknown>): CallStep {
  return { kind: 'call', tool, input };
}

export function bash(command: string): CallStep {
  return call('Bash', { command });
}

/** Ends the model's turn with a text. If a Stop hook sends it back, the script goes on from here. */
export function say(text: string): Step {
  return { kind: 'say', text };
}

/** Starts a subagent that follows a script of its own. It is recognised by its prompt, so keep prompts distinct. */
export function subagent(prompt: string, script: Step[], input: Record<string, unknown> = {}): CallStep {
  return { ...call('Agent', { description: 'Scripted work', prompt, run_in_background: false, ...input }), script };
}

/** Makes several calls in one message, which lets the client run them in parallel. */
export function together(...calls: CallStep[]): Step {
  return { kind: 'together', calls };
}

/** Runs your own code while the client waits for the model: kill a server, edit a file, look around. */
export function pause(action: () => unknown): Step {
  return { kind: 'pause', action };
}

/** Chooses a step from all that the model has been told so far, such as an id in a tool's result. */
export function react(next: (told: string) => Step): Step {
  return { kind: 'react', next };
}
