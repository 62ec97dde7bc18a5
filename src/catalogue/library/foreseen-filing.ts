// Updating a row that was just inserted costs as much again. So the new works and books of a large batch go in with
// the keys that their drafts suggest, and `refile`, which has the last word, finds little to change.
import { Visibility } from '../../entities/records/record-values';
import { present, remembered } from '../../values/collections';
import { filingName } from '../../values/names';
import { Role, roleOf } from '../../values/roles';
import { comparisonKey } from '../../values/text';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';
import { type Book, keysOf, wantedSlug } from './filing';
import { freeSlugs } from './slugs';

const isShown = ({ state }: Draft): boolean => state.visibility === Visibility.PUBLIC && !state.deleted;

/** Gives the maintained columns of a new draft, where the open drafts tell them. */
export function foreseeFiling(drafts: Draft[], today: string): (draft: Draft) => Fields | undefined {
  const byId = new Map(drafts.map((draft) => [draft.id, draft]));
  const authors = new Map<string, Book['author']>();
  const taken = new Set<string>();
  const authorOf = (work: Draft<'Work'>): Book['author'] => {
    const id =
      work.state.contributions.find(({ relatorCode }) => roleOf(relatorCode) === Role.AUTHOR)?.agentId ?? '';
    return remembered(authors, id, () => {
      const agent = byId.get(id);
      const first = agent?.is('Agent') && isShown(agent) ? agent.state.names[0] : undefined;
      if (!first) return null;
      const name =
        first.familyName === null
          ? first.name
          : [first.familyName, first.givenName].filter(present).join(' ');
      return { id, name, filingKey: comparisonKey(filingName(first)) };
    });
  };
  return (draft) => {
    if (draft.is('Work')) return { filingAuthor: authorOf(draft)?.filingKey };
    if (!draft.is('Manifestation')) return undefined;
    const { id, state } = draft;
    const text = byId.get(state.expressionId);
    const work = text?.is('Expression') ? byId.get(text.state.workId) : undefined;
    // A hidden book must not come by the slug of a public one.
    if (!text?.is('Expression') || !work?.is('Work') || ![draft, text, work].every(isShown)) return undefined;
    const book: Book = {
      id,
      title: state.title ?? state.shortLabel ?? state.incipit,
      language: text.state.language,
      nonFilingArticle: state.nonFilingArticle,
      numbering: [state.date?.earliestYear?.toString() ?? null, state.volume, state.number, state.part],
      addedDay: state.addedOn ?? today,
      author: authorOf(work),
      series: null,
      isPublic: true,
      stored: null,
    };
    return keysOf(book, freeSlugs(wantedSlug(book), taken)[0] ?? {}, undefined);
  };
}
