// Finds the level of a book that a change belongs to. An archival unit, an agent or a series has one level: itself.
import { withArticle } from '../../catalogue/records/kind-names';
import type { Draft } from '../../catalogue/writing/draft';
import type { RecordKind } from '../../entities/records/record-values';
import type { BookLevel } from './changes';
import { isCopyField } from './copies';
import type { SelectedRecord } from './selected-records';

/**
 * The levels of a record that have a field, the nearest first, or only the `level` that was asked for. If there is none,
 * the record is told why it is skipped.
 */
export function levelsWith(record: SelectedRecord, field: string, level: BookLevel | undefined): Draft[] {
  const [own] = record.levels;
  if (!own) return [];
  const allowed = record.levels.filter(({ kind }) => level === undefined || kind === (level as RecordKind));
  const found = allowed.filter(({ fields }) => field in fields);
  const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
  if (level && allowed.length === 0)
    record.reasons.add(
      `This change is for ${withArticle(level)}, and the record is ${withArticle(own.kind)}.`,
    );
  else if (found.length === 0)
    record.reasons.add(sentence(`${withArticle(level ?? own.kind)} has no ${field}`));
  return found;
}

/** Where a field is changed: in the nearest level that has it, or in a book's copies. */
export function holdersOf(record: SelectedRecord, field: string, level: BookLevel | undefined): Draft[] {
  if (level || !isCopyField(field) || !record.levels[0]?.is('Manifestation'))
    return levelsWith(record, field, level).slice(0, 1);
  if (!record.copies) record.reasons.add(`The book has no copies, and ${field} is a field of copies.`);
  return record.copies ?? [];
}
