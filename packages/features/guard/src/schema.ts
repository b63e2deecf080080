import { described, listOf } from '@pawl/config/schema';
import * as z from 'zod/mini';
import { RULES, type RuleId } from './rules/index.ts';
import { LEVELS } from './rules/rule.ts';

const text = z.string().check(z.minLength(1));
const texts = listOf(text);
const level = z.enum(LEVELS);
const amount = z.number().check(z.positive());
const levels = Object.fromEntries(
  Object.entries(RULES).map(([id, rule]) => [id, described(level, `${rule.summary}. By default: ${rule.level}.`)]),
);

const needs = (...keys: string[]): z.core.$ZodCheck<Record<string, unknown>> =>
  z.refine(
    (value: Record<string, unknown>) => keys.some((key) => value[key] !== undefined),
    `at least one of ${keys.join(', ')}`,
  );

const customRule = z
  .strictObject({
    id: text,
    verdict: z.optional(described(level, 'By default: ask.')),
    reason: z.optional(text),
    program: z.optional(texts),
    args: z.optional(described(texts, 'Each must match one of the arguments. * matches anything.')),
    path: z.optional(texts),
    on: z.optional(
      described(
        listOf(z.enum(['read', 'write'])),
        'What happens to the path. By default: write, which includes deleting.',
      ),
    ),
    tool: z.optional(described(texts, 'Tool names, such as mcp__github__*.')),
  })
  .check(needs('program', 'path', 'tool'));

const exception = z
  .partial(z.strictObject({ rule: listOf(z.enum(Object.keys(RULES))), command: texts, path: texts }))
  .check(needs('command', 'path'));

const requirement = z
  .partial(
    z.strictObject({
      file: text,
      work_item: described(z.literal(true), 'An active work item, with its required headings.'),
      commands: texts,
      skills: texts,
    }),
  )
  .check(needs('file', 'work_item'), needs('commands', 'skills'));

export const schema = z.partial(
  z.strictObject({
    enabled: z.boolean(),
    locked: described(z.boolean(), 'In your own file: project files can only tighten the guard.'),
    rules: z.partial(z.strictObject(levels as Record<RuleId, typeof level>)),
    protected_paths: described(texts, 'Globs that the agent may not write or delete.'),
    protected_branches: described(texts, 'Branches to protect, besides main, master and the like.'),
    secret_paths: described(texts, 'Globs whose contents may not be shown, besides .env and the like.'),
    rebuildable: described(texts, 'Globs that may be deleted in silence.'),
    exceptions: described(listOf(exception), 'What rules let through.'),
    custom: described(listOf(customRule), 'Rules of your own.'),
    require: described(
      listOf(requirement),
      'Files, or a work item, that must exist before certain commands or skills.',
    ),
    snapshots: z.partial(
      z.strictObject({
        max_mb: described(amount, 'The most that one snapshot may hold. By default: 256.'),
        keep_mb: described(amount, 'The most that all may hold. By default: 2048.'),
        keep_days: described(amount, 'By default: 30.'),
      }),
    ),
  }),
);

export type Section = z.output<typeof schema>;
