import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { CallStep, Step } from './script.ts';

export interface Block {
  type: string;
  text?: string;
  tool_use_id?: string;
  is_error?: boolean;
  content?: string | Block[];
}

/** The part of a Messages API request that a rehearsal reads. */
export interface ModelRequest {
  model: string;
  tools?: { name: string }[];
  messages: { role: string; content: string | Block[] }[];
}

/** Everything that passed between the client and the model. */
export interface Exchange {
  /**
   * Requests that offered tools, with the `performance.now()` of their arrival. The rest are the client's side calls.
   */
  requests: { at: number; body: ModelRequest }[];
  calls: { id: string; at: number; step: CallStep }[];
  /** What a `pause` threw. */
  errors: unknown[];
}

type Answer = { type: 'text'; text: string } | { type: 'tool_use'; id: string; name: string; input: unknown };

/** Starts an HTTP server on loopback that answers as the Messages API would, from a script, until it is over. */
export async function startModel(
  script: Step[],
  isOver: (exchange: Exchange) => boolean = () => false,
): Promise<{ url: string; exchange: Exchange; close(): void }> {
  const exchange: Exchange = { requests: [], calls: [], errors: [] };
  const main = [...script];
  const subagents = new Map<string, Step[]>();

  function stepsFor(request: ModelRequest): Step[] {
    const opening = textOf(request.messages[0]?.content);
    return [...subagents].find(([prompt]) => opening.includes(prompt))?.[1] ?? main;
  }

  function toolUse(step: CallStep): Answer {
    const id = `toolu_${randomUUID().replaceAll('-', '')}`;
    if (step.script) subagents.set(String(step.input.prompt), [...step.script]);
    exchange.calls.push({ id, at: performance.now(), step });
    return { type: 'tool_use', id, name: step.tool, input: step.input };
  }

  async function play(steps: Step[], request?: ModelRequest): Promise<Answer[]> {
    const step = steps.shift() ?? { kind: 'say', text: 'Done.' };
    if (step.kind === 'say') return [{ type: 'text', text: step.text }];
    if (step.kind === 'call') return [toolUse(step)];
    if (step.kind === 'together') return step.calls.map(toolUse);
    if (step.kind === 'pause') await step.action();
    else steps.unshift(step.next(request?.messages.map(({ content }) => textOf(content)).join('\n') ?? ''));
    return play(steps, request);
  }

  const server = createServer(async (request, response) => {
    if (request.url?.split('?')[0] !== '/v1/messages') return void response.writeHead(404).end('{}');
    const at = performance.now();
    try {
      const body = (await json(request)) as ModelRequest;
      if (body.tools?.length) exchange.requests.push({ at, body });
      if (isOver(exchange)) return;
      stream(response, body.model, await play(body.tools?.length ? stepsFor(body) : [], body));
    } catch (error) {
      exchange.errors.push(error);
      stream(response, 'scripted', await play([]));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, exchange, close: () => server.close().closeAllConnections() };
}

/** The text in a message's content, tool results included. */
export function textOf(content: string | Block[] | undefined): string {
  if (typeof content === 'string') return content;
  return (content ?? []).map((block) => block.text ?? textOf(block.content)).join('\n');
}

function stream(response: ServerResponse, model: string, answers: Answer[]): void {
  const events: string[] = [];
  const emit = (type: string, data: object = {}): void => {
    events.push(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
  };
  const usage = { input_tokens: 1, output_tokens: 1 };
  const message = { id: `msg_${randomUUID()}`, type: 'message', role: 'assistant', model, content: [], usage };
  emit('message_start', { message });
  answers.forEach((answer, index) => {
    const [empty, delta] =
      answer.type === 'text'
        ? [{ text: '' }, { type: 'text_delta', text: answer.text }]
        : [{ input: {} }, { type: 'input_json_delta', partial_json: JSON.stringify(answer.input) }];
    emit('content_block_start', { index, content_block: { ...answer, ...empty } });
    emit('content_block_delta', { index, delta });
    emit('content_block_stop', { index });
  });
  emit('message_delta', { delta: { stop_reason: answers[0]?.type === 'text' ? 'end_turn' : 'tool_use' }, usage });
  emit('message_stop');
  response.writeHead(200, { 'content-type': 'text/event-stream' }).end(events.join(''));
}
