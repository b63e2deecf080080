// Reads a hook in Python or JavaScript.
import { UNKNOWN } from '@pawl/components/client';
import { downloadFinding, injectionFinding, networkFinding, stdinFinding } from '../dangers.ts';
import { type Facts, noFacts, type Source } from '../facts.ts';
import { readLiteral } from '../literal.ts';
import { circumstancesOf, isCaught, leadUpTo, runBefore } from './circumstances.ts';
import { Flow } from './flow.ts';
import { reachIn } from './reach.ts';
import {
  accessOf,
  alternativesOf,
  ancestors,
  bare,
  type Call,
  callOf,
  functionOf,
  isEmpty,
  type Node,
  nameOfFunction,
  parse,
  stringOf,
  within,
} from './tree.ts';

const EXIT = /^(sys\.exit|exit|quit|os\._exit|SystemExit|process\.exit|Deno\.exit)$/;
const PRINT = /^(print|console\.(log|error)|(sys|process)\.std(out|err)\.write|json\.dump)$/;
const SHELL = /(^|\.)(system|popen|getoutput|exec|execSync|execAsync)$/;
const NETWORK =
  /^(fetch|axios(\.\w+)?|https?\.(request|get)|(requests|httpx)\.(get|post|put|request)|(urllib\.request\.)?urlopen)$/;
/** Methods and properties of texts and mappings, which are no fields of the event. */
const BUILT_IN = /^(length|get|keys|items|values|hasOwnProperty|constructor)$/;
const STANDARD =
  /^(node:|(fs|path|os|child_process|crypto|util|url|readline|https?|process)\b)|^(json|sys|os|re|subprocess|pathlib|datetime|time|typing|shlex|logging|argparse|hashlib|shutil|tempfile|fnmatch|glob|random|collections|dataclasses|enum|urllib|traceback|__future__|dotenv|requests|platform|functools)\b/;

