// Decorators for the properties of entities. Most declare both a TypeORM column and a GraphQL field, and take the
// field's description: `@OptionalText('The heading.') heading!: string | null`.
// The descriptive fields of a kind of record are not declared with these directly: see field-columns.ts.
import 'reflect-metadata';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, Float, ID, Int } from 'type-graphql';
import { Column, ForeignKey, Index, type ObjectType, PrimaryColumn } from 'typeorm';
import { snakeCase } from '../values/text';
import { HistoricalDate } from './historical-date';

export function applyDecorators(...decorators: PropertyDecorator[]): PropertyDecorator {
  return (target, property) => decorators.forEach((decorate) => decorate(target, property));
}

/**
 * The primary key of an entity that is not a catalogue record, such as a user. Records inherit theirs from `Node`.
 */
export const Id = (): PropertyDecorator =>
  applyDecorators(
    PrimaryColumn('uuid'),
    Field(() => ID, { description: 'Opaque and permanent.' }),
  );

export const Timestamp = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('timestamptz'),
    Field(() => GraphQLDateTimeISO, { description }),
  );

export const OptionalTimestamp = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('timestamptz', { nullable: true }),
    Field(() => GraphQLDateTimeISO, { description, nullable: true }),
  );

export const Text = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('text'),
    Field(() => String, { description }),
  );

export const OptionalText = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('text', { nullable: true }),
    Field(() => String, { description, nullable: true }),
  );

export const TextList = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('text', { array: true, default: '{}' }),
    Field(() => [String], { description }),
  );

export const OptionalInt = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('integer', { nullable: true }),
    Field(() => Int, { description, nullable: true }),
  );

export const OptionalSeconds = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('double precision', { nullable: true }),
    Field(() => Float, { nullable: true, description }),
  );

export const Flag = (description: string, initial = false): PropertyDecorator =>
  applyDecorators(
    Column('boolean', { default: initial }),
    Field(() => Boolean, { description }),
  );

export const OptionalDate = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('jsonb', { nullable: true }),
    Field(() => HistoricalDate, { description, nullable: true }),
  );

/** A GraphQL enum. It is stored as text, so that a new value needs no migration. */
export const EnumColumn = (choices: object, description: string, initial?: string): PropertyDecorator =>
  applyDecorators(
    Column('text', { default: initial }),
    Field(() => choices, { description }),
  );

/**
 * A text column that is only compared and sorted, and has no GraphQL field. The C collation makes its order the
 * same on every server.
 */
export const KeyColumn = (options: { nullable?: boolean } = {}): PropertyDecorator =>
  Column({ type: 'text', collation: 'C', ...options });

/**
 * Declares an index on expressions, so that TypeORM does not drop it. Only its migration has the definition, because
 * TypeORM cannot describe one.
 */
export const ExpressionIndex = (name: string): ClassDecorator => Index(name, { synchronize: false });

/** Declares the indexes for sorting by title, author and year. */
export const SortIndexes = (): ClassDecorator => (entity) => {
  for (const key of ['title', 'author', 'year']) {
    for (const direction of ['ascending', 'descending'])
      ExpressionIndex(`${snakeCase(entity.name)}_${key}_${direction}`)(entity);
  }
};

/**
 * A foreign key. It has no GraphQL field: the fields that follow it are declared in src/catalogue/relations. The
 * constraint is checked at commit, so that the rows of a batch can be written in any order.
 */
export function Reference(
  target: () => ObjectType<unknown>,
  { nullable = false, indexed = true } = {},
): PropertyDecorator {
  const index: PropertyDecorator = (prototype, property) => {
    const where = nullable ? `${snakeCase(String(property))} IS NOT NULL` : undefined;
    if (indexed) Index({ where })(prototype, property);
  };
  return applyDecorators(
    Column('uuid', { nullable }),
    ForeignKey(target, { deferrable: 'INITIALLY DEFERRED' }),
    index,
  );
}
