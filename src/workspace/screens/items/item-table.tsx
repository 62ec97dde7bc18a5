import './items.css';
import type { ReactNode } from 'react';
import { PAGE, useApiList, useApiQuery } from '../../api/queries';
import { fieldLabels } from '../../messages/fields';
import { graphql, type Schema } from '../../schema/graphql';
import { t } from './messages';
import { PagedList } from '../../components/loading';
import { RecordLink } from '../../components/record-link';
import { qualities } from '../../messages/enums';
import { dotted, languageName, formatSize, formatDuration, formatTime } from '../../messages/format';

const ITEMS = graphql(
  `
    query ListItems($filter: ItemFilter!, $after: String) {
      items(filter: $filter, first: 40, after: $after, descending: true, orderBy: ADDED) {
        nodes {
          id
          label
          title
          code
          isPublic
          quality
          language
          createdAt
          createdBy {
            name
          }
          date {
            text
          }
          type {
            name
          }
          manifestation {
            label
          }
          file {
            name
            size
            durationSeconds
            depositor {
              name
            }
          }
        }
        pageInfo {
          ...Page
        }
      }
    }
  `,
  [PAGE],
);

const COUNT = graphql(`
  query CountItems($filter: ItemFilter!) {
    items(filter: $filter, first: 0) {
      totalCount
    }
  }
`);

const HEADINGS = [fieldLabels.title, t('type'), fieldLabels.date, t('file'), t('added')];

export function ItemTable({ filter, empty }: { filter: Schema<'ItemFilter'>; empty: string }): ReactNode {
  const list = useApiList(ITEMS, { filter }, ({ items }) => items, { keepPrevious: true });
  const count = useApiQuery(COUNT, { filter }).data?.items.totalCount;
  return (
    <>
      <p className="quiet" role="status">
        {count === undefined ? '…' : t('count', { count })}
      </p>
      <PagedList list={list} empty={empty}>
        {(items) => (
          <div className="table-frame">
            <table className="items" aria-label={t('title')}>
              <thead>
                <tr>
                  {HEADINGS.map((heading) => (
                    <th key={heading} scope="col">
                      {heading}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {items.map(({ file, ...item }) => (
                  <tr key={item.id}>
                    <th scope="row">
                      <RecordLink
                        record={{ ...item, label: item.title ?? item.manifestation?.label ?? item.label }}
                      />
                      <p className="quiet">{item.code !== item.label && <code>{item.code}</code>}</p>
                    </th>
                    <td>{dotted(item.type?.name, item.language && languageName(item.language))}</td>
                    <td>{item.date?.text}</td>
                    <td>
                      {file ? <bdi>{file.name}</bdi> : <span className="quiet">{t('withoutFile')}</span>}
                      <p className="quiet">
                        {file &&
                          dotted(
                            formatSize(file.size),
                            file.durationSeconds && formatDuration(file.durationSeconds),
                            file.depositor?.name,
                          )}
                      </p>
                    </td>
                    <td className="quiet">
                      {formatTime(item.createdAt)}
                      <p>{dotted(item.createdBy?.name, qualities[item.quality])}</p>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
      </PagedList>
    </>
  );
}
