// Python and JavaScript as one kind of tree. Their grammars name most things alike, so one analysis serves both.
import { parser as javascript } from '@lezer/javascript';
import { parser as python } from '@lezer/python';

export interface Node {
  type: string;
  from: number;
  to: number;
  text: string;
  parent?: Node;
  /** Without comments and brackets. */
  children: Node[];
}

export interface Call {
  /** Such as `sys.exit`, with no spaces. */
  name: string;
  callee: Node;
  args: Node[];
  /** Python's keyword arguments. */
  named: Map<string, Node>;
}

const SKIPPED = /^([(){}[\];]|.*Comment|Type(Def|Annotation)|Interpolation(Start|End))$/;

/** Every node, parents first. */
export function parse(text: string, language: 'python' | 'javascript'): Node[] {
  const nodes: Node[] = [];
  const open: Node[] = [];
  (language === 'python' ? python : javascript.configure({ dialect: 'ts' })).parse(text).iterate({
    enter({ name: type, from, to }) {
      if (SKIPPED.test(type)) return false;
      const node: Node = { type, from, to, text: text.slice(from, to), parent: open.at(-1), children: [] };
      node.parent?.children.push(node);
      nodes.push(node);
      return open.push(node) > 0;
    },
    leave: () => void open.pop(),
  });
  return nodes;
}

export function* ancestors(node: Node): Generator<Node> {
  for (let above = node.parent; above; above = above.parent) yield above;
}

export function within(node: Node): Node[] {
  const nodes = [node];
  for (const { children } of nodes) for (const child of children) nodes.push(child);
  return nodes;
}

export function isFunction({ type }: Node): boolean {
  return /^(Function(Definition|Declaration|Expression)|ArrowFunction|MethodDeclaration|LambdaExpression)$/.test(type);
}

export function functionOf(node: Node): Node | undefined {
  return [...ancestors(node)].find(isFunction);
}

export function nameOfFunction(node: Node): string | undefined {
  if (/Definition|Declaration/.test(node.type))
    return node.children.find(({ type }) => /^(Variable|Property)/.test(type))?.text;
  return node.parent?.type === 'VariableDeclaration'
    ? node.parent.children[node.parent.children.indexOf(node) - 2]?.text
    : undefined;
}

/** Looks through brackets, `await` and casts. */
export function bare(node: Node): Node {
  const [first, second] = node.children;
  if (node.type === 'ParenthesizedExpression' && first) return bare(first);
  if (node.type === 'AwaitExpression' && second) return bare(second);
  return node.type === 'BinaryExpression' && second?.type === 'as' && first ? bare(first) : node;
}

export function stringOf(node?: Node): string | undefined {
  const isPlain = node?.type === 'String' || (node?.type === 'TemplateString' && !node.text.includes('${'));
  return isPlain ? node.text.replace(/^\w*("""|'''|.)(.*)\1$/s, '$2').replace(/\\(["'])/g, '$1') : undefined;
}

/** The parts between commas. */
export function itemsOf(node: Node): Node[][] {
  const items: Node[][] = [[]];
  for (const child of node.children) child.type === ',' ? items.push([]) : items.at(-1)?.push(child);
  return items.filter(({ length }) => length > 0);
}

export function callOf(node: Node): Call | undefined {
  const list = node.children.at(-1);
  const callee = node.children.at(-2);
  if (!/^(Call|New)Expression$/.test(node.type) || list?.type !== 'ArgList' || !callee) return undefined;
  const items = itemsOf(list);
  const isNamed = (item: Node[]): boolean => item[1]?.type === 'AssignOp';
  return {
    name: callee.text.slice(-120).replace(/\s|\?(?=\.)/g, ''),
    callee,
    args: items.filter((item) => !isNamed(item)).map((item) => item[0] as Node),
    named: new Map(items.filter(isNamed).map(([name, , value]) => [name?.text ?? '', value as Node])),
  };
}

/** `a.b`, `a["b"]` and `a.get("b", fallback)`. The key is missing when only running the code would give it. */
export function accessOf(node: Node): { object: Node; key?: string; fallback?: Node } | undefined {
  const call = callOf(node);
  if (call?.name.endsWith('.get') && call.callee.children[0])
    return { object: call.callee.children[0], key: stringOf(call.args[0]), fallback: call.args[1] };
  const [object, last] = [node.children[0], node.children.at(-1)];
  if (node.type !== 'MemberExpression' || !object || !last) return undefined;
  const index = last.type === 'Subscript' ? last.children[0] : last;
  return { object, key: /^(PropertyName|Number)$/.test(index?.type ?? '') ? index?.text : stringOf(index) };
}

/** The two sides of `a or b`, `a || b` and `a ?? b`. */
export function alternativesOf({ type, children: [left, operator, right] }: Node): [Node, Node] | undefined {
  return type === 'BinaryExpression' && left && right && /^(or|\|\||\?\?)$/.test(operator?.text ?? '')
    ? [left, right]
    : undefined;
}

export function isEmpty(node?: Node): boolean {
  return !node || /^(""|''|``|\{\s*\}|\[\s*\]|None|null|undefined|["']\{\}["'])$/.test(node.text);
}
