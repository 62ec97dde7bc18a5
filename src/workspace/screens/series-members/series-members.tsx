import { type ReactNode, useState } from 'react';
import { useApiList } from '../../api/queries';
import { PagedList } from '../../components/loading';
import { RecordLink } from '../../components/record-link';
import { type Picked, picker } from '../../forms/controls/pickers';
import type { Source } from '../../forms/controls/suggest';
import { line, required } from '../../forms/controls/text';
import { ShortForm } from '../../forms/short-form';
import { kinds } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { recordsOfKind } from '../../records/sources';
import { graphql } from '../../schema/graphql';
import { MemberList } from './member-list';
import { addMember, MEMBER } from './membership';
import { t } from './messages';

const MEMBERS = graphql(
  `
    query SeriesMembers($id: ID!, $after: String) {
      series(id: $id) {
        members(first: 50, after: $after) {
          nodes {
            ...SeriesMember
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    }
  `,
  [MEMBER],
);

const SUBSERIES = graphql(`
  query SeriesWithin($id: ID!, $after: String) {
    series(id: $id) {
      subseries(first: 50, after: $after) {
        nodes {
          id
          label
          isPublic
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const worksAndEditions: Source<Picked> = {
  name: 'works and editions',
  find: async (text, signal) => {
    const ofKinds = (['Work', 'Manifestation'] as const).map(async (kind) =>
      (await recordsOfKind(kind).find(text, signal)).map((found) => ({
        ...found,
        detail: dotted(kinds[kind], found.detail),
      })),
    );
    return (await Promise.all(ofKinds)).flat();
  },
};

const NEW_MEMBER = {
  id: { label: t('record'), control: required(picker(worksAndEditions)), width: 9 },
  number: { control: line, width: 3 },
};

function Subseries({ id }: { id: string }): ReactNode {
  return (
    <PagedList list={useApiList(SUBSERIES, { id }, ({ series }) => series?.subseries)} empty={null}>
      {(subseries) => (
        <section className="panel">
          <h2 className="eyebrow">{t('subseries')}</h2>
          <ul className="entries">
            {subseries.map((series) => (
              <li key={series.id}>
                <RecordLink record={series} />
              </li>
            ))}
          </ul>
        </section>
      )}
    </PagedList>
  );
}

/** The tab that lists what is in a series. */
export function SeriesMembers({ record: { id } }: { record: { id: string } }): ReactNode {
  const list = useApiList(MEMBERS, { id }, ({ series }) => series?.members);
  const [addedCount, setAddedCount] = useState(0);
  return (
    <>
      <Subseries id={id} />
      <ShortForm<{ id: string; number?: string }>
        // Each addition leaves a blank form, ready for the next.
        key={addedCount}
        fields={NEW_MEMBER}
        focused={addedCount > 0 ? 'id' : null}
        submitLabel={t('add')}
        onSubmit={async (member) => {
          await addMember(id, member.id, member.number);
          setAddedCount(addedCount + 1);
        }}
      />
      {list.nodes.length > 1 && <p className="quiet">{t('help')}</p>}
      <PagedList list={list} empty={t('none')}>
        {() => <MemberList seriesId={id} list={list} />}
      </PagedList>
    </>
  );
}
