// Converts the input of a bulk edit into the plain JSON that src/exchange/bulk-edit runs.
import { vocabularies } from '../../catalogue/records/vocabularies';
import type { BulkChange, BulkEdit, ListChange } from '../../exchange/bulk-edit/changes';
import { TEXT_FIELDS } from '../../exchange/bulk-edit/text-replacement';
import { present } from '../../values/collections';
import { invalid } from '../../values/errors';
import { positionIn } from '../../values/series';
import { cleanLine, quoted } from '../../values/text';
import type { BulkChangeInput, BulkEditInput, BulkSeriesInput, TextReplacementInput } from './bulk-edit';
import { agentTypeOf, type ContributionInput, relatorOf, requireIdOrName } from './contribution-rows';
import type { Editing } from './editing';
import { convertInput } from './fields';
import { requireSeriesIdOrName } from './membership-rows';
import { selectionOf } from './selection';
import { readTermPath } from './term-rows';

type Warnings = Editing['warnings'];

const optionalLine = (text: string | null | undefined): string | undefined =>
  cleanLine(text ?? '') || undefined;

function replacementOf(
  { field, find, replacement, ignoreCase }: TextReplacementInput,
  path: string[],
): BulkChange {
  if (!TEXT_FIELDS.has(field)) {
    const names = [...TEXT_FIELDS.keys()].sort().join(', ');
    throw invalid([...path, 'field'], `Text cannot be replaced in ${quoted(field)}. Give one of: ${names}.`);
  }
  return {
    type: 'replace',
    field,
    find: find.normalize('NFC'),
    replacement: replacement.normalize('NFC'),
    ignoreCase: ignoreCase ?? false,
  };
}

function seriesChangeOf(type: ListChange['type'], input: BulkSeriesInput, path: string[]): ListChange {
  const [id, name, number] = [
    input.seriesId ?? undefined,
    optionalLine(input.name),
    optionalLine(input.number),
  ];
  requireSeriesIdOrName(input, path);
  const columns =
    type === 'add' ? { number: number ?? null, position: positionIn(number ?? null) } : { number };
  return { type, list: 'series', id, name, columns };
}

function contributorChangeOf(type: ListChange['type'], input: ContributionInput, path: string[]): ListChange {
  requireIdOrName(input, path);
  if (input.isNew && type === 'remove')
    throw invalid([...path, 'isNew'], 'A new agent has no credits to remove.');
  const hasRole = type === 'add' || present(input.role ?? input.relatorCode);
  const relatorCode = hasRole ? relatorOf(input, path) : '';
  const creditedAs = optionalLine(input.creditedAs);
  return {
    type,
    list: 'contributions',
    id: input.agentId ?? undefined,
    name: optionalLine(input.name),
    isNew: input.isNew ?? undefined,
    agentType: agentTypeOf(input, relatorCode),
    ...(type === 'add'
      ? { columns: { relatorCode, creditedAs: creditedAs ?? null } }
      : { columns: { relatorCode: input.relatorCode ?? undefined, creditedAs }, role: input.role }),
  };
}

async function changeOf(input: BulkChangeInput, warnings: Warnings, place: string[]): Promise<BulkChange> {
  const [given, another] = Object.entries(input).filter(
    ([name, value]) => name !== 'level' && present(value),
  );
  if (!given || another) throw invalid(place, 'Give exactly one kind of change in each entry of `changes`.');
  const [name, value] = given as [string, unknown];
  const path = [...place, name];
  if (input.level && (input.move ?? input.delete))
    throw invalid([...place, 'level'], 'A move or a deletion takes no level.');
  if (input.move) return { type: 'move', parentId: input.move.parentId };
  if (input.delete) return { type: 'delete', withDescendants: input.delete.withDescendants ?? false };
  if (input.replace) return replacementOf(input.replace, path);
  if (input.set) {
    // None of these fields refers to a record, so their converters need no unit of work.
    const values = await convertInput(input.set, { warnings } as Editing, path);
    if (Object.keys(values).length === 0) throw invalid(path, 'Give at least one field.');
    return { type: 'set', values };
  }
  const type = name.startsWith('add') ? 'add' : 'remove';
  const vocabulary = vocabularies.find(({ noun }) => name.toLowerCase() === type + noun);
  if (vocabulary)
    return {
      type,
      list: `${vocabulary.noun}s`,
      name: readTermPath(vocabulary, cleanLine(value as string), path),
      columns: {},
    };
  return name.endsWith('Series')
    ? seriesChangeOf(type, value as BulkSeriesInput, path)
    : contributorChangeOf(type, value as ContributionInput, path);
}

/** Takes an input that class-validator has passed. `path` locates it in refusals and warnings. */
export async function bulkEditOf(
  input: BulkEditInput,
  path: string[],
): Promise<{ edit: BulkEdit; warnings: Warnings }> {
  const selection = selectionOf(input.selection, [...path, 'selection']);
  const warnings: Warnings = [];
  const changes: object[] = [];
  for (const [index, given] of input.changes.entries()) {
    const place = [...path, 'changes', String(index)];
    if (given.delete && input.changes.length > 1) throw invalid(place, 'A deletion must be the only change.');
    changes.push({ ...(await changeOf(given, warnings, place)), level: given.level ?? undefined });
  }
  const edit = {
    selection,
    changes,
    expectedCount: input.expectedCount ?? undefined,
    warnings: warnings.map(({ message }) => message),
  };
  // The round trip drops what is undefined, so that a preview gets exactly what a job would.
  return { edit: JSON.parse(JSON.stringify(edit)) as BulkEdit, warnings };
}
