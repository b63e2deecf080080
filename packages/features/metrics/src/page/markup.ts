import { plain } from '@pawl/runtime';

/** Text that is known to be markup. Only `html` makes it, so all other text gets escaped. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | false | undefined | Content[];

export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + render(values[index - 1]) + part));
}

function render(value: Content): string {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(render).join('');
  if (typeof value === 'number') return String(Math.round(value * 100) / 100);
  return value ? plain(String(value)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`) : '';
}

/** A heading that starts with `#` is of a column of numbers. */
export function table(head: string[], rows: Content[][], empty: string): Markup {
  if (rows.length === 0) return html`<p class="empty">${empty}</p>`;
  const kind = (index: number): string => (head[index]?.startsWith('#') ? 'number' : 'text');
  return html`<div class="scroll"><table>
<thead><tr>${head.map((name, index) => html`<th scope="col" class="${kind(index)}">${name.replace('#', '')}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell, index) => html`<td class="${kind(index)}">${cell}</td>`)}</tr>\n`)}</tbody>
</table></div>`;
}
