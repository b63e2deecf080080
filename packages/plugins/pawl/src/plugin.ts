import { noteCall } from '@pawl/activity';
import { automations } from '@pawl/automations';
import { doctor, doctorServices } from '@pawl/doctor';
import { gates, holdClaim } from '@pawl/gates';
import { guard } from '@pawl/guard';
import { manager } from '@pawl/manager';
import { metrics } from '@pawl/metrics';
import { recipes, recipesServices } from '@pawl/recipes';
import { rehearsal } from '@pawl/rehearsal';
import { type Feature, hook, type Plugin } from '@pawl/runtime';
import { scaffolds } from '@pawl/scaffolds';
import { status } from '@pawl/status';
import { team } from '@pawl/team';
import manifest from '../package.json' with { type: 'json' };

/** The guard and the gates both ask whose work a change is. */
const activity: Feature = {
  name: 'activity',
  hooks: (['PreToolUse', 'PostToolUse', 'PostToolUseFailure'] as const).map((event) => hook(event, noteCall)),
};

export const plugin: Plugin = {
  name: 'pawl',
  version: manifest.version,
  description: manifest.description,
  features: [
    activity,
    status,
    guard,
    gates,
    metrics({ onTaskEnd: holdClaim }),
    automations,
    recipes,
    doctor,
    manager({ ...doctorServices, ...recipesServices }),
    rehearsal,
    scaffolds,
    team,
  ],
};
