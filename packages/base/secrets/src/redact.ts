import { findSecrets } from './find.ts';
import { LIKELY } from './kinds.ts';

/** Replaces each real credential with a label such as `[redacted GitHub token]`, and leaves all else as it was. */
export function redact(text: string): string {
  let result = '';
  let copied = 0;
  for (const { kind, start, end } of findSecrets(text)) {
    result += `${text.slice(copied, start)}[redacted ${kind}]`;
    copied = end;
  }
  return result + text.slice(copied);
}

/** Redacts likely passwords too. For what is stored, where hiding too much costs little. */
export function redactForRecord(text: string): string {
  return LIKELY.reduce((result, pattern) => result.replace(pattern, '[redacted]'), redact(text));
}

/** Whether the text holds a label that {@link redact} left. */
export function holdsRedaction(text: string): boolean {
  return /\[redacted [\w ]{3,30}\]/.test(text);
}

/** Changes every text inside a JSON value and keeps its shape. If no text changes, the same value comes back. */
export function mapTexts<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (typeof value !== 'object' || value === null) return value;
  const before = Object.entries(value);
  const after = before.map(([key, item]) => [key, mapTexts(item, change)] as const);
  if (after.every(([, item], index) => item === before[index]?.[1])) return value;
  return (Array.isArray(value) ? after.map(([, item]) => item) : Object.fromEntries(after)) as T;
}
