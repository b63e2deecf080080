import { described, type Schema } from '@pawl/config/schema';
import * as z from 'zod/mini';

const text = z.string().check(z.minLength(1));
/** YAML would read 1.10 as 1.1. */
const quoted = z.union([z.number().check(z.refine(() => false, 'quotes around it')), text]) as Schema<string>;

export const schema = z.partial(
  z.strictObject({
    from: described(text, "Where the team's rules are: a folder, a git URL, or owner/repo on GitHub."),
    ref: described(quoted, 'The tag, branch or commit to take them from.'),
    path: described(text, 'Their folder in it. By default rules/ or .claude/rules/, and else its root.'),
    agents_md: described(z.boolean(), 'Copy the rules into AGENTS.md too.'),
    cursor: described(z.boolean(), 'Copy the rules into .cursor/rules/ too.'),
    versions: described(z.record(z.string(), quoted), 'By plugin, the version that everyone should have.'),
  }),
);

export type Section = z.output<typeof schema>;
