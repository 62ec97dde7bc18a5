// The compiler sees to it that a message has both languages, but not that they are valid ICU with the same values.
import { execFileSync } from 'node:child_process';
import ts from 'typescript';
import { ROOT } from '../../test/support/command';
import { sourceFiles, visitAll } from './source';

// Jest cannot load the library, which is an ES module, so another process parses the messages.
const PARSE = `
  import { readFileSync } from 'node:fs';
  import { IntlMessageFormat } from 'intl-messageformat';
  const parse = (text) => new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true }).getAst();
  console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map((pair) => pair.map(parse))));`;

/** The names of the values in a syntax tree. The types 1 to 6 are those of arguments, numbers, plurals and the like. */
const valuesIn = (tree) =>
  [...new Set(JSON.stringify(tree).match(/(?<="type":[1-6],"value":")\w+/g))].sort().join();

test('each message is valid in both languages, and both take the same values', () => {
  const pairs = [];
  for (const file of sourceFiles.filter((name) => name.endsWith('messages.ts')))
    visitAll(file, (node) => {
      if (ts.isArrayLiteralExpression(node))
        pairs.push(node.elements.map((text) => (text as ts.StringLiteral).text));
    });
  const options = { cwd: ROOT, input: JSON.stringify(pairs), encoding: 'utf8' as const };
  const values = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '--eval', PARSE], options),
  ).map((trees) => trees.map(valuesIn));
  expect(values.filter(([english]) => english).length).toBeGreaterThan(50);
  expect(pairs.filter((_, index) => values[index][0] !== values[index][1])).toEqual([]);
});
