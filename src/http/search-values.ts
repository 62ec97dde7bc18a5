// Text from an address or a command line, as a value of a GraphQL input type.
import {
  getNullableType,
  GRAPHQL_MAX_INT,
  GRAPHQL_MIN_INT,
  type GraphQLInputType,
  isEnumType,
  isListType,
  isScalarType,
} from 'graphql';
import { lookUp } from '../values/collections';

const BOOLEANS: Record<string, boolean> = {
  true: true, yes: true, on: true, 1: true, false: false, no: false, off: false, 0: false,
}; // prettier-ignore

export interface ValueReader {
  /** For the usage of a flag. */
  placeholder: string;
  /** Completes "It must be …". */
  expected: string;
  /** Stands in for `expected` where a text is of the right sort, and still refused. */
  bounds?: (text: string) => string | undefined;
  /** Undefined if the text is no such value. */
  read: (text: string) => unknown;
}

export function choiceOf(values: Record<string, unknown>): ValueReader {
  const names = Object.keys(values).map((name) => name.toLowerCase());
  return {
    placeholder: 'name',
    expected: `one of ${names.join(', ')}`,
    read: (text) => lookUp(values, text.toUpperCase().replaceAll('-', '_')),
  };
}

export const BOOLEAN: ValueReader = {
  placeholder: 'boolean',
  expected: 'true or false',
  read: (text) => lookUp(BOOLEANS, text.toLowerCase()),
};

const DIGITS = /^[-+]?\d+$/;

const SCALARS: Record<string, Omit<ValueReader, 'read'> & Partial<ValueReader>> = {
  String: { placeholder: 'text', expected: 'text' },
  ID: { placeholder: 'id', expected: 'an id' },
  Boolean: BOOLEAN,
  Int: {
    placeholder: 'number',
    expected: 'a whole number',
    bounds: (text) =>
      DIGITS.test(text) ? `a whole number from ${GRAPHQL_MIN_INT} to ${GRAPHQL_MAX_INT}` : undefined,
    read: (text) => (DIGITS.test(text) ? Number(text) : undefined),
  },
  Float: { placeholder: 'number', expected: 'a number', read: Number },
  LocalDate: { placeholder: 'day', expected: 'a day such as 2024-03-05' },
  DateTimeISO: { placeholder: 'time', expected: 'a time such as 2024-03-05T12:00:00Z' },
};

/** For a list, the reader of its members. */
export function readerOf(declared: GraphQLInputType): ValueReader {
  const type = getNullableType(declared);
  if (isListType(type)) return readerOf(type.ofType);
  if (isEnumType(type))
    return choiceOf(Object.fromEntries(type.getValues().map(({ name, value }) => [name, value])));
  if (!isScalarType(type)) throw new Error(`A filter of the type ${type.name} has no form as text`);
  const { read = String, ...wording } = lookUp(SCALARS, type.name) ?? {
    placeholder: 'value',
    expected: `a ${type.name}`,
  };
  return {
    ...wording,
    read(text) {
      try {
        return type.parseValue(read(text));
      } catch {
        return undefined;
      }
    },
  };
}

/** Commas divide, and `\,` is a comma that does not. */
export function membersOf(text: string): string[] {
  return (text.match(/(?:\\[^]?|[^\\,])+/g) ?? [])
    .map((member) => member.replace(/\\([\\,])/g, '$1').trim())
    .filter(Boolean);
}
