// Works out the sort keys and slugs of new works and manifestations from the drafts of a large write, so that their
// rows are inserted complete and need not be read back and updated. Measured: importing 10,000 BibLaTeX entries takes
// 11.2 s with this step and 13.4 s without (medians of three alternating runs on 2 cores).
//
// The rules are those of `filing-rules.ts`; only the source of the facts differs. What the drafts say is certain: they are
// locked, or are agents whose changes an import catches up with. A record whose facts are not all among the drafts is left to `filing.ts`.
import { Visibility } from '../../entities/records/record-values';
import { compareText, present, remembered } from '../../values/collections';
import { kinds } from '../records/kinds';
import type { Fields } from '../records/states';
import type { Draft } from '../writing/draft';
import type { PrecomputedSortKeys } from './filing';
import {
  type AuthorFacts,
  authorIdsOf,
  buildFilingKeys,
  candidateAuthorIds,
  chooseAuthor,
  filingAuthorOf,
  type FilingFacts,
  slugRequestFor,
} from './filing-rules';
import { numberSlugs } from './slugs';

const isVisible = ({ state }: Draft): boolean => state.visibility === Visibility.PUBLIC && !state.deleted;

function authorFactsOf(agent: Draft | undefined): AuthorFacts | undefined {
  if (!agent?.is('Agent')) return undefined;
  const { label, derived = {} } = kinds.Agent;
  const column = (name: keyof AuthorFacts): string | null =>
    (derived[name]?.(agent.state) ?? null) as string | null;
  return {
    id: agent.id,
    isPublic: isVisible(agent),
    label: label(agent.state),
    familyName: column('familyName'),
    givenName: column('givenName'),
    filingKey: column('filingKey') ?? '',
  };
}

/** Undefined unless the manifestation is certainly public and in no series, whose other volumes would have a say. */
function filingFactsOf(
  manifestation: Draft<'Manifestation'>,
  draftsById: Map<string, Draft>,
  today: string,
): FilingFacts | undefined {
  const expression = draftsById.get(manifestation.state.expressionId);
  if (!expression?.is('Expression')) return undefined;
  const work = draftsById.get(expression.state.workId);
  if (!work?.is('Work') || work.state.series.length > 0) return undefined;
  if (![manifestation, expression, work].every(isVisible)) return undefined;
  return {
    id: manifestation.id,
    isPublic: true,
    createdDay: manifestation.stored.createdAt?.slice(0, 10) ?? today,
    manifestation: manifestation.state,
    expression: expression.state,
    work: work.state,
    workSeries: [],
  };
}

/** `drafts` are all that are open, changed or not. `today` is the day of the changeset in UTC. */
export function precomputeSortKeys(drafts: Draft[], today: string): PrecomputedSortKeys {
  const draftsById = new Map(drafts.map((draft) => [draft.id, draft]));
  const authors = new Map<string, AuthorFacts | undefined>();
  const authorById = (id: string): AuthorFacts | undefined =>
    remembered(authors, id, () => authorFactsOf(draftsById.get(id)));

  const newDrafts = drafts.filter((draft) => draft.isNew);
  const keys = new Map<string, Fields>();
  for (const work of newDrafts.filter((draft) => draft.is('Work'))) {
    const author = chooseAuthor(authorIdsOf(work.state), authorById);
    if (author !== undefined) keys.set(work.id, { filingAuthor: filingAuthorOf(author) });
  }
  const manifestations = newDrafts
    .filter((draft) => draft.is('Manifestation'))
    .map((draft) => filingFactsOf(draft, draftsById, today))
    .filter(present)
    .sort((a, b) => compareText(a.id, b.id))
    .flatMap((facts) => {
      const author = chooseAuthor(candidateAuthorIds(facts), authorById);
      return author === undefined ? [] : [{ facts, author }];
    });
  const slugs = numberSlugs(manifestations.map(({ facts, author }) => slugRequestFor(facts, author)));
  manifestations.forEach(({ facts, author }, index) =>
    keys.set(facts.id, buildFilingKeys(facts, author, slugs[index])),
  );
  return { keys, slugs };
}
