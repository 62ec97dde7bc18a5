import { groupBy, lookUp, unique } from '../../../values/collections';
import { joined } from '../../../values/text';
import type { Content } from '../markup';
import type { Visit } from '../page';
import { type Named, recordLink, roleWords } from '../parts/credits';
import { entries, type Entry, entry } from '../parts/entries';
import type { Picture } from '../parts/files';
import type { Paged } from '../parts/paging';
import { type Fact, facts, lines, list, paragraph } from '../parts/sections';
import { phrase } from '../parts/text';
import { languageTerm, term } from '../parts/wording';
import * as lists from './attachments';
import { type About, PAGERS, type RecordView } from './frame';
import { agentClass, identifierValues, imageOf } from './things';

export const AGENT = `
fragment AgentPage on Agent {
  agentType dates qualifier language familyName givenName cover { id name }
  names { name nameKind } identifiers { ...Number } tags { path } reviews { text source url }
  sharesPseudonymWith(first: 100) { nodes { id label } }
  createdSeries(first: 100) { nodes { id label } }
  works(orderBy: DATE, first: $first, after: $after, last: $last, before: $before) {
    totalCount pageInfo { ...Paging } nodes { ...Entry }
  }
  otherManifestations(after: $otherAfter, before: $otherBefore) {
    totalCount pageInfo { ...Paging } nodes { ...Entry }
  }
  archivalUnits(after: $archiveAfter, before: $archiveBefore) {
    totalCount pageInfo { ...Paging } nodes { ...Entry }
  }
}`;

export interface Agent
  extends About, Record<'dates' | 'qualifier' | 'language' | 'familyName' | 'givenName', string | null> {
  __typename: 'Agent';
  agentType: string;
  cover: Picture | null;
  names: { name: string; nameKind: string }[];
  identifiers: lists.Identifier[];
  tags: lists.Term[];
  reviews: lists.Review[];
  sharesPseudonymWith: { nodes: Named[] };
  createdSeries: { nodes: Named[] };
  works: Paged<Entry>;
  otherManifestations: Paged<Entry>;
  archivalUnits: Paged<Entry>;
}

const NAME_KINDS: Record<string, string> = {
  PREFERRED: 'Name',
  ORIGINAL: 'Original name',
  VARIANT: 'Other names',
};

/** On an author's own page, their name under every title would say nothing. */
const unsigned = (work: Entry, { id }: Agent): Entry =>
  work.__typename === 'Work' &&
  work.contributions.every(({ agent, role }) => agent.id === id && role === 'AUTHOR')
    ? { ...work, contributions: [] }
    : work;

function withRoles(book: Entry, { id }: Agent): Content {
  const credits = book.__typename === 'Manifestation' ? [...book.credits, ...book.publishers] : [];
  const roles = unique(credits.filter(({ agent }) => agent.id === id).map(roleWords));
  return entry(book, paragraph('quiet', roles.length > 0 && `As ${roles.join(' and ')}`));
}

export function agentView(visit: Visit, agent: Agent): RecordView {
  const links = ({ nodes }: { nodes: Named[] }): Content => lines(nodes.map((node) => recordLink(node)));
  // The heading gives the first name, and only that it is a pseudonym needs saying again.
  const names = agent.names.filter(({ nameKind }, place) => place > 0 || nameKind === 'PSEUDONYM');
  return {
    kind: term(agent.agentType),
    subtitle: joined(', ', agent.dates, agent.qualifier),
    cover: agent.cover,
    summary: facts([
      ...[...groupBy(names, ({ nameKind }) => nameKind)].map(([kind, group]): Fact => [
        lookUp(NAME_KINDS, kind) ?? term(kind),
        lines(group.map(({ name }) => phrase(name))),
      ]),
      ['Shares a pseudonym with', links(agent.sharesPseudonymWith)],
      ['Language', languageTerm(agent.language)],
      ['Series', links(agent.createdSeries)],
      lists.tagsFact(agent.tags),
      ...lists.identifierFacts(agent.identifiers),
    ]),
    sections: [
      PAGERS.main.section(visit, 'Works', agent.works, (works) =>
        entries(works.map((work) => unsigned(work, agent))),
      ),
      PAGERS.other.section(
        visit,
        agent.works.totalCount > 0 ? 'Also credited in' : 'Credited in',
        agent.otherManifestations,
        (books) =>
          list(
            'entries',
            books.map((book) => withRoles(book, agent)),
          ),
      ),
      PAGERS.archive.section(visit, 'In the archive', agent.archivalUnits, entries),
      lists.reviewsSection(agent.reviews),
    ],
    thing: {
      '@type': agentClass(agent.agentType),
      familyName: agent.familyName,
      givenName: agent.givenName,
      alternateName: agent.names.slice(1).map(({ name }) => name),
      disambiguatingDescription: joined(', ', agent.dates, agent.qualifier),
      identifier: identifierValues(agent.identifiers),
      image: imageOf(visit.site, agent.cover),
    },
  };
}