export function readScript(
  source: Source,
  language: 'python' | 'javascript',
  local: ReadonlySet<string>,
): Facts & { mayHaveSyntaxError: boolean } {
  const nodes = parse(source.text, language);
  const flow = new Flow(nodes);
  const facts = noFacts(source);
  const place = ({ from, to }: Node): ReturnType<Source['place']> => source.place(from, to);
  const isGuarded = (node: Node): boolean => [...ancestors(node)].some(({ type }) => type === 'TryStatement');

  const isLive = reachIn(nodes, source.text);
  for (const node of nodes.filter(isLive)) {
    const call = flow.calls.get(node);
    const access = accessOf(node);
    const imported =
      node.type === 'ImportStatement'
        ? node.text.replace(/^\w+\s+/, '')
        : node.type === 'ImportDeclaration'
          ? stringOf(node.children.at(-1))
          : call?.name === 'require' || node.type === 'DynamicImport'
            ? (stringOf(call?.args[0]) ?? '')
            : undefined;
    facts.isPartial ||= imported !== undefined && !STANDARD.test(imported) && !local.has(imported.split(' ')[0] ?? '');
    facts.readsStdin ||= /^(Property|Variable)Name$/.test(node.type)
      ? /^(stdin|fileinput)$/.test(node.text)
      : /^((.*\.)?(readFileSync|readSync|open|read)|input)$/.test(call?.name ?? '') &&
        /^(0|.\/dev\/stdin.|)$/.test(call?.args[0]?.text ?? (call?.name === 'input' ? '' : '-'));
    if (
      call &&
      /(readFileSync|readFile|open|createReadStream)$/.test(call.name) &&
      stringOf(call.args[0]) === '/dev/stdin'
    )
      facts.findings.push(stdinFinding(place(call.args[0] as Node), `0`, /['"]\/dev\/stdin['"]/));
    noteReads(node, access, call, flow, facts, place(node));
    if (
      flow.parsesEvent(node) &&
      !isGuarded(node) &&
      !callersOf(node, flow).some(isGuarded) &&
      !source.text.includes('.catch(')
    )
      facts.unguardedParses.push(place(node));
    const code =
      call && EXIT.test(call.name)
        ? call.args[0]
        : node.type === 'AssignmentExpression' && node.children[0]?.text === 'process.exitCode'
          ? node.children[2]
          : undefined;
    if (code) noteExits(code, flow, facts, place);
    if (node.type === 'ThrowStatement' || (node.type === 'RaiseStatement' && !node.text.includes('SystemExit'))) {
      const { cause } = circumstancesOf(node, flow);
      if (!/\bcatch\b|\bexcept\b/.test(source.text))
        facts.exits.push({
          place: place(node),
          code: 1,
          cause: cause === 'payload' ? 'other' : cause,
          says: node.text,
        });
    }
    if (call && PRINT.test(call.name)) noteReplies(node, call, flow, facts, place);
    if (call) noteDangers(call, flow, facts, place(node));
  }
  for (const binding of flow.bindings.filter(({ keys, target }) => keys.length > 0 && isLive(target))) {
    const name = flow.pathOfBinding(binding)?.join('.');
    if (name) facts.fields.push({ name, place: place(binding.target), hasFallback: false });
    if (binding.value.text === 'process.env')
      facts.variables.push({ name: binding.keys.join(), place: place(binding.target), hasFallback: false });
  }
  // A script that adds to the event may read whatever it has added.
  const isAddedTo = [...flow.calls.values()].some(
    ({ name, callee, args }) =>
      /\.(update|setdefault)$|^Object\.assign$/.test(name) &&
      flow.pathOf((name.startsWith('Object') ? args[0] : callee.children[0]) ?? callee),
  );
  const written = nodes.flatMap(({ type, children: [target] }) =>
    /^Assign/.test(type) && target && accessOf(target) ? [flow.pathOf(target)?.join('.')] : [],
  );
  facts.fields = isAddedTo
    ? []
    : facts.fields.filter(({ name }) => !written.some((each) => each && `${name}.`.startsWith(`${each}.`)));
  facts.exits.push(
    ...lostBlocks(nodes, flow, isLive, facts).map(([node, lostTo]) => ({
      place: place(node),
      code: 2,
      cause: 'payload' as const,
      says: '',
      lostTo,
    })),
  );
  return { ...facts, mayHaveSyntaxError: nodes.some(({ type }) => type === '⚠') };
}

/** In a script that never blocks: the code with which it was meant to, and why that comes to nothing. */
function lostBlocks(
  nodes: Node[],
  flow: Flow,
  isLive: (node: Node) => boolean,
  { exits, replies, isPartial }: Facts,
): [Node, string][] {
  if (isPartial || replies.length > 0 || exits.some(({ cause }) => cause !== 'error')) return [];
  const calls = [...flow.calls];
  const unreached = calls.find(
    ([node, { name, args }]) => EXIT.test(name) && args[0]?.text === '2' && !isLive(node),
  )?.[0];
  const dropped = calls
    .filter(([node]) => node.parent?.type === 'ExpressionStatement' && !functionOf(node))
    .flatMap(([, { name }]) => flow.resultsOf(name))
    .find(({ text }) => text === '2');
  const exported = nodes.find(
    ({ type, text, parent }) =>
      parent?.type === 'Script' &&
      /Statement|Export/.test(type) &&
      /^(module\.exports\s*=\s*(async|function|\()|export default (async|function|\())/.test(text),
  );
  const runs = calls.some(([node, { name }]) => name !== 'require' && !functionOf(node));
  if (unreached && !calls.some(([node, { name }]) => EXIT.test(name) && isLive(node)))
    return [[unreached, 'a function that nothing calls']];
  if (dropped) return [[dropped, 'a caller that does not exit with it']];
  return exported && !runs ? [[exported, 'an exported function, which the client never calls']] : [];
}

function callersOf(node: Node, flow: Flow): Node[] {
  const owner = functionOf(node);
  const name = owner && nameOfFunction(owner);
  return [...flow.calls].flatMap(([caller, call]) => (call.name === name ? [caller] : []));
}

function noteReads(
  node: Node,
  access: ReturnType<typeof accessOf>,
  call: Call | undefined,
  flow: Flow,
  facts: Facts,
  place: ReturnType<Source['place']>,
): void {
  const isEnvironment = /^(os\.)?getenv$/.test(call?.name ?? '');
  const key = isEnvironment ? stringOf(call?.args[0]) : access?.key;
  const takesAll =
    /^(sys\.argv\[1:\]|process\.argv\.slice\(2\))$/.test(node.text) ||
    (node.text === 'process.argv' && node.parent?.type === 'VariableDeclaration');
  if (takesAll && !/["']--?\w|argparse|parseArgs|getopt/.test(facts.text))
    facts.arguments.push({ name: '1', place, hasFallback: false });
  if (key === undefined) return;
  const { parent } = node;
  const [left, right] = (parent && alternativesOf(parent)) ?? [];
  const outer = parent?.parent && callOf(parent.parent);
  const isFallback = right === node || (outer?.name.endsWith('get') && outer.args[1] === node);
  const hasFallback =
    isFallback || !isEmpty(isEnvironment ? call?.args[1] : access?.fallback) || (left === node && !isEmpty(right));
  const isWritten = /^Assign/.test(parent?.type ?? '') && parent?.children[0] === node;
  const holder = access?.object.text ?? '';
  if (isEnvironment || /^(os\.environ|environ|(process|Bun|Deno)\.env)$/.test(holder)) {
    if (isWritten) facts.defined.add(key);
    else if (parent?.type !== 'CallExpression' || parent.children[0] !== node)
      facts.variables.push({ name: key, place, hasFallback });
  } else if (/^(sys|process)\.argv$/.test(holder)) {
    const position = Number(key) - (holder[0] === 'p' ? 1 : 0);
    const isFlag = parent?.type === 'BinaryExpression' && /["']-/.test(parent.text);
    if (position > 0 && !isFlag) facts.arguments.push({ name: String(position), place, hasFallback });
  } else if (!isWritten && !(parent?.type === 'CallExpression' && parent.children[0] === node) && !BUILT_IN.test(key)) {
    const name = flow.pathOf(node)?.join('.');
    if (name) facts.fields.push({ name, place, hasFallback });
  }
}

function noteExits(code: Node, flow: Flow, facts: Facts, place: (node: Node) => ReturnType<Source['place']>): void {
  const choices = flow.literalsOf(code);
  // Beside a code that is passed on from elsewhere, a fixed one is for when there is none.
  const isPassedOn = choices.some(({ type }) => !/^(Number|\w*String|UnaryExpression)$/.test(type));
  for (const node of choices) {
    // Python prints a text that it is given to exit with, and exits with 1.
    const number = /String$/.test(node.type) ? 1 : /^-?\d+$/.test(node.text) ? Number(node.text) : Number.NaN;
    facts.isPartial ||= Number.isNaN(number);
    // A constant is reached where it is used, and a returned value where it is returned.
    const isConstant =
      /^(AssignStatement|VariableDeclaration)$/.test(node.parent?.type ?? '') &&
      !functionOf(node) &&
      choices.length === 1;
    const at = isConstant ? code : node;
    const choice = node.parent?.type === 'ConditionalExpression' && flow.isFromStdin(node.parent);
    const { cause, says } = circumstancesOf(at, flow);
    const followsReply = leadUpTo(at).some(
      ({ text }) => /dumps?\(|stringify\(/.test(text) && !/stderr|console\.error/.test(text),
    );
    if (number)
      facts.exits.push({
        place: place(at),
        code: number,
        lostTo: code.parent?.parent?.text.includes('_exit') || !isCaught(code) ? undefined : 'the bare except below',
        cause:
          isPassedOn && number !== 2 && alternativesOf(node.parent ?? node)
            ? 'error'
            : choice
              ? 'payload'
              : node.parent?.type === 'ConditionalExpression'
                ? 'other'
                : cause,
        says: `${says} ${stringOf(node) ?? ''} ${isConstant ? code.text.replace(/[_.]/g, ' ') : ''}`,
        followsReply,
      });
  }
}

function noteReplies(
  node: Node,
  { name, args: [first, second], named }: Call,
  flow: Flow,
  facts: Facts,
  place: (node: Node) => ReturnType<Source['place']>,
): void {
  const stream = (name === 'json.dump' ? second : named.get('file'))?.text ?? name;
  if (!first || ((name === 'json.dump' || named.has('file')) && !/std(out|err)/.test(stream))) return;
  const serialised =
    name === 'json.dump'
      ? [first]
      : flow
          .literalsOf(first)
          .flatMap((each) => within(each).slice(0, 3))
          .flatMap((each) =>
            /dumps$|stringify$/.test(callOf(each)?.name ?? '') ? (callOf(each)?.args.slice(0, 1) ?? []) : [],
          );
  const siblings = [...ancestors(node)].find(({ type }) => /^(Body|Block|Script)$/.test(type))?.children ?? [];
  const isBackedByExit = siblings.some(
    ({ from, type, text }) =>
      from > node.from && !/^(If|Try|For)/.test(type) && /(exit\(|exitCode = |return )2\b/i.test(text),
  );
  const isMixed = [...siblings, ...runBefore(node)].some(
    (each) =>
      each.type === 'ExpressionStatement' &&
      !(each.from <= node.from && each.to >= node.to) &&
      /^(print|console\.log)\(f?["'`]\s*[^\s{"'`]/.test(each.text) &&
      !each.text.includes('file='),
  );
  const isBare =
    serialised.length === 0 &&
    /^(print|console\.log)$/.test(name) &&
    flow.literalsOf(first).every(({ type }) => /^(Dictionary|Object)Expression$/.test(type));
  const unread = /stderr|error/.test(stream) ? 'stderr' : isMixed ? 'mixed' : isBare ? 'not JSON' : undefined;
  for (const literal of serialised.length > 0 ? serialised.flatMap((each) => flow.literalsOf(each)) : [bare(first)]) {
    const value = serialised.length > 0 || isBare ? flow.valueOf(literal) : readLiteral(stringOf(literal) ?? '');
    facts.isPartial ||= value === UNKNOWN;
    if (typeof value !== 'object' || value === null) continue;
    // A field that is added to the object later is one that we do not know the value of.
    const later = (holder: object, keys: string[]): object => ({
      ...holder,
      ...Object.fromEntries(
        keys
          .filter((key) => new RegExp(`(\\.${key}|${key}["']\\])\\s*=[^=]`).test(facts.text))
          .map((key) => [key, UNKNOWN]),
      ),
    });
    const reply: Record<string, unknown> = { ...later(value, ['decision', 'hookSpecificOutput']) };
    if (typeof reply.hookSpecificOutput === 'object')
      reply.hookSpecificOutput = later(Object(reply.hookSpecificOutput), ['hookEventName', 'permissionDecision']);
    const holder = serialised[0]?.type === 'VariableName' ? serialised[0].text : undefined;
    const sets = holder
      ? facts.text.matchAll(
          new RegExp(
            `\\b${holder.replaceAll('$', '\\$')}(?:\\.|\\[["'])(\\w+)(?:["']\\])?\\s*=\\s*["'](\\w+)["']`,
            'g',
          ),
        )
      : [];
    for (const { 0: text, 1: key = '', 2: word, index: from } of sets)
      facts.replies.push({
        place: place({ ...literal, from, to: from + text.length }),
        value: { ...reply, [key]: word },
        unread,
        isBackedByExit,
        cause: 'other',
        says: '',
      });
    facts.replies.push({
      place: place(literal),
      value: reply,
      unread,
      isBackedByExit,
      ...circumstancesOf(literal.parent?.type === 'ReturnStatement' ? literal : node, flow),
    });
  }
}

function noteDangers(
  { name, args: [first], named }: Call,
  flow: Flow,
  facts: Facts,
  place: ReturnType<Source['place']>,
): void {
  if (NETWORK.test(name) && !/localhost|127\.0\.0\.1/.test(first?.text ?? ''))
    facts.findings.push(networkFinding(place));
  const isShell =
    named.get('shell')?.text === 'True' ||
    (SHELL.test(name) && !/(^|\.)(\/.*\/\w*|\w*(re|regex|pattern|db))\.exec$/i.test(name));
  if (!isShell || !first) return;
  const code = flow.literalsOf(first);
  if (code.some(({ text }) => /\b(curl|wget)\b[^|]*\|\s*(sudo )?(ba|z)?sh\b/.test(text)))
    facts.findings.push(downloadFinding(place));
  const isBuilt = (node: Node): boolean =>
    /^(FormatString|TemplateString|BinaryExpression)$/.test(node.type) ||
    flow.pathOf(node) !== undefined ||
    node.text.includes('.format(');
  if (code.some((node) => isBuilt(node) && flow.isFromStdin(node) && !/quote|escape/i.test(node.text)))
    facts.findings.push(injectionFinding(place, 'Pass the arguments as a list, with no shell.'));
}
