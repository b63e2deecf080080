export const METHODS = ['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

export type JsonSchema = Record<string, unknown>;

/** One argument, and where it goes. A `field` is a key of the body, and a `body` is all of it. */
export interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header' | 'field' | 'body';
  required: boolean;
  schema: JsonSchema;
  /** OpenAPI's words for how a list or an object is written. */
  style?: string;
  explode?: boolean;
  /** It is written as JSON. */
  isJson?: boolean;
  /** It is sent when the argument is left out. */
  fallback?: unknown;
}

/** One call that an API offers, whether it came from OpenAPI or from YAML. */
export interface Operation {
  id: string;
  method: (typeof METHODS)[number];
  path: string;
  summary: string;
  description: string;
  tags: string[];
  /** The media type of its body. */
  sends?: string;
  /** In a large document, schemas are worked out only for the operations that are used. */
  parameters(): Parameter[];
}

export function isWrite({ method }: Pick<Operation, 'method'>): boolean {
  return !['GET', 'HEAD', 'OPTIONS'].includes(method);
}

/** Making the call twice does what making it once does. */
export function isIdempotent({ method }: Pick<Operation, 'method'>): boolean {
  return method !== 'POST' && method !== 'PATCH';
}

/** A path may use a name that nobody has declared. */
export function withPathParameters(path: string, declared: Parameter[]): Parameter[] {
  const names = new Set([...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name));
  const inPath = [...names].map(
    (name): Parameter => ({
      name,
      in: 'path',
      required: true,
      schema: { type: ['string', 'integer'] },
      ...declared.find((each) => each.in === 'path' && each.name === name),
    }),
  );
  return [...inPath, ...declared.filter((each) => each.in !== 'path')];
}
