// Warnings for a write after which the catalogue probably has a book, a work, a series or an agent twice.
import { findLikelyMatches, findNamesakes, type LikelyMatch } from '../../catalogue/duplicates/likely';
import { findSeriesNamesakes } from '../../catalogue/editing/series';
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { quoted } from '../../values/text';
import type { Context } from '../context';
import type { UserWarning } from './payloads';

/** More would hide the other warnings. Of works, only the likeliest is named, since a book joins only one. */
const MAX_WARNINGS = 3;

/** Changing any other field of a manifestation repeats no warning, and costs no look-up. */
const COMPARED_FIELDS = [
  'title',
  'subtitle',
  'date',
  'identifiers',
  'edition',
  'volume',
  'number',
  'part',
  'expressionId',
];

const SERIES_FIELDS = ['name', 'qualifier', 'date', 'creatorId'];

interface Duplicate {
  match: Pick<LikelyMatch, 'id' | 'name' | 'reason'>;
  /** The words before the name of the record. */
  noun: string;
  /** The input field that the warning is about. */
  field: string;
}

/** Leaves out a match whose warning would read like an earlier one. */
const firstFew = (matches: LikelyMatch[], noun: string, field: string): Duplicate[] =>
  matches
    .filter(
      (match, index) =>
        matches.findIndex(({ name, reason }) => name === match.name && reason === match.reason) === index,
    )
    .slice(0, MAX_WARNINGS)
    .map((match) => ({ match, noun, field: match.isByIdentifier ? 'identifiers' : field }));

async function findDuplicates(
  { reads, viewer }: Context,
  subject: Draft,
  drafts: Draft[],
): Promise<Duplicate[]> {
  if (subject.is('Agent') && subject.changes('names')) {
    const { id, state, stored } = subject;
    const names = state.names
      .map(({ name }) => name)
      .filter((name) => !stored.state.names.some((row) => row.name === name));
    return firstFew(await findNamesakes(reads, viewer, { ...state, id, names }), 'the agent ', 'name');
  }
  if (subject.is('Series') && SERIES_FIELDS.some((field) => subject.changes(field))) {
    const reason = 'If this is another series, give it a qualifier or dates.';
    return (await findSeriesNamesakes(reads, subject.id)).slice(0, 1).map(({ id, label }) => ({
      match: { id, name: quoted(label), reason },
      noun: 'the series ',
      field: 'name',
    }));
  }
  if (subject.is('Work') && subject.isNew) {
    const { title, numbering } = subject.state;
    const { works } = await findLikelyMatches(reads, viewer, { title, numbering, ownId: subject.id });
    return firstFew(works.slice(0, 1), 'the work ', 'title');
  }
  if (!subject.is('Manifestation') || !COMPARED_FIELDS.some((field) => subject.changes(field))) return [];
  // The texts of its contents may have new works too.
  const workId = drafts.find(({ id }) => id === subject.state.expressionId)?.fields.workId;
  const newWork = drafts.filter((draft) => draft.is('Work')).find(({ id, isNew }) => isNew && id === workId);
  const book = { ...subject.state, originalTitle: newWork?.state.title, ownId: subject.id };
  const { manifestations, works } = await findLikelyMatches(reads, viewer, book);
  // Merging two manifestations merges their works too, so the work then needs no warning of its own.
  if (manifestations.length > 0 || !newWork) return firstFew(manifestations, '', 'title');
  return firstFew(works.slice(0, 1), 'the work ', 'title');
}

/** Call after the commit, so that of two editors who add one book at once, at least one is told. */
export async function duplicateWarnings(
  context: Context,
  subjectId: string,
  drafts: Draft[],
  input: unknown,
): Promise<UserWarning[]> {
  const subject = drafts.find(({ id }) => id === subjectId);
  const duplicates = subject ? await findDuplicates(context, subject, drafts) : [];
  return Promise.all(
    duplicates.map(async ({ match: { id, name, reason }, noun, field }) => ({
      field: (input as Fields)[field] === undefined ? null : ['input', field],
      message: `The catalogue already has ${noun}${name}. ${reason}`,
      record: await context.loaders.byId(CatalogueRecord, id),
    })),
  );
}
