// What is shown of a record to tell whether it is the same as another.
import { agentTypes, entryTypes, relators, seriesTypes, visibilities, workForms } from '../../messages/enums';
import { fieldLabel } from '../../messages/fields';
import { dotted, formatTime, languageName } from '../../messages/format';
import { graphql, type ResultOf } from '../../schema/graphql';
import { t } from './messages';

export const COMPARED = graphql(`
  fragment Compared on CatalogueRecord {
    __typename
    id
    label
    version
    isPublic
    createdAt
    ... on Work {
      title
      form
      numbering
      originalLanguage
      date {
        text
      }
      contributions {
        ...ComparedCredit
      }
      manifestations(first: 5) {
        ...ComparedEditions
      }
    }
    ... on Expression {
      title
      language
      signedAs
      work {
        label
      }
      contributions {
        ...ComparedCredit
      }
      manifestations(first: 5) {
        ...ComparedEditions
      }
    }
    ... on Manifestation {
      title
      subtitle
      entryType
      edition
      volume
      number
      hostTitle
      pages
      pageCount
      places
      date {
        text
      }
      credits {
        ...ComparedCredit
      }
      contributions {
        ...ComparedCredit
      }
      expression {
        language
      }
      identifiers {
        scheme
        value
      }
      items(first: 5) {
        totalCount
        nodes {
          identifiers {
            value
          }
          shelfMark
          label
        }
      }
    }
    ... on Agent {
      agentType
      dates
      qualifier
      names {
        name
      }
      identifiers {
        scheme
        value
      }
      participations(first: 5) {
        totalCount
        nodes {
          relatorCode
          record {
            label
          }
        }
      }
    }
    ... on Series {
      seriesType
      creator {
        label
      }
      members(first: 5) {
        totalCount
        nodes {
          number
          record {
            label
          }
        }
      }
    }
  }

  fragment ComparedCredit on Contribution {
    role
    relatorCode
    agent {
      label
    }
  }

  fragment ComparedEditions on ManifestationConnection {
    totalCount
    nodes {
      label
      subtitle
      date {
        text
      }
      publishers {
        agent {
          label
        }
      }
    }
  }
`);

export type Compared = ResultOf<typeof COMPARED>;
type Work = Extract<Compared, { __typename: 'Work' }>;
type Fact = string | number | false | null | undefined | string[];

const roleName = (code: string | null): string | undefined => relators[code ?? 'oth'] ?? code ?? undefined;

const creditLines = (credits: Work['contributions']): string[] =>
  credits.map(({ agent, relatorCode }) => dotted(agent.label, roleName(relatorCode)));

function firstFew<Node>(
  { nodes, totalCount }: { nodes: Node[]; totalCount: number },
  describe: (node: Node) => string,
): string[] {
  const count = totalCount - nodes.length;
  return [...nodes.map(describe), ...(count > 0 ? [t('more', { count })] : [])];
}

const editionLines = (editions: Work['manifestations']): string[] =>
  firstFew(editions, ({ label, subtitle, publishers, date }) =>
    dotted(label, subtitle, publishers[0]?.agent.label, date?.text),
  );

const identifierLines = (identifiers: { scheme: string; value: string }[]): string[] =>
  identifiers.map(({ scheme, value }) => `${scheme.toUpperCase()} ${value}`);

function ownFacts(record: Compared): Record<string, Fact> {
  switch (record.__typename) {
    case 'Work':
      return {
        title: record.title,
        contributions: creditLines(record.contributions),
        numbering: record.numbering,
        date: record.date?.text,
        form: record.form !== 'UNKNOWN' && workForms[record.form],
        originalLanguage: record.originalLanguage && languageName(record.originalLanguage),
        editions: editionLines(record.manifestations),
      };
    case 'Expression':
      return {
        title: record.title,
        workId: record.work.label,
        language: record.language && languageName(record.language),
        contributions: creditLines(record.contributions),
        signedAs: record.signedAs,
        editions: editionLines(record.manifestations),
      };
    case 'Manifestation':
      return {
        title: record.title,
        subtitle: record.subtitle,
        authors: record.credits.filter(({ role }) => role === 'AUTHOR').map(({ agent }) => agent.label),
        translators: record.credits
          .filter(({ role }) => role === 'TRANSLATOR')
          .map(({ agent }) => agent.label),
        contributions: creditLines(record.contributions),
        places: record.places,
        date: record.date?.text,
        edition: record.edition,
        hostTitle: record.hostTitle,
        volume: record.volume,
        number: record.number,
        pages: record.pages,
        pageCount: record.pageCount,
        entryType: entryTypes[record.entryType],
        language: record.expression.language && languageName(record.expression.language),
        identifiers: identifierLines(record.identifiers),
        copies: firstFew(
          record.items,
          ({ identifiers, shelfMark, label }) => dotted(identifiers[0]?.value, shelfMark) || label,
        ),
      };
    case 'Agent':
      return {
        names: record.names.map(({ name }) => name),
        agentType: agentTypes[record.agentType],
        dates: record.dates,
        qualifier: record.qualifier,
        identifiers: identifierLines(record.identifiers),
        creditedOn: firstFew(record.participations, (credit) =>
          dotted(credit.record.label, roleName(credit.relatorCode)),
        ),
      };
    case 'Series':
      return {
        seriesType: seriesTypes[record.seriesType],
        creatorId: record.creator?.label,
        members: firstFew(record.members, (member) => dotted(member.number, member.record.label)),
      };
    default:
      return {};
  }
}

/** The lines of each fact. A fact that is a field has that field's name, so that a choice of the merge can take its place. */
export function factsOf(record: Compared): Record<string, string[]> {
  const facts = {
    ...ownFacts(record),
    visibility: !record.isPublic && visibilities.HIDDEN,
    addedOn: formatTime(record.createdAt),
  };
  return Object.fromEntries(
    Object.entries<Fact>(facts).map(([name, fact]) => [name, [fact].flat().filter(Boolean).map(String)]),
  );
}

const LISTS = ['editions', 'copies', 'creditedOn', 'members'] as const;

export function factLabel(name: string): string {
  const list = LISTS.find((other) => other === name);
  return list ? t(list) : fieldLabel(name);
}
