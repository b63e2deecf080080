import { oneLine } from '@pawl/runtime/words';
import { METHODS, type Operation, type Parameter, withPathParameters } from '../operation.ts';
import type { Node } from './load.ts';
import { resolved, standalone } from './schemas.ts';

/** The kinds of body that can be written, best first. */
const SENDABLE = [/^application\/json/, /json/, /x-www-form-urlencoded/, /^multipart\/form-data/, /./];

export function operationsOf(root: Node): Operation[] {
  return Object.entries(Object(root.paths))
    .filter(([path]) => path.startsWith('/'))
    .flatMap(([path, given]) => {
      const item = resolved(given, root);
      return METHODS.filter((method) => item[method.toLowerCase()]).map((method) =>
        operationOf(method, path, item, root),
      );
    });
}

/** The first server's URL, with its variables at their defaults. It may be relative. */
export function serverOf(root: Node): string | undefined {
  const { url, variables } = Object(root.servers?.[0]);
  return typeof url === 'string'
    ? url.replace(/\{([^{}]+)\}/g, (whole, name) => variables?.[name]?.default ?? whole)
    : undefined;
}

function operationOf(method: Operation['method'], path: string, item: Node, root: Node): Operation {
  const node: Node = item[method.toLowerCase()];
  const body = (): Node => (method === 'GET' || method === 'HEAD' ? {} : resolved(node.requestBody, root));
  const sends = (): string | undefined =>
    SENDABLE.flatMap((kind) => Object.keys(Object(body().content)).filter((type) => kind.test(type)))[0];
  return {
    id: String(node.operationId ?? `${method.toLowerCase()}${path.replace(/[^a-z\d]+/gi, '_').replace(/_$/, '')}`),
    method,
    path,
    summary: oneLine(`${node.deprecated ? 'Deprecated. ' : ''}${node.summary ?? ''}`),
    description: String(node.description ?? ''),
    tags: [node.tags ?? []].flat().map(String),
    get sends() {
      return sends();
    },
    parameters() {
      // The operation's own take the place of the path's.
      const declared = [item.parameters ?? [], node.parameters ?? []].flat().map((each) => resolved(each, root));
      const byPlace = new Map(declared.map((each) => [`${each.in} ${each.name}`, each]));
      const parameters = [...byPlace.values()]
        .filter((each) => ['path', 'query', 'header'].includes(each.in))
        .map((each) => parameterOf(each, root));
      const type = sends();
      const schema =
        type && (/json|form|\*/.test(type) ? standalone(body().content[type]?.schema, root) : { type: 'string' });
      const sent: Parameter[] = schema
        ? [{ name: 'body', in: 'body', required: body().required === true, schema }]
        : [];
      return withPathParameters(path, [...parameters, ...sent]);
    },
  };
}

function parameterOf(
  { name, in: where, required, schema, content, description, style, explode }: Node,
  root: Node,
): Parameter {
  const [media] = Object.values<Node>(Object(content));
  return {
    name: String(name),
    in: where,
    required: where === 'path' || required === true,
    schema: {
      ...standalone(schema ?? media?.schema, root),
      ...(description && { description: oneLine(String(description), 300) }),
    },
    style,
    explode,
    isJson: media !== undefined,
  };
}
