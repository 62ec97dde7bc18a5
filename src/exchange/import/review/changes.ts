// The changes of an entry, field by field.
import { blankState } from '../../../catalogue/records/state-columns';
import type { Fields, State } from '../../../catalogue/records/states';
import type { FieldChange } from '../../../entities/history/revision';
import type { ReviewChange } from '../../../entities/jobs/review-entry';
import { present } from '../../../values/collections';
import { sameJson } from '../../../values/json';
import { bookLabel } from './labels';
import type { AffectedRecord, RunEffects } from './run-effects';

/**
 * Bookkeeping, and the links that an entry shows in other ways. A dry run makes no file records, so `fileId` and `covers`
 * would change only in a real run: `Unstored.files` stands for them in both.
 */
const NOT_SHOWN = new Set([
  ...['sources', 'matchScope', 'dateFollowsEditions', 'hiddenUntilCited'],
  ...['expressionId', 'workId', 'manifestationId', 'fileId', 'covers'],
]);

/** What the catalogue cannot tell afterwards, by record id. */
export interface Unstored {
  files: Map<string, FieldChange[]>;
  /** The values that were not set, because an editor has changed their fields. */
  declined: Map<string, Fields>;
}

function differences(before: Fields, after: Fields): FieldChange[] {
  return Object.keys(after)
    .filter((field) => !sameJson(before[field], after[field]) && !NOT_SHOWN.has(field))
    .map((field) => ({ field, before: before[field], after: after[field] }));
}

/** A new record's place among its siblings goes without saying. */
const valuesOf = ({ kind, state }: AffectedRecord): FieldChange[] =>
  differences(blankState(kind), state)
    .filter(({ field }) => field !== 'sourceOrder' && field !== 'manualOrder')
    .map(({ field, after }) => ({ field, before: null, after }));

function changeOf(record: AffectedRecord, { files, declined }: Unstored): ReviewChange {
  const { id, kind, label, state, before } = record;
  return {
    kind,
    label,
    isNew: !before,
    fields: [...(before ? differences(before, state) : valuesOf(record)), ...(files.get(id) ?? [])],
    keptFields: differences(state, declined.get(id) ?? {}),
  };
}

/** The move of a manifestation to another expression or work, as changes of the fields `expression` and `work`. */
function movesOf(id: string, effects: RunEffects): FieldChange[] {
  const [former, current] = [effects.parentsOf(id, 'before'), effects.parentsOf(id)];
  return (['expression', 'work'] as const).flatMap((field) => {
    const [from, to] = [former[field], current[field]];
    if (!from?.before || !to || from === to) return [];
    return {
      field,
      before: { id: from.id, label: parentLabel(from.before) },
      after: { id: to.id, label: parentLabel(to.state) },
    };
  });
}

export const parentLabel = (state: State<'Work' | 'Expression'>): string =>
  bookLabel(state.contributions, state.title, 'language' in state ? state.language : state.numbering);

/** For a source record that has changed only in what no field takes, such as an unknown column. */
function sourceChanges({ before, state }: AffectedRecord): FieldChange[] {
  const [old, now] = [before ?? state, state].map((one) =>
    'sources' in one ? one.sources.map(({ source, content }) => ({ source, content })) : [],
  );
  return sameJson(old, now) ? [] : [{ field: 'sources', before: old, after: now }];
}

const isEmpty = ({ fields, keptFields }: ReviewChange): boolean => fields.length + keptFields.length === 0;

/** A record that changes nothing has only the fields in which it differs from an editor. */
export function keptOnly({ id, kind, label, state }: AffectedRecord, { declined }: Unstored): ReviewChange[] {
  const keptFields = differences(state, declined.get(id) ?? {});
  return keptFields.length > 0 ? [{ kind, label, isNew: false, fields: [], keptFields }] : [];
}

/** The changes to a record, and then those to its expression, work and copies, and to `others`. */
export function changesOf(
  record: AffectedRecord,
  others: (AffectedRecord | undefined)[],
  effects: RunEffects,
  unstored: Unstored,
): ReviewChange[] {
  const { expression, work } = effects.parentsOf(record.id);
  const own = changeOf(record, unstored);
  own.fields.push(...movesOf(record.id, effects));
  const related = [expression, work, ...effects.copiesOf(record.id), ...others].filter(present);
  const changes = [own, ...related.map((other) => changeOf(other, unstored))];
  if (changes.every(({ fields }) => fields.length === 0)) own.fields = sourceChanges(record);
  return changes.filter((change) => change.isNew || !isEmpty(change));
}
