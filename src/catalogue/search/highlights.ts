// Shows why a record was found: the few of its texts that have the words of the query. They come from the same sources
// as the viewer's search document, so they hold nothing that the viewer may not see.
import type { Queryable } from '../../database/database';
import { present, unique, uniqueBy } from '../../values/collections';
import type { QueryField, Term } from '../../values/search-query';
import { joined, singleLine } from '../../values/text';
import { isEditor } from '../access/viewer';
import { loadStates } from '../writing/load-states';
import { type DocumentSources, gatherSources, levelsOf, termsOf, unitsAbove } from './document-sources';
import { searchedCustomValues, unitDetails } from './document-words';
import { type IndexSource, loadIndexSources } from './index-sources';
import { markedPassage, type Occurrence, occurrenceFinder, type TextPart } from './marking';
import { searchableTexts } from './own-text';
import type { Search } from './search';

export enum HighlightField {
  TITLE = 'TITLE',
  NAME = 'NAME',
  SUBJECT = 'SUBJECT',
  SERIES = 'SERIES',
  CODE = 'CODE',
  ANCESTOR = 'ANCESTOR',
  DETAIL = 'DETAIL',
}

export interface Highlight {
  field: HighlightField;
  parts: TextPart[];
}

export const MOST_HIGHLIGHTS = 4;

const SEARCHED_BY: Record<QueryField, HighlightField> = {
  author: HighlightField.NAME,
  title: HighlightField.TITLE,
  subject: HighlightField.SUBJECT,
};

type Texts = ReturnType<typeof searchableTexts>;

/** The texts of a document by field, those that say most about a match first. */
function textsByField(
  sources: DocumentSources,
  ownTexts: Map<string, Texts>,
): [HighlightField, (string | null)[]][] {
  const own = (...lists: (keyof Texts)[]): string[] =>
    levelsOf(sources).flatMap(({ id }) => lists.flatMap((list) => ownTexts.get(id)?.[list] ?? []));
  const credited = sources.credits.flatMap(({ agent, creditedAs }) => [
    ...agent.agentNames.map(({ name }) => name),
    creditedAs,
  ]);
  return [
    [HighlightField.NAME, [...own('names'), ...credited]],
    [HighlightField.TITLE, own('titles')],
    [HighlightField.SUBJECT, termsOf(sources)],
    [HighlightField.SERIES, sources.series.map(({ source, number }) => joined(', ', source.label, number))],
    [HighlightField.CODE, own('codes')],
    [
      HighlightField.DETAIL,
      [...own('places', 'details'), ...unitDetails(sources.record), ...searchedCustomValues(sources)],
    ],
    [HighlightField.ANCESTOR, unitsAbove(sources).map(({ titles, label }) => (titles ? label : null))],
  ];
}

interface Candidate {
  field: HighlightField;
  text: string;
  occurrences: Occurrence[];
}

/** Takes the text with the most terms that are not shown yet, again and again. */
function chooseHighlights(candidates: Candidate[]): Highlight[] {
  const shown = new Set<Term>();
  const highlights: Highlight[] = [];
  const unshown = ({ occurrences }: Candidate): Occurrence[] =>
    occurrences.filter(({ term }) => !shown.has(term));
  const gain = (candidate: Candidate): number => unique(unshown(candidate).map(({ term }) => term)).length;
  while (highlights.length < MOST_HIGHLIGHTS) {
    const [best] = candidates.toSorted((a, b) => gain(b) - gain(a));
    const focus = best && unshown(best)[0]?.start;
    if (!best || focus === undefined) break;
    highlights.push({ field: best.field, parts: markedPassage(best.text, best.occurrences, focus) });
    for (const { term } of best.occurrences) shown.add(term);
  }
  return highlights;
}

/** The highlights of these matching records, by id. */
export async function highlightsOf(
  db: Queryable,
  { words, viewer }: Search,
  ids: string[],
): Promise<Map<string, Highlight[]>> {
  if (words.terms.length === 0) return new Map();
  const find = occurrenceFinder(words);
  const loaded = await loadIndexSources(db, ids);
  const documents = ids
    .map((id) => loaded.get(id))
    .filter((record): record is IndexSource => record !== undefined && (record.isPublic || isEditor(viewer)))
    .map((record) => gatherSources(record, loaded, !isEditor(viewer)));
  // A book may have hundreds of copies, so only the records whose folded text has a match are read in full.
  const matching = uniqueBy(documents.flatMap(levelsOf), ({ id }) => id).filter(
    ({ titles, names, places, codes, details }) =>
      find([titles, ...names, ...places, ...codes, details].join(' ')).length > 0,
  );
  const states = await loadStates(
    db,
    matching.map(({ id }) => id),
  );
  const ownTexts = new Map(states.map((record) => [record.id, searchableTexts(record)]));
  const candidatesOf = (sources: DocumentSources): Candidate[] =>
    textsByField(sources, ownTexts).flatMap(([field, texts]) =>
      unique(texts.filter(present).map(singleLine)).map((text) => ({
        field,
        text,
        occurrences: find(text).filter(({ term }) => !term.field || SEARCHED_BY[term.field] === field),
      })),
    );
  return new Map(documents.map((sources) => [sources.record.id, chooseHighlights(candidatesOf(sources))]));
}
