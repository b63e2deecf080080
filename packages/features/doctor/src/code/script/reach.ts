import { ancestors, isFunction, type Node, nameOfFunction } from './tree.ts';

/** A test for whether code can ever run: it can, unless it is in a function that no running code names. */
export function reachIn(nodes: Node[], text: string): (node: Node) => boolean {
  // With these, a function can be called without its name being written out.
  if (/\b(getattr|globals|locals|eval)\(|\bthis\[/.test(text)) return () => true;
  const ownersOf = (node: Node): string[] =>
    [...ancestors(node)].flatMap(
      (above) =>
        (isFunction(above) &&
          above.parent?.type !== 'DecoratedStatement' &&
          above.type !== 'FunctionExpression' &&
          nameOfFunction(above)) ||
        [],
    );
  const isDefinition = ({ parent, text }: Node): boolean =>
    parent !== undefined && isFunction(parent) && nameOfFunction(parent) === text;
  const uses = nodes
    .filter(
      (node) =>
        /^(VariableName|PropertyName|PropertyDefinition)$/.test(node.type) &&
        !isDefinition(node) &&
        !/^Import/.test(node.parent?.type ?? ''),
    )
    .map((node) => ({ name: node.text, owners: ownersOf(node) }));
  const named = new Set<string>();
  const isLive = (owners: string[]): boolean =>
    owners.every((name) => named.has(name) || /^(__\w+__|constructor|visit_\w+|do_[A-Z]+)$/.test(name));
  for (let known = -1; known < named.size; ) {
    known = named.size;
    for (const { name, owners } of uses) if (isLive(owners)) named.add(name);
  }
  return (node) => isLive(ownersOf(node));
}
