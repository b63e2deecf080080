// From OpenAPI's schemas to plain JSON Schema that stands alone. Whatever is left out makes it accept more, never less.
import { oneLine } from '@pawl/runtime/words';
import type { JsonSchema } from '../operation.ts';
import type { Node } from './load.ts';

const KEPT = [
  'type',
  'enum',
  'const',
  'default',
  'format',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
];
const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];
const DEEPEST = 10;
const MOST_NODES = 1500;

/** Follows references. What stands beside one wins over what it points to. */
export function resolved(node: unknown, root: Node): Node {
  let found: Node = Object(node);
  for (let hops = 0; typeof found.$ref === 'string'; hops++) {
    const { $ref, ...beside } = found;
    const steps = $ref
      .split('/')
      .slice(1)
      .map((step: string) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'));
    const target = steps.reduce((value: Node | undefined, step: string) => value?.[step], root);
    if (target === undefined || hops > 50) throw new Error(`the document's reference ${$ref} leads nowhere`);
    found = { ...target, ...beside };
  }
  return found;
}

/** A schema may refer to itself or to half the document, so it is followed only as deep as stays small. */
export function standalone(schema: unknown, root: Node): JsonSchema {
  for (let depth = DEEPEST; ; depth--) {
    const budget = { left: MOST_NODES };
    const result = convert(schema, depth, [], { root, budget });
    if (budget.left >= 0 || depth === 1) return result;
  }
}

function convert(
  given: unknown,
  depth: number,
  above: string[],
  how: { root: Node; budget: { left: number } },
): JsonSchema {
  const node = resolved(given, how.root);
  const { $ref } = Object(given);
  const schema = ownKeywords(node);
  if (how.budget.left-- < 0 || depth <= 0 || above.includes($ref)) return schema;
  const inner = (child: unknown): JsonSchema => convert(child, depth - 1, $ref ? [...above, $ref] : above, how);
  const properties = Object.entries<Node>(Object(node.properties));
  // The server sets these, so a request need not have them.
  const served = new Set(properties.filter(([, child]) => resolved(child, how.root).readOnly).map(([name]) => name));
  if (properties.length > 0) {
    schema.properties = Object.fromEntries(
      properties.filter(([name]) => !served.has(name)).map(([name, child]) => [name, inner(child)]),
    );
  }
  if (Array.isArray(node.required))
    schema.required = [...new Set(node.required.map(String))].filter((name) => !served.has(name));
  if (node.additionalProperties !== undefined && !node.patternProperties) {
    schema.additionalProperties =
      typeof node.additionalProperties === 'boolean' ? node.additionalProperties : inner(node.additionalProperties);
  }
  if (node.items && !node.prefixItems && !Array.isArray(node.items)) schema.items = inner(node.items);
  // Branches that were cut short may overlap, which oneOf would refuse.
  const branches = node.anyOf ?? node.oneOf;
  if (Array.isArray(branches) && branches.length > 0) schema.anyOf = branches.map(inner);
  if (Array.isArray(node.allOf) && node.allOf.length > 0) schema.allOf = node.allOf.map(inner);
  return node.nullable === true && (schema.anyOf || schema.allOf) ? { anyOf: [schema, { type: 'null' }] } : schema;
}

/** Those that hold no other schema. OpenAPI 3.0 has its own ways to say "or null" and "but not the limit itself". */
function ownKeywords(node: Node): JsonSchema {
  const schema: JsonSchema = Object.fromEntries(
    KEPT.filter((key) => node[key] !== undefined).map((key) => [key, node[key]]),
  );
  for (const [limit, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (schema[exclusive] === true) [schema[exclusive], schema[limit]] = [schema[limit], undefined];
  }
  // One schema that is not valid would make the model's API refuse every request of the session.
  for (const key of KEPT.filter((each) => /m(in|ax)/i.test(each)))
    if (!Number.isFinite(schema[key])) delete schema[key];
  const types = [schema.type, node.nullable === true && node.type && 'null']
    .flat()
    .filter((type) => TYPES.includes(type as string));
  schema.type = types.length > 1 ? [...new Set(types)] : types[0];
  if (types.includes('array')) schema.items = {};
  const choices = Array.isArray(schema.enum)
    ? schema.enum.map((each) => (node.type === 'string' && each !== null ? String(each) : each))
    : [];
  schema.enum = choices.length > 0 ? [...new Set(node.nullable === true ? [...choices, null] : choices)] : undefined;
  if (typeof schema.format !== 'string') schema.format = undefined;
  if (typeof schema.uniqueItems !== 'boolean') schema.uniqueItems = undefined;
  if (typeof node.description === 'string') schema.description = oneLine(node.description, 300);
  if (isPattern(node.pattern)) schema.pattern = node.pattern;
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}

function isPattern(pattern: unknown): boolean {
  try {
    return typeof pattern === 'string' && Boolean(new RegExp(pattern, 'u'));
  } catch {
    return false;
  }
}
