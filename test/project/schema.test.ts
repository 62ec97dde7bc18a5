import { readFileSync } from 'node:fs';
import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import { schema, schemaText } from '../../src/graphql/schema';
import { ROOT } from '../support/command';
import { releases } from '../support/releases';

const ownTypes = () => Object.values(schema().getTypeMap()).filter(({ name }) => !name.startsWith('__'));
const fieldsOf = (type) =>
  isObjectType(type) || isInterfaceType(type) || isInputObjectType(type)
    ? Object.values(type.getFields())
    : [];

test('schema.graphql is current (npm run schema renews it)', () => {
  expect(readFileSync(`${ROOT}/schema.graphql`, 'utf8')).toBe(schemaText());
});

test.each(releases)('all that worked with the schema of $release still does', ({ folder }) => {
  const [released, present] = [readFileSync(`${folder}/schema.graphql`, 'utf8'), schemaText()].map((text) =>
    buildSchema(text),
  );
  const newDefaults = findDangerousChanges(released, present).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  expect([...findBreakingChanges(released, present), ...newDefaults]).toEqual([]);
});

test('every type, field, argument and enum value has a description', () => {
  const parts = ownTypes().map((type) => [type.name, type]);
  for (const type of ownTypes()) {
    if (isEnumType(type))
      parts.push(...type.getValues().map((value) => [`${type.name}.${value.name}`, value]));
    for (const field of fieldsOf(type)) {
      parts.push(
        [`${type.name}.${field.name}`, field],
        ...(field.args ?? []).map((arg) => [`${type.name}.${field.name}(${arg.name})`, arg]),
      );
    }
  }
  expect(parts.filter(([, { description }]) => !description).map(([name]) => name)).toEqual([]);
});

test('a field name has one type across all records, so that fragments can select it side by side', () => {
  const types = {};
  for (const record of schema().getPossibleTypes(schema().getType('CatalogueRecord'))) {
    for (const { name, type } of fieldsOf(record)) (types[name] ??= new Set()).add(String(type));
  }
  expect(Object.keys(types)).toContain('contributions');
  expect(Object.entries(types).filter(([, found]) => found.size > 1)).toEqual([]);
});
