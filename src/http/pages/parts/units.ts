// What the pages call an archival unit, and how they show where it is.
import { joined } from '../../../values/text';
import { type Content, joinContent, markup } from '../markup';
import { rich, t } from '../messages';
import type { RecordRef } from './credits';
import { enumLabel, formatDate, languageWords, type ShownDate } from './display-values';
import { bidiText, truncate } from './text';

export const UNIT_NAME_FRAGMENT = `
fragment UnitName on ArchivalUnit {
  __typename id label title code levelName date { text edtf }
  ... on Item { language type { name } }
}`;

export type Level = 'Fonds' | 'Corpus' | 'Collection' | 'Item';

export interface NamedUnit extends RecordRef, Record<'title' | 'code' | 'levelName', string | null> {
  __typename: Level;
  date: ShownDate | null;
  language?: string | null;
  type?: { name: string } | null;
}

/** Prefers the level's name in the finding aid, such as `subseries`, which is more specific than the record's kind. */
export const levelLabel = (unit: NamedUnit): string => enumLabel(unit.levelName ?? unit.__typename, 'level');

/** An untitled unit goes by its type and language, such as "Transcription, Manx", or by its date. Its code may be generated. */
export function unitName(unit: NamedUnit): string {
  if (unit.title || !unit.code) return unit.label;
  if (unit.type) return joined(', ', unit.type.name, unit.language && languageWords(unit.language));
  return formatDate(unit.date) ?? t('{level} without a title', { level: levelLabel(unit) });
}

export const unitRef = (unit: NamedUnit): RecordRef => ({ id: unit.id, label: unitName(unit) });

/** The item's type or the unit's level, and its date. It leaves out what `unitName` has said. */
export const unitKindAndDate = (unit: NamedUnit): Content[] => [
  unit.type ? unit.title && bidiText(unit.type.name) : (unit.title ?? unit.date) && levelLabel(unit),
  (unit.title ?? unit.type) && bidiText(formatDate(unit.date)),
];

export const callNumber = (code: string | null): Content => code && markup`<bdi class="code">${code}</bdi>`;

const NEAREST_SHOWN = 2;

/**
 * Where a unit is: its fonds, and the nearest units above it that have a title. In a search within a unit, that unit and
 * those above it go without saying.
 */
export function ancestorPath(ancestors: NamedUnit[], withinId?: string): Content {
  const start = ancestors.findIndex(({ id }) => id === withinId) + 1;
  const steps = ancestors.slice(start).filter(({ title }, index) => title !== null || start + index === 0);
  const names: Content[] = steps.map((unit) => bidiText(truncate(unitName(unit), 70)));
  const kept = start === 0 ? 1 : 0;
  if (names.length > kept + NEAREST_SHOWN + 1) names.splice(kept, names.length - kept - NEAREST_SHOWN, '…');
  return names.length > 0 && rich('In {place}', { place: joinContent(' › ', ...names) });
}
