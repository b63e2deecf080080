// The charts are SVG, drawn here, so that the page needs no script.
import { count } from '@pawl/runtime/words';
import { type Bucket, percent } from '../report/calibration.ts';
import { type Counts, noCounts, type TaskReport } from '../report/tasks.ts';
import { html, type Markup } from './markup.ts';

const STATES = ['confirmed', 'contradicted', 'unverified', 'partial', 'failed'] as const;
const AREA = { left: 44, right: 468, top: 12, bottom: 252 };
const DAY_MS = 86_400_000;
const MOST_BARS = 45;

const x = (share: number): number => AREA.left + share * (AREA.right - AREA.left);
const y = (share: number): number => AREA.bottom - share * (AREA.bottom - AREA.top);

function gridLine(share: number, label: string): Markup {
  return html`<line class="grid" x1="${x(0)}" x2="${x(1)}" y1="${y(share)}" y2="${y(share)}"/><text x="${x(0) - 8}" y="${y(share) + 4}" text-anchor="end">${label}</text>`;
}

export function calibrationPlot(buckets: Bucket[]): Markup {
  const most = Math.max(...buckets.map(({ claims }) => claims));
  const points = buckets.map(({ mean_confidence, success_rate, interval: [low, high], claims, confirmed }) => {
    const across = x(mean_confidence);
    return html`<g class="point"><title>At ${percent(mean_confidence)} confidence, ${confirmed} of ${claims} held (${percent(low)} to ${percent(high)})</title><line x1="${across}" x2="${across}" y1="${y(low)}" y2="${y(high)}"/><circle cx="${across}" cy="${y(success_rate)}" r="${3.5 + 4.5 * Math.sqrt(claims / most)}"/></g>`;
  });
  const ticks = [0, 0.25, 0.5, 0.75, 1];
  return html`<svg viewBox="0 0 490 296" role="img" aria-label="The share of claims that held, against stated confidence">
${ticks.map((tick) => [gridLine(tick, percent(tick)), html`<text x="${x(tick)}" y="${y(0) + 18}" text-anchor="middle">${percent(tick)}</text>`])}
<line class="ideal" x1="${x(0)}" y1="${y(0)}" x2="${x(1)}" y2="${y(1)}"/>
<text x="${x(0.5)}" y="292" text-anchor="middle">Stated confidence</text>${points}</svg>`;
}

export function trendChart(trend: TaskReport['trend']): Markup {
  const bars = barsOf(trend);
  const top = Math.ceil(Math.max(...bars.map(({ tasks }) => tasks), 1) / 4) * 4;
  const slot = 1 / Math.max(bars.length, 7);
  const every = Math.ceil(bars.length / 5);
  const drawn = bars.map((bar, index) => {
    let height = 0;
    const parts = STATES.filter((state) => bar[state] > 0).map((state) => {
      height += bar[state] / top;
      return html`<rect class="${state}" x="${x((index + 0.12) * slot)}" y="${y(height)}" width="${x(0.76 * slot) - x(0)}" height="${y(0) - y(bar[state] / top)}"><title>${bar.day}: ${bar[state]} ${state}</title></rect>`;
    });
    return [
      parts,
      index % every === 0 &&
        html`<text x="${x((index + 0.5) * slot)}" y="${y(0) + 18}" text-anchor="middle">${bars.length < MOST_BARS / 1.4 ? bar.day.slice(5) : bar.day}</text>`,
    ];
  });
  return html`<svg viewBox="0 0 490 278" role="img" aria-label="Tasks over time, by how they ended">
${[0, 0.25, 0.5, 0.75, 1].map((tick) => gridLine(tick, top >= 10_000 ? `${Math.round((tick * top) / 1000)}k` : String(tick * top)))}${drawn}</svg>
<p class="legend">${STATES.map((state) => html`<span><i class="${state}"></i>${state}</span> `)}</p>`;
}

/** One for each day from the first to the last, or for a few days together if that would be too many. */
function barsOf(trend: TaskReport['trend']): TaskReport['trend'] {
  const first = Date.parse(trend[0]?.day ?? '');
  const days = (Date.parse(trend.at(-1)?.day ?? '') - first) / DAY_MS + 1;
  const step = Math.ceil(days / MOST_BARS);
  const bars = Array.from({ length: Math.ceil(days / step) }, (_, index) => ({
    day: new Date(first + index * step * DAY_MS).toISOString().slice(0, 10),
    ...noCounts(),
  }));
  for (const counts of trend) {
    const bar = bars[Math.floor((Date.parse(counts.day) - first) / DAY_MS / step)] as Counts;
    for (const key of ['tasks', ...STATES] as const) bar[key] += counts[key];
  }
  return bars;
}

export function shareBar(counts: Counts): Markup {
  const parts = STATES.filter((state) => counts[state] > 0);
  return html`<span class="shares">${parts.map((state) => html`<i class="${state}" style="flex:${counts[state]}" title="${count(counts[state], 'task')} ${state}"></i>`)}</span>`;
}
