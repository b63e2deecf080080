/** With fewer verified claims than this, the figures are given but no conclusion is drawn. */
export const ENOUGH = 10;

/** Agents seldom claim success below one half, and mostly above 0.8, so the buckets narrow towards the top. */
const EDGES = [0, 0.5, 0.7, 0.8, 0.9, 0.95, 1];
const Z_95 = 1.96;

export interface Bucket {
  from: number;
  to: number;
  claims: number;
  confirmed: number;
  mean_confidence: number;
  success_rate: number;
  /** Wilson's 95% interval for the success rate. */
  interval: [number, number];
}

export interface Calibration {
  verified: number;
  enough: boolean;
  mean_confidence: number | null;
  success_rate: number | null;
  /** The figures in a sentence. */
  reading: string;
  buckets: Bucket[];
}

/** Takes verified claims one at a time. */
export class Calibrator {
  readonly #sums = EDGES.slice(1).map(() => ({ claims: 0, confirmed: 0, confidence: 0 }));
  #squaredError = 0;

  add(confidence: number | undefined, held: boolean): void {
    if (typeof confidence !== 'number' || confidence > 1) return;
    const sum = this.#sums[EDGES.slice(0, -1).findLastIndex((edge) => confidence >= edge)];
    if (!sum) return;
    sum.claims++;
    sum.confirmed += Number(held);
    sum.confidence += confidence;
    this.#squaredError += (confidence - Number(held)) ** 2;
  }

  result(): { brier: number | null; calibration: Calibration } {
    const total = (key: 'claims' | 'confirmed' | 'confidence'): number =>
      this.#sums.reduce((all, sum) => all + sum[key], 0);
    const verified = total('claims');
    const mean = (sum: number): number | null => (verified > 0 ? round(sum / verified) : null);
    const buckets = this.#sums.map(
      ({ claims, confirmed, confidence }, index): Bucket => ({
        from: EDGES[index] as number,
        to: EDGES[index + 1] as number,
        claims,
        confirmed,
        mean_confidence: round(confidence / claims),
        success_rate: round(confirmed / claims),
        interval: wilson(confirmed, claims),
      }),
    );
    return {
      brier: mean(this.#squaredError),
      calibration: {
        verified,
        enough: verified >= ENOUGH,
        mean_confidence: mean(total('confidence')),
        success_rate: mean(total('confirmed')),
        reading: readingOf(verified, total('confirmed'), total('confidence') / verified),
        buckets: buckets.filter(({ claims }) => claims > 0),
      },
    };
  }
}

function readingOf(verified: number, confirmed: number, confidence: number): string {
  if (verified === 0) return 'No claim has been verified yet, so there are too few to judge calibration.';
  const facts = `${confirmed} of ${verified} verified ${verified === 1 ? 'claim' : 'claims'} held (${percent(confirmed / verified)}), at a mean confidence of ${percent(confidence)}`;
  if (verified < ENOUGH) return `${facts}. That is too few to judge calibration, which takes ${ENOUGH}.`;
  const [low, high] = wilson(confirmed, verified);
  return `${facts}: ${confidence > high + 0.005 ? 'overconfident' : confidence < low - 0.005 ? 'underconfident' : 'no sign of bias'}.`;
}

export function wilson(successes: number, trials: number): [number, number] {
  const spread = Z_95 * Math.sqrt((successes * (trials - successes)) / trials + Z_95 ** 2 / 4);
  const edge = (sign: number): number =>
    Math.abs(round((successes + Z_95 ** 2 / 2 + sign * spread) / (trials + Z_95 ** 2)));
  return [edge(-1), edge(1)];
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

function round(value: number): number {
  return Math.round(value * 10_000) / 10_000;
}
