// An operation's arguments: their names, their schema, and the check of what was given.
import { closest } from '@pawl/config';
import type { ErrorObject } from 'ajv';
import type { JsonSchema, Parameter } from './operation.ts';
import type { Offer } from './services.ts';

/** The connection's own headers, and those that would change who is asking, or for what. */
const RESERVED =
  /^(host|authorization|cookie|connection|upgrade|te|expect|keep-alive|transfer-encoding|accept-encoding|content-(length|type|encoding)|forwarded|proxy-.*|x-forwarded-.*|x-(http-)?method(-override)?|x-(original|rewrite)-url)$/i;

export const NEXT_PAGE = 'next_page';

/** By the name that the model uses. Model APIs allow only a few marks in one, so `filter[id]` becomes `filter_id`. */
export function inputsOf({ operation, service: { settings } }: Offer): Map<string, Parameter> {
  const isConfigured = ({ name, in: where }: Parameter): boolean =>
    where === 'header'
      ? RESERVED.test(name) ||
        Object.keys(settings.headers ?? {}).some((each) => each.toLowerCase() === name.toLowerCase())
      : where === 'query' && Object.hasOwn(settings.query ?? {}, name);
  const inputs = new Map<string, Parameter>();
  for (const parameter of operation.parameters().filter((each) => !isConfigured(each))) {
    const plain = parameter.name
      .replace(/[^\w.-]+/g, '_')
      .replace(/^_(?=.)|(?<=.)_$/g, (mark) => (/[^\w.-]/.test(parameter.name) ? '' : mark));
    let name = plain.slice(0, 56);
    for (let count = 1; inputs.has(name) || name === NEXT_PAGE; count++)
      name = `${plain.slice(0, 54)}_${parameter.in}${count > 1 ? count : ''}`;
    inputs.set(name, parameter);
  }
  return inputs;
}

export function schemaOf(offer: Offer, inputs = inputsOf(offer)): JsonSchema {
  const required = [...inputs].filter(([, each]) => each.required).map(([name]) => name);
  const paging = offer.operation.method === 'GET' && {
    [NEXT_PAGE]: { type: 'string', description: "A reply's next_page" },
  };
  return {
    type: 'object',
    properties: { ...Object.fromEntries([...inputs].map(([name, { schema }]) => [name, schema])), ...paging },
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

export async function checkArguments(given: Record<string, unknown>, schema: JsonSchema): Promise<void> {
  const { Ajv } = await import('ajv');
  const validate = new Ajv({
    strict: false,
    allErrors: true,
    validateFormats: false,
    validateSchema: false,
    verbose: true,
    ownProperties: true,
  }).compile(schema);
  if (validate(given)) return;
  const mistakes = [...new Set(validate.errors?.map(inWords))].slice(0, 10);
  throw new Error(['The call was not made.', ...mistakes].join('\n'));
}

function inWords({ instancePath, keyword, params, message, parentSchema }: ErrorObject): string {
  const at = (...more: string[]): string => [...instancePath.split('/').slice(1), ...more].join('.').slice(0, 200);
  if (keyword === 'required') return `${at(params.missingProperty)}: it is required`;
  if (keyword === 'enum') return `${at()}: expected one of ${params.allowedValues.slice(0, 30).join(', ')}`;
  if (keyword !== 'additionalProperties') return `${at()}: ${message}`;
  const known = Object.keys(Object(parentSchema?.properties));
  const close = closest(params.additionalProperty, known);
  return `${at(params.additionalProperty)}: unknown argument. ${close ? `Did you mean "${close}"?` : `Expected: ${known.slice(0, 30).join(', ')}`}`;
}
