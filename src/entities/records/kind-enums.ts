import { describeEnum } from '../enums';
import { RECORD_KINDS, type RecordKind } from './record-values';

/** Declares a GraphQL enum of record kinds, with `WORK` for `Work` and so on. */
export function enumOfKinds(kinds: readonly RecordKind[], name: string, description: string): object {
  const byName = (valueOf: (kind: RecordKind) => string): Record<string, string> =>
    Object.fromEntries(kinds.map((kind) => [kind.toUpperCase(), valueOf(kind)]));
  const values = byName((kind) => kind);
  describeEnum(
    values,
    name,
    description,
    byName((kind) => `A record of the type \`${kind}\`.`),
  );
  return values;
}

export const RecordKindEnum = enumOfKinds(RECORD_KINDS, 'RecordKind', 'A kind of record.');
