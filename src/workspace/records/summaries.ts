// One line about a record, with enough to tell it from its namesakes in a list.
import { graphql, type ResultOf } from '../schema/graphql';
import { agentTypes, entryTypes, kinds, seriesTypes, workForms } from '../messages/enums';
import { dotted, languageName } from '../messages/format';
import { t } from './messages';

const CREDIT_NAME = graphql(`
  fragment CreditName on Contribution {
    role
    agent {
      label
    }
  }
`);

export const SUMMARY = graphql(
  `
    fragment Summary on CatalogueRecord {
      __typename
      id
      label
      isPublic
      ... on Work {
        form
        numbering
        date {
          text
        }
        contributions {
          ...CreditName
        }
      }
      ... on Expression {
        language
        contributions {
          ...CreditName
        }
      }
      ... on Manifestation {
        entryType
        edition
        volume
        date {
          text
        }
        credits {
          ...CreditName
        }
        publishers {
          ...CreditName
        }
      }
      ... on Agent {
        agentType
        dates
        qualifier
        works(first: 2) {
          nodes {
            label
          }
        }
      }
      ... on Series {
        seriesType
        creator {
          label
        }
      }
      ... on ArchivalUnit {
        code
      }
      ... on Item {
        shelfMark
        location
      }
    }
  `,
  [CREDIT_NAME],
);

export type Summary = ResultOf<typeof SUMMARY>;
type Credit = ResultOf<typeof CREDIT_NAME>;

const MOST_NAMES = 3;

function namesOf(credits: Credit[]): string {
  const names = credits.map(({ agent }) => agent.label);
  return names.slice(0, MOST_NAMES).join('; ') + (names.length > MOST_NAMES ? '…' : '');
}

/** The authors or, if there are none, the other contributors. */
export function creatorsOf(credits: Credit[]): string {
  const authors = credits.filter(({ role }) => role === 'AUTHOR');
  return namesOf(authors.length > 0 ? authors : credits);
}

export function summaryOf(record: Summary): string {
  switch (record.__typename) {
    case 'Work':
      return dotted(
        creatorsOf(record.contributions),
        record.numbering,
        record.date?.text,
        record.form !== 'UNKNOWN' && workForms[record.form],
      );
    case 'Expression': {
      const names = namesOf(record.contributions.filter(({ role }) => role === 'TRANSLATOR'));
      return dotted(record.language && languageName(record.language), names && t('translatedBy', { names }));
    }
    case 'Manifestation':
      return dotted(creatorsOf(record.credits), imprintOf(record));
    case 'Agent':
      return (
        dotted(record.dates, record.qualifier, ...record.works.nodes.map(({ label }) => label)) ||
        agentTypes[record.agentType]
      );
    case 'Series':
      return dotted(seriesTypes[record.seriesType], record.creator?.label);
    case 'Item':
      return dotted(record.code, record.shelfMark, record.location);
    default:
      return 'code' in record ? dotted(kinds[record.__typename], record.code) : '';
  }
}

type Edition = Extract<Summary, { __typename: 'Manifestation' }>;

/** What tells an edition from the others of its text. */
export const imprintOf = (
  edition: Pick<Edition, 'publishers' | 'date' | 'edition' | 'volume' | 'entryType'>,
): string =>
  dotted(
    namesOf(edition.publishers),
    edition.date?.text,
    edition.edition &&
      (/^\d+$/.test(edition.edition) ? t('editionNumber', { number: edition.edition }) : edition.edition),
    edition.volume && t('volumeNumber', { number: edition.volume }),
    edition.entryType !== 'BOOK' && entryTypes[edition.entryType],
  );
