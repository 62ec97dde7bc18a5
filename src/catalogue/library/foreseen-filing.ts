// Reading back and updating a row that was just inserted costs as much again. So the new works and books of a large
// batch go in with their keys, wherever open drafts, which are locked, tell them for certain. `refile` does the rest.
import type { Slug } from '../../entities/library/slug';
import { Visibility } from '../../entities/records/record-values';
import { compareText, present, remembered } from '../../values/collections';
import { filingKeyOf } from '../../values/names';
import { Role, roleOf } from '../../values/roles';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';
import { type Book, type Foresight, keysOf, wantedSlug } from './filing';
import { freeSlugs } from './slugs';

const isShown = ({ state }: Draft): boolean => state.visibility === Visibility.PUBLIC && !state.deleted;

function asAuthor(agent: Draft | undefined): Book['author'] | undefined {
  const first = agent?.is('Agent') && isShown(agent) ? agent.state.names[0] : undefined;
  if (!agent || !first) return undefined;
  const name =
    first.familyName === null ? first.name : [first.familyName, first.givenName].filter(present).join(' ');
  return { id: agent.id, name, filingKey: filingKeyOf(first) };
}

export function foreseeFiling(drafts: Draft[], today: string): Foresight {
  const byId = new Map(drafts.map((draft) => [draft.id, draft]));
  const authors = new Map<string, Book['author'] | undefined>();

  /** Null if there is none, and undefined if the drafts do not tell. */
  const authorOf = (
    ...levels: Draft<'Work' | 'Expression' | 'Manifestation'>[]
  ): Book['author'] | undefined => {
    const id = levels
      .flatMap(({ state }) => state.contributions)
      .find(({ relatorCode }) => roleOf(relatorCode) === Role.AUTHOR)?.agentId;
    return id ? remembered(authors, id, () => asAuthor(byId.get(id))) : null;
  };

  const bookOf = (draft: Draft<'Manifestation'>): Book | undefined => {
    const { id, state } = draft;
    const text = byId.get(state.expressionId);
    const work = text?.is('Expression') ? byId.get(text.state.workId) : undefined;
    // A hidden book must not come by the slug of a public one.
    if (!text?.is('Expression') || !work?.is('Work') || ![draft, text, work].every(isShown)) return undefined;
    const author = authorOf(work, text, draft);
    if (author === undefined || work.state.series.length > 0) return undefined;
    return {
      id,
      title: state.title ?? state.shortLabel ?? state.incipit,
      language: text.state.language,
      nonFilingArticle: state.nonFilingArticle,
      numbering: [state.date?.earliestYear?.toString() ?? null, state.volume, state.number, state.part],
      addedDay: state.addedOn ?? today,
      author,
      series: null,
      isPublic: true,
      stored: null,
    };
  };

  const fresh = drafts.filter((draft) => draft.isNew);
  const keys = new Map<string, Fields>();
  for (const work of fresh.filter((draft) => draft.is('Work'))) {
    const author = authorOf(work);
    if (author !== undefined) keys.set(work.id, { filingAuthor: author?.filingKey });
  }
  const books = fresh
    .filter((draft) => draft.is('Manifestation'))
    .map(bookOf)
    .filter(present)
    .sort((a, b) => compareText(a.id, b.id));
  const slugs: Slug[] = freeSlugs(books.flatMap(wantedSlug), new Set());
  books.forEach((book, place) => keys.set(book.id, keysOf(book, slugs[place] ?? {}, undefined)));
  return { keys, slugs };
}
