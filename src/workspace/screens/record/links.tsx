// The links of a work or an edition, each with the reason that an import had for it.
import type { ReactNode } from 'react';
import { useApiQuery, useApiList } from '../../api/queries';
import { Loaded, PagedList } from '../../components/loading';
import { RecordLink } from '../../components/record-link';
import { relationTypes } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { SUMMARY, summaryOf } from '../../records/summaries';
import { graphql, type ResultOf } from '../../schema/graphql';
import { t } from './messages';
import type { Overview } from './overview';

const APPEARANCES = graphql(
  `
    query WorkAppearances($id: ID!, $after: String) {
      work(id: $id) {
        appearances(filter: { isWhole: false }, first: 50, after: $after) {
          nodes {
            reason
            manifestation {
              ...Summary
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [SUMMARY],
);

const DERIVED_WORKS = graphql(
  `
    query DerivedWorks($id: ID!, $after: String) {
      work(id: $id) {
        inverseRelations(first: 50, after: $after) {
          nodes {
            reason
            relationType
            work {
              ...Summary
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [SUMMARY],
);

const RELATIONS = graphql(
  `
    query WorkRelations($id: ID!) {
      work(id: $id) {
        relations {
          reason
          relationType
          relatedWork {
            ...Summary
          }
        }
      }
    }
  `,
  [SUMMARY],
);

const CONTAINED = graphql(
  `
    query ContainedTexts($id: ID!) {
      manifestation(id: $id) {
        contents {
          reason
          expression {
            work {
              ...Summary
            }
          }
        }
      }
    }
  `,
  [SUMMARY],
);

interface Link {
  record: ResultOf<typeof SUMMARY>;
  relation?: string;
  reason: string | null;
}

function Links({ links }: { links: Link[] }): ReactNode {
  return (
    <ul className="entries">
      {links.map(({ record, relation, reason }, index) => (
        <li key={index}>
          <RecordLink record={record} /> {relation && <span className="badge">{relation}</span>}
          <p className="quiet">{dotted(summaryOf(record), reason && t('inferred', { reason }))}</p>
        </li>
      ))}
    </ul>
  );
}

export function WorkLinks({ record: { id } }: { record: Overview }): ReactNode {
  const appearances = useApiList(APPEARANCES, { id }, ({ work }) => work?.appearances);
  const derived = useApiList(DERIVED_WORKS, { id }, ({ work }) => work?.inverseRelations);
  const relations = useApiQuery(RELATIONS, { id }).data?.work?.relations ?? [];
  return (
    <>
      {relations.length > 0 && (
        <>
          <h2>{t('linkedWorks')}</h2>
          <Links
            links={relations.map(({ relatedWork, relationType, reason }) => ({
              record: relatedWork,
              relation: relationTypes[relationType],
              reason,
            }))}
          />
        </>
      )}
      <h2>{t('printedIn')}</h2>
      <PagedList list={appearances} empty={t('notPrintedIn')}>
        {(entries) => (
          <Links links={entries.map(({ manifestation, reason }) => ({ record: manifestation, reason }))} />
        )}
      </PagedList>
      <h2>{t('linkingWorks')}</h2>
      <PagedList list={derived} empty={t('noLinkingWorks')}>
        {(inverse) => (
          <Links
            links={inverse.map(({ work, relationType, reason }) => ({
              record: work,
              relation: t('relationToThis', { relation: relationTypes[relationType] }),
              reason,
            }))}
          />
        )}
      </PagedList>
      <p className="quiet">{t('howToUnlink')}</p>
    </>
  );
}

export function EditionLinks({ record: { id } }: { record: Overview }): ReactNode {
  return (
    <Loaded query={useApiQuery(CONTAINED, { id })}>
      {({ manifestation }) => {
        const links = (manifestation?.contents ?? []).flatMap(({ expression, reason }) =>
          expression ? { record: expression.work, reason } : [],
        );
        return (
          <>
            <h2>{t('contains')}</h2>
            {links.length > 0 ? <Links links={links} /> : <p>{t('containsNothing')}</p>}
            <p className="quiet">{t('howToUnlink')}</p>
          </>
        );
      }}
    </Loaded>
  );
}
