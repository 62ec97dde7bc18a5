import { groupBy, unique } from '../../../values/collections';
import { joined } from '../../../values/text';
import { markup, type Content } from '../markup';
import type { PageContext } from '../page';
import { type RecordRef, recordLink, roleWords } from '../parts/credits';
import { entries, type Entry, entry } from '../parts/entries';
import type { Picture } from '../parts/files';
import type { Counted, PagedConnection } from '../parts/paging';
import { type Fact, facts, joinWithBreaks, list, paragraph } from '../parts/sections';
import { bidiText } from '../parts/text';
import { languageLabel, enumLabel, formatList, knownEnumLabel } from '../parts/display-values';
import * as lists from './owned-lists';
import { type About, PAGERS, type RecordView } from './record-page';
import { describeAgent } from '../../../formats/schema-org';
import { message, t } from '../messages';
import { COUNT_CAP } from '../../../catalogue/reading/paging';
import { RELATED_AGENT_FIELDS, relatedAgentFacts, type RelatedAgents } from './related-agents';

export const AGENT_FRAGMENT = `
fragment AgentPage on Agent {
  agentType dates qualifier language familyName givenName cover { ...Picture }
  names { name nameKind } identifiers { ...Number } tags { path } reviews { text source url }
  ${RELATED_AGENT_FIELDS}
  sharesPseudonymWith(first: 100) { nodes { id label } }
  createdSeries(first: 100) { nodes { id label } }
  works(orderBy: $workOrder, first: $first, after: $after, last: $last, before: $before) {
    cappedCount pageInfo { ...Paging } nodes { ...Entry series { ...InSeries } }
  }
  otherManifestations(after: $otherAfter, before: $otherBefore) {
    cappedCount pageInfo { ...Paging } nodes { ...Entry }
  }
  archivalUnits(orderBy: DATE, after: $archiveAfter, before: $archiveBefore) {
    cappedCount pageInfo { ...Paging } nodes { ...Entry }
  }
}`;

type OwnWork = Extract<Entry, { __typename: 'Work' }> & { series: lists.InSeries[] };

/** Grouping sorts all of an agent's works, so those of one who has more than are counted come in the order of an index. */
export const orderOfWorks = ({ cappedCount }: Counted): 'FORM' | 'DATE' =>
  cappedCount < COUNT_CAP ? 'FORM' : 'DATE';

export interface Agent
  extends
    About,
    RelatedAgents,
    Record<'dates' | 'qualifier' | 'language' | 'familyName' | 'givenName', string | null> {
  __typename: 'Agent';
  agentType: string;
  cover: Picture | null;
  names: { name: string; nameKind: string }[];
  identifiers: lists.Identifier[];
  tags: lists.Term[];
  reviews: lists.Review[];
  sharesPseudonymWith: { nodes: RecordRef[] };
  createdSeries: { nodes: RecordRef[] };
  works: PagedConnection<OwnWork>;
  otherManifestations: PagedConnection<Entry>;
  archivalUnits: PagedConnection<Entry>;
}

const NAME_KINDS: Record<string, string> = {
  PREFERRED: message('Name'),
  ORIGINAL: message('Original name'),
  PSEUDONYM: message('Pseudonym'),
  VARIANT: message('Other names'),
};

/**
 * Drops the byline of a work whose only author is this agent, since the agent's page would repeat it under every
 * title.
 */
const withoutOwnByline = (work: OwnWork, { id }: Agent): Entry =>
  work.contributions.every(({ agent, role }) => agent.id === id && role === 'AUTHOR')
    ? { ...work, contributions: [] }
    : work;

function withRoles(manifestation: Entry, { id }: Agent): Content {
  const credits =
    manifestation.__typename === 'Manifestation'
      ? [...manifestation.credits, ...manifestation.publishers]
      : [];
  const roles = unique(credits.filter(({ agent }) => agent.id === id).map(roleWords));
  return entry(manifestation, {
    more: paragraph('quiet', roles.length > 0 && t('As {roles}', { roles: formatList(roles) })),
  });
}

/** Under a heading for each form, and within that for each series. What would be the only heading is left out. */
function groupedWorks(works: OwnWork[], agent: Agent): Content {
  const listed = (some: OwnWork[]): Content =>
    list(
      'entries',
      some.map((work) =>
        entry(withoutOwnByline(work, agent), {
          more: paragraph('quiet', work.series[0]?.number && lists.seriesLink(work.series[0])),
        }),
      ),
    );
  if (orderOfWorks(agent.works) === 'DATE') return listed(works);
  const forms = [...groupBy(works, ({ form }) => knownEnumLabel(form, 'form'))];
  return forms.map(([form, ofForm]) => {
    const hasSeries = ofForm.some(({ series }) => series.length > 0);
    const hasHeading = form !== null || forms.length > 1 || hasSeries;
    return [
      hasHeading && markup`<h3 class="group">${form ?? t('Form not stated')}</h3>\n`,
      [...groupBy(ofForm, ({ series }) => series[0]?.series.id).values()].map((ofSeries) => {
        const series = ofSeries[0]?.series[0]?.series;
        return [
          hasSeries && markup`<h4>${series ? recordLink(series) : t('Not in a series')}</h4>\n`,
          listed(ofSeries),
        ];
      }),
    ];
  });
}

export function agentView(context: PageContext, agent: Agent): RecordView {
  const links = ({ nodes }: { nodes: RecordRef[] }): Content =>
    joinWithBreaks(nodes.map((node) => recordLink(node)));
  // The heading shows the first name, so it is listed again only if it is a pseudonym.
  const names = agent.names.filter(({ nameKind }, index) => index > 0 || nameKind === 'PSEUDONYM');
  return {
    kind: enumLabel(agent.agentType),
    subtitle: joined(', ', agent.dates, agent.qualifier),
    cover: agent.cover,
    summary: facts([
      ...[...groupBy(names, ({ nameKind }) => nameKind)].map(([kind, group]): Fact => [
        t(NAME_KINDS[kind] ?? ''),
        joinWithBreaks(group.map(({ name }) => bidiText(name))),
      ]),
      [t('Shares a pseudonym with'), links(agent.sharesPseudonymWith)],
      ...relatedAgentFacts(agent),
      [t('Language'), languageLabel(agent.language)],
      [t('Series'), links(agent.createdSeries)],
      lists.tagsFact(agent.tags),
      ...lists.identifierFacts(agent.identifiers),
    ]),
    sections: [
      PAGERS.main.section(context, t('Works'), agent.works, (works) => groupedWorks(works, agent)),
      PAGERS.other.section(
        context,
        agent.works.cappedCount > 0 ? t('Also credited in') : t('Credited in'),
        agent.otherManifestations,
        (manifestations) =>
          list(
            'entries',
            manifestations.map((manifestation) => withRoles(manifestation, agent)),
          ),
      ),
      PAGERS.archive.section(context, t('In the archive'), agent.archivalUnits, entries),
      lists.reviewsSection(agent.reviews),
    ],
    metadata: { thing: describeAgent(context.site.baseUrl, agent) },
  };
}
