import { registerEnumType } from 'type-graphql';

/** Makes it a GraphQL enum. */
export function describeEnum<Values extends Record<string, string>>(
  values: Values,
  name: string,
  description: string,
  valueDescriptions: Record<keyof Values, string>,
): void {
  const valuesConfig = Object.entries<string>(valueDescriptions).map(([value, text]) => [
    value,
    { description: text },
  ]);
  registerEnumType<Record<string, string>>(values, {
    name,
    description,
    valuesConfig: Object.fromEntries(valuesConfig) as Record<string, { description: string }>,
  });
}
