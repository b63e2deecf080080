import { HAZARD_RULES } from './hazards.ts';
import type { Rule } from './rule.ts';
import { WORK_RULES } from './work.ts';

export type RuleId = keyof typeof WORK_RULES | keyof typeof HAZARD_RULES;

export const RULES: Record<RuleId, Rule> = { ...WORK_RULES, ...HAZARD_RULES };
