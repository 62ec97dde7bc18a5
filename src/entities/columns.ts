// Decorators that declare a column and its GraphQL field at once.
import 'reflect-metadata';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, ID, Int } from 'type-graphql';
import { Column, ForeignKey, Index, type ObjectType, PrimaryColumn } from 'typeorm';
import { snakeCase } from '../values/text';
import { HistoricalDate } from './historical-date';

export function combined(...decorators: PropertyDecorator[]): PropertyDecorator {
  return (target, property) => decorators.forEach((decorate) => decorate(target, property));
}

/** The id of something that is not a record. */
export const Id = (): PropertyDecorator =>
  combined(
    PrimaryColumn('uuid'),
    Field(() => ID, { description: 'Opaque and permanent.' }),
  );

export const Moment = (description: string): PropertyDecorator =>
  combined(
    Column('timestamptz'),
    Field(() => GraphQLDateTimeISO, { description }),
  );

export const OptionalMoment = (description: string): PropertyDecorator =>
  combined(
    Column('timestamptz', { nullable: true }),
    Field(() => GraphQLDateTimeISO, { description, nullable: true }),
  );

export const Text = (description: string): PropertyDecorator =>
  combined(
    Column('text'),
    Field(() => String, { description }),
  );

export const OptionalText = (description: string): PropertyDecorator =>
  combined(
    Column('text', { nullable: true }),
    Field(() => String, { description, nullable: true }),
  );

export const TextList = (description: string): PropertyDecorator =>
  combined(
    Column('text', { array: true, default: '{}' }),
    Field(() => [String], { description }),
  );

export const OptionalInt = (description: string): PropertyDecorator =>
  combined(
    Column('integer', { nullable: true }),
    Field(() => Int, { description, nullable: true }),
  );

export const Flag = (description: string, initial = false): PropertyDecorator =>
  combined(
    Column('boolean', { default: initial }),
    Field(() => Boolean, { description }),
  );

export const OptionalDate = (description: string): PropertyDecorator =>
  combined(
    Column('jsonb', { nullable: true }),
    Field(() => HistoricalDate, { description, nullable: true }),
  );

/** Stored as text, so that a new value needs no migration. */
export const Choice = (choices: object, description: string, initial?: string): PropertyDecorator =>
  combined(
    Column('text', { default: initial }),
    Field(() => choices, { description }),
  );

/** Text that is only compared and sorted. Bytewise order is the same on every server. */
export const Key = (options: { nullable?: boolean } = {}): PropertyDecorator =>
  Column({ type: 'text', collation: 'C', ...options });

/** Names the indexes for the orders by title, author and year. They are on expressions, which TypeORM cannot declare. */
export const Ordered = (): ClassDecorator => (entity) => {
  for (const key of ['title', 'author', 'year']) {
    for (const direction of ['ascending', 'descending'])
      Index(`${snakeCase(entity.name)}_${key}_${direction}`, { synchronize: false })(entity);
  }
};

/**
 * A foreign key. It has no field: src/catalogue/relations declares how it is walked.
 * It is checked at commit, so that a batch can be written in any order.
 */
export function Reference(
  target: () => ObjectType<unknown>,
  { nullable = false, indexed = true } = {},
): PropertyDecorator {
  const index: PropertyDecorator = (prototype, property) => {
    const where = nullable ? `${snakeCase(String(property))} IS NOT NULL` : undefined;
    if (indexed) Index({ where })(prototype, property);
  };
  return combined(
    Column('uuid', { nullable }),
    ForeignKey(target, { deferrable: 'INITIALLY DEFERRED' }),
    index,
  );
}
