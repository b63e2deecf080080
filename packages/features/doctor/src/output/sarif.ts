import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RULES } from '../rules.ts';
import type { Shown } from './shown.ts';

const LEVELS = { error: 'error', warning: 'warning', hint: 'note' };

export function sarifOf(findings: Shown[]): object {
  const ids = [...new Set(findings.map(({ rule }) => rule))];
  const rules = ids.map((id) => ({
    id,
    shortDescription: { text: RULES[id][1] },
    defaultConfiguration: { level: LEVELS[RULES[id][0]] },
  }));
  const results = findings.map(({ rule, severity, file, line, column, message, fix }) => {
    const uri = isAbsolute(file) ? pathToFileURL(file).href : file.split('/').map(encodeURIComponent).join('/');
    const physicalLocation = { artifactLocation: { uri }, region: { startLine: line, startColumn: column } };
    return {
      ruleId: rule,
      ruleIndex: ids.indexOf(rule),
      level: LEVELS[severity],
      message: { text: `${message} ${fix}` },
      locations: [{ physicalLocation }],
    };
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'pawl doctor', rules } }, results }],
  };
}
