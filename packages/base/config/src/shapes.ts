import * as z from 'zod/mini';

export type Schema<Output = unknown> = z.ZodMiniType<Output>;

/** One file serves every plugin, so each lets the others' sections be. */
const CONNECTOR_SECTIONS = ['links', 'db', 'api'];

/** The schema of a whole config file. */
export function fileSchema(sections: Record<string, Schema>): Schema<Record<string, unknown>> {
  return z.partial(
    z.strictObject({
      $schema: z.string(),
      strict: described(z.boolean(), 'When pawl itself fails, ask before the call goes on.'),
      ...Object.fromEntries(CONNECTOR_SECTIONS.map((name) => [name, z.unknown()])),
      ...sections,
    }),
  );
}

/** A list, for which a single item may stand. */
export function listOf<Item>(item: Schema<Item>): Schema<Item[]> {
  const asList = (value: Item | Item[]): Item[] => (Array.isArray(value) ? value : [value]);
  return z.pipe(z.union([z.array(item), item]), z.transform(asList));
}

/** Adds the text that editors show for a key. */
export function described<S extends Schema>(schema: S, description: string): S {
  return schema.check(z.describe(description));
}
