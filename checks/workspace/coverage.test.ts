// Reads the source of the workspace beside the schema, so that a new mutation or input field cannot be forgotten on screen.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema, getNamedType, isInputObjectType, Kind, parse, validate, visit } from 'graphql';
import ts from 'typescript';
import { ROOT } from '../../test/support/command';
import { EXEMPTIONS } from './exemptions';
import { SOURCE, sourceFiles, visitAll } from './source';

const schema = buildSchema(readFileSync(path.join(ROOT, 'schema.graphql'), 'utf8'));

/** What one source file holds: GraphQL definitions, relative imports, and the keys of its object literals. */
function readSource(file) {
  const found = { file, definitions: [], imports: [], keys: [] };
  visitAll(file, (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'graphql')
      found.definitions.push(...parse((node.arguments[0] as ts.StringLiteralLike).text).definitions);
    if (ts.isImportDeclaration(node))
      found.imports.push(path.resolve(path.dirname(file), (node.moduleSpecifier as ts.StringLiteral).text));
    if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node))
      found.keys.push(node.name.getText());
  });
  return found;
}

// A label in a file of messages is no use of a field.
const sources = sourceFiles.filter((file) => !/\/messages(\/|\.ts$)/.test(file)).map(readSource);
const definitions = sources.flatMap((source) => source.definitions);
const operations = definitions.filter(({ kind }) => kind === Kind.OPERATION_DEFINITION);

const isIn = (folder, { file }) => file.startsWith(path.join(SOURCE, folder));
const imports = (source, { file }) => source.imports.includes(file.replace(/\.tsx?$/, ''));

/**
 * The files that may build the input of a mutation: the file that sends it, or its whole screen, and all that they import.
 * The files in job/, and records/new-units.ts, send an input that their callers build.
 */
function buildersFor(sender) {
  const isShared = isIn('job/', sender) || isIn('records/new-units', sender);
  const callers = [sender, ...sources.filter((source) => isShared && imports(source, sender))];
  const isSameScreen = (one, other) =>
    isIn('screens', one) && path.dirname(one.file) === path.dirname(other.file);
  const reached = new Set(
    sources.filter((source) => callers.some((caller) => caller === source || isSameScreen(caller, source))),
  );
  for (const importer of reached)
    for (const source of sources) if (imports(importer, source)) reached.add(source);
  return [...reached];
}

/** `Type.field` for each field of an input, and of the inputs within the fields that `isFollowed` accepts. */
function fieldsWithin(type, isFollowed, found = new Set<string>()) {
  const input = getNamedType(type);
  for (const field of isInputObjectType(input) ? Object.values(input.getFields()) : []) {
    const name = `${input.name}.${field.name}`;
    if (found.has(name) || !isFollowed(name, field.name)) continue;
    fieldsWithin(field.type, isFollowed, found.add(name));
  }
  return found;
}

/** Mutations, their arguments as `mutation(argument)`, and input fields as `Type.field`. */
function usedNames() {
  const used = new Set<string>();
  for (const source of sources)
    for (const operation of source.definitions.filter(({ operation }) => operation === 'mutation'))
      for (const call of operation.selectionSet.selections) {
        const mutation = schema.getMutationType().getFields()[call.name.value];
        const keys = new Set(buildersFor(source).flatMap((builder) => builder.keys));
        visit(call, { ObjectField: ({ name }) => void keys.add(name.value) });
        used.add(mutation.name);
        for (const { name, type } of mutation.args.filter((arg) =>
          call.arguments.some((given) => given.name.value === arg.name),
        )) {
          used.add(`${mutation.name}(${name})`);
          for (const field of fieldsWithin(type, (_, key) => keys.has(key))) used.add(field);
        }
      }
  return used;
}

const exemptions = EXEMPTIONS.flatMap(({ names }) => names);
const isExempt = (name) => exemptions.includes(name);

/** What is within an exempt mutation, argument or field need not be listed too. */
function namesInSchema() {
  const names = new Set<string>();
  for (const mutation of Object.values(schema.getMutationType().getFields())) {
    names.add(mutation.name);
    // `expectedVersion` guards a write, and lets it do nothing more.
    for (const { name, type } of isExempt(mutation.name)
      ? []
      : mutation.args.filter((arg) => arg.name !== 'expectedVersion')) {
      const argument = `${mutation.name}(${name})`;
      names.add(argument);
      if (!isExempt(argument)) fieldsWithin(type, (field) => names.add(field) && !isExempt(field));
    }
  }
  return [...names];
}

test('every mutation, argument and input field is used by the workspace, or exempt for a reason', () => {
  const used = usedNames();
  expect(namesInSchema().filter((name) => !used.has(name) && !isExempt(name))).toEqual([]);
});

test('no exemption is for something that the schema lacks, or for a mutation that is used after all', () => {
  const [known, used] = [namesInSchema(), usedNames()];
  expect(
    exemptions.filter((name) => !known.includes(name) || (!name.includes('.') && used.has(name))),
  ).toEqual([]);
});

test('every operation is valid, and has a name of its own, by which its answers are cached', () => {
  expect(operations.length).toBeGreaterThan(50);
  expect(validate(schema, { kind: Kind.DOCUMENT, definitions }).map(({ message }) => message)).toEqual([]);
});
