import { html } from './markup.ts';

/** Confirmed is blue and contradicted orange, which stay apart for people who confuse red and green. */
export const STYLE = html`<style>
:root { color-scheme: light dark; --page: #f5f5f2; --card: #fff; --ink: #1d2126; --soft: #5c636d; --line: #e2e3e0;
  --confirmed: #1f6fc4; --contradicted: #c2490c; --unverified: #b4b9c0; --partial: #e0b341; --failed: #5b4a7d; }
@media (prefers-color-scheme: dark) {
  :root { --page: #131518; --card: #1c1f24; --ink: #e7e9ec; --soft: #9ea6b1; --line: #2f343b;
    --confirmed: #62a8f2; --contradicted: #f58b4c; --unverified: #565d67; --partial: #d8bb63; --failed: #a48fd4; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 1120px; padding: 32px 16px; background: var(--page); color: var(--ink);
  font: 14px/1.5 system-ui, sans-serif; }
h1 { margin: 0; font-size: 24px; }
h2 { margin: 0; font-size: 16px; }
p { margin: 2px 0 12px; color: var(--soft); overflow-wrap: anywhere; }
main, dl { display: grid; gap: 14px; }
main { grid-template-columns: repeat(auto-fit, minmax(min(100%, 440px), 1fr)); }
dl { grid-template-columns: repeat(auto-fit, minmax(130px, 1fr)); margin: 18px 0 14px; }
section, dl div { min-width: 0; padding: 16px 18px; background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.wide { grid-column: 1 / -1; }
dt { color: var(--soft); }
dd { margin: 0; font-size: 28px; font-weight: 600; line-height: 1.2; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th { color: var(--soft); font-weight: 500; white-space: nowrap; }
th, td { padding: 6px 14px 6px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
td { max-width: 46ch; overflow-wrap: break-word; }
tbody tr:last-child td { border: 0; }
tr :last-child:is(th, td) { padding-right: 0; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
time, code, .state { white-space: nowrap; }
.empty { margin: 0; padding: 22px 0; text-align: center; }
svg { display: block; width: 100%; }
svg text { fill: var(--soft); font-size: 11px; }
.grid { stroke: var(--line); }
.ideal { stroke: var(--soft); stroke-dasharray: 4 4; }
.point { fill: var(--confirmed); stroke: var(--confirmed); stroke-width: 2; }
.point circle { stroke: var(--card); }
.legend { margin: 4px 0 0; text-align: center; }
.legend span { margin: 0 6px; white-space: nowrap; }
i { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 2px; }
.shares { display: flex; gap: 1px; min-width: 110px; margin-top: 6px; }
.shares i { margin: 0; }
.confirmed { fill: var(--confirmed); background: var(--confirmed); }
.contradicted { fill: var(--contradicted); background: var(--contradicted); }
.unverified { fill: var(--unverified); background: var(--unverified); }
.partial { fill: var(--partial); background: var(--partial); }
.failed { fill: var(--failed); background: var(--failed); }
</style>`;
