import type { Effect } from '../effects.ts';
import type { Finding, Stakes } from '../finding.ts';
import type { Scene } from '../scene.ts';
import type { ToolCall } from '../tool-call.ts';
import { verdictOf } from '../verdict.ts';
import { branchFindings } from './branches.ts';
import { customFindings } from './custom.ts';
import { placeFindings, placesOf } from './places.ts';
import { isWorthALook } from './targets.ts';
import { writeFindings } from './writes.ts';

/** Holds a call's effects against the project as it is now. */
export async function stakesOf(call: ToolCall, effects: Effect[], scene: Scene): Promise<Stakes> {
  const places = placesOf(scene);
  const findings: Finding[] = [
    ...effects.flatMap((effect) => (effect.kind === 'hazard' ? [effect] : [])),
    ...effects.flatMap((effect) => placeFindings(effect, places)),
    ...branchFindings(effects, scene),
    ...customFindings(call, effects, scene),
    ...(await writeFindings(call, effects, scene, places)),
  ];
  // Only now is git asked, and only if something that exists could be lost by a call that might run.
  if (!effects.some(isWorthALook) || verdictOf(findings, scene).verdict === 'deny') return { findings };
  try {
    const losses = await (await import('./losses.ts')).lossesOf(effects, scene, places);
    return { ...losses, findings: [...findings, ...losses.findings] };
  } catch (error) {
    // If git fails, what was found without it still stands.
    if (verdictOf(findings, scene).verdict === 'ask') return { findings };
    throw error;
  }
}
