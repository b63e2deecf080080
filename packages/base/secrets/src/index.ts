export { findSecrets, type Secret } from './find.ts';
export { holdsRedaction, mapTexts, redact, redactForRecord } from './redact.ts';
