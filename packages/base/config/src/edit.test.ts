import fc from 'fast-check';
import { dump } from 'js-yaml';
import { expect, it } from 'vitest';
import { setInYaml } from './edit.ts';
import { parseYaml } from './yaml.ts';

const set = (text, path, value) => setInYaml(text, 'pawl.yml', path.split('.'), value);

it.each([
  ['', 'a:\n  b: 1\n'],
  ['# only this', '# only this\na:\n  b: 1\n'],
  ['---\n', '---\na:\n  b: 1\n'],
  ['a: # empty\n  # b: 2\nz: 0', 'a: # empty\n  b: 1\n  # b: 2\nz: 0'],
  ['a: false # off\n', 'a: # off\n  b: 1\n'],
  ['a:\n  b: "x # y" # why\n', 'a:\n  b: 1 # why\n'],
  ['"a":\n  c: |\n    text\n\nz: 0\n', '"a":\n  c: |\n    text\n  b: 1\n\nz: 0\n'],
  ['a:\n  c: [1,\n    2] # list\n', 'a:\n  c: [1,\n    2] # list\n  b: 1\n'],
  ['a:\r  c:\r  - x\r', 'a:\r  c:\r  - x\r  b: 1\r'],
  ['a: { c: 2 } # flow\n', 'a: {c: 2, b: 1} # flow\n'],
  ['{"z":0}', '{"z":0,"a":{"b":1}}'],
])('sets a.b in %j', (before, after) => expect(set(before, 'a.b', 1)).toBe(after));

it('keeps the comments of what it removes', () => {
  expect(set('a: # one\n  # two\n  b: "#" # three\nz: 0\n', 'a.b')).toBe('# one\n  # two\n  # three\nz: 0\n');
});

it('refuses an edit that an alias would carry elsewhere', () => {
  expect(() => set('a: &shared\n  c: 1\nz: *shared\n', 'a.b', 1)).toThrow('Edit it by hand');
});

it('adds a key to any mapping, and takes it out again without a trace', () => {
  const key = fc.constantFrom('a', 'b', 'c d', 'e.f');
  const leaf = fc.oneof(
    fc.boolean(),
    fc.string(),
    fc.constant('two\nlines\n'),
    fc.array(fc.string(), { maxLength: 2 }),
  );
  const mapping = (value) => fc.dictionary(key, value, { minKeys: 1, noNullPrototype: true });
  const document = mapping(mapping(fc.oneof(leaf, mapping(leaf))));
  const property = fc.property(
    document,
    key,
    fc.constantFrom(2, 4),
    fc.constantFrom('\n', '\r\n'),
    (value, section, indent, end) => {
      const text = `# top\n${dump(value, { indent })}# bottom\n`.replaceAll('\n', end);
      const added = setInYaml(text, 'pawl.yml', [section, 'new', 'on'], true);
      expect(parseYaml(added, '').value).toEqual({ ...value, [section]: { ...value[section], new: { on: true } } });
      expect(setInYaml(added, 'pawl.yml', [section, 'new', 'on'], undefined)).toBe(text);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
