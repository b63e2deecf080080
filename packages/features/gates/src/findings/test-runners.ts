// The formats of test runners. A test is known by its name, so one that was failing stays old whatever it says now.
import { excerpt, type Finding, type Reader } from './finding.ts';

const vitest: Reader = (lines) =>
  lines.flatMap((text, index): Finding[] => {
    if (/^⎯+ (Unhandled Rejection|Uncaught Exception|Startup Error) ⎯+$/.test(text))
      return [{ message: `Unhandled: ${lines[index + 1]}` }];
    const [, file, name] = /^ FAIL +(?:\|[^|]+\| | ?\S+ {2})?(\S.*?) (?:> (.*)|\[ .* \])$/.exec(text) ?? [];
    if (!file) return [];
    // Tests that fail alike are listed together, above the one error.
    const first = lines.findIndex((line, at) => at > index && !line.startsWith(' FAIL '));
    const detail = excerpt(lines, first, /^(⎯| FAIL )/);
    return [name ? { file, message: `fails: ${name}`, detail } : { file, message: `does not load: ${lines[first]}` }];
  });

const jest: Reader = (lines) => {
  let file: string | undefined;
  // After many files, jest lists every failure a second time.
  const end = lines.indexOf('Summary of all failing tests');
  return lines.slice(0, end < 0 ? undefined : end).flatMap((text, index): Finding[] => {
    file = /^(?:FAIL|PASS) (?:\S+ )?(\S+\.\w+)(?: \(.*\))?$/.exec(text)?.[1] ?? file;
    const name = file && /^ {2}● (?!Console$)(.*)$/.exec(text)?.[1];
    if (!name) return [];
    const detail = excerpt(lines, index + 1, /^( {2}● |\S|\s+at )/);
    return [
      name === 'Test suite failed to run'
        ? { file, message: `does not load: ${detail.split('\n')[0]}` }
        : { file, message: `fails: ${name}`, detail },
    ];
  });
};

const bun: Reader = (lines) => {
  if (!lines.some((line) => line.startsWith('bun test v'))) return [];
  let [file, error] = [undefined as string | undefined, 0];
  const end = lines.findIndex((line) => /^\d+ tests? failed:$/.test(line));
  return lines.slice(0, end < 0 ? undefined : end).flatMap((text, index): Finding[] => {
    file = /^(?:::group::)?(\S+\.[cm]?[jt]sx?):$/.exec(text)?.[1] ?? file;
    if (/^(error|\w*Error): /.test(text)) error = index;
    if (text === '# Unhandled error between tests')
      return [{ file, message: `does not load: ${excerpt(lines, index + 2, /^-{5}/, 1)}` }];
    const name = /^(?:\(fail\)|✗) (.*?)(?: \[[\d.]+m?s\])?$/.exec(text)?.[1];
    return name ? [{ file, message: `fails: ${name}`, detail: excerpt(lines, error, /^(\s+at |\(fail\)|✗)/) }] : [];
  });
};

const pytest: Reader = (lines) =>
  lines.flatMap((text): Finding[] => {
    const [, file, name, detail] = /^(?:FAILED|ERROR) (\S+\.py)(?:::(.*?))?(?: - (.*))?$/.exec(text) ?? [];
    if (!file) return [];
    const cause = (): string | undefined =>
      lines.slice(lines.findIndex((line) => line.includes(`collecting ${file}`))).find((line) => line.startsWith('E '));
    return [
      name
        ? { file, message: `fails: ${name}`, detail }
        : { file, message: `does not load: ${cause()?.replace(/^E +/, '') ?? detail}` },
    ];
  });

/** unittest, go test, cargo test, and TAP as `node --test` prints it. */
const others: Reader = (lines) =>
  lines.flatMap((text, index): Finding[] => {
    const unittest = /^(?:FAIL|ERROR): (test\w* \(.*\))$/.exec(text)?.[1];
    const [, go, cargo, tap] =
      /^\s*(?:--- FAIL: (\S+)|---- (\S+) stdout ----$|not ok \d+ - (?!.*# (?:TODO|SKIP))(.*))/.exec(text) ?? [];
    const name = unittest ?? go ?? cargo ?? tap;
    return name
      ? [
          {
            message: `fails: ${name}`,
            detail: excerpt(
              lines,
              index + 1,
              /^(\s*(---+ |not ok|stack|\.\.\.)|FAIL|=====|Ran \d|note: |failures:)/,
              12,
            ),
          },
        ]
      : [];
  });

export const TEST_READERS = [vitest, jest, bun, pytest, others];
