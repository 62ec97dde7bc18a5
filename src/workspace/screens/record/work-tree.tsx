// A work with its texts, their editions and their copies. The branch that leads to the open record is unfolded.
import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { mutate } from '../../api/client';
import { graphql } from '../../schema/graphql';
import { PAGE, useApiList } from '../../api/queries';
import { recordPath } from '../../browser/navigation';
import { ActionButton } from '../../components/button';
import { PagedList } from '../../components/loading';
import { notify } from '../../components/notifications';
import { HiddenBadge } from '../../components/record-link';
import { kinds } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { imprintOf, SUMMARY, summaryOf } from '../../records/summaries';
import { t } from './messages';
import type { Ancestor, Overview } from './overview';

const TEXTS = graphql(
  `
    query TreeTexts($id: ID!, $after: String) {
      work(id: $id) {
        expressions(first: 30, after: $after, orderBy: DATE) {
          nodes {
            ...Summary
            manifestations {
              totalCount
            }
          }
          pageInfo {
            ...Page
          }
        }
      }
    }
  `,
  [SUMMARY, PAGE],
);

const EDITIONS = graphql(
  `
    query TreeEditions($id: ID!, $after: String) {
      expression(id: $id) {
        manifestations(first: 30, after: $after, orderBy: DATE) {
          nodes {
            ...Summary
          }
          pageInfo {
            ...Page
          }
        }
      }
    }
  `,
  [SUMMARY, PAGE],
);

const COPIES = graphql(
  `
    query TreeCopies($id: ID!, $after: String) {
      manifestation(id: $id) {
        items(first: 100, after: $after) {
          nodes {
            ...Summary
            file {
              name
            }
          }
          pageInfo {
            ...Page
          }
        }
      }
    }
  `,
  [SUMMARY, PAGE],
);

const MOVE_EDITION = graphql(`
  mutation MoveEdition($id: ID!, $expressionId: ID!) {
    manifestationUpdate(id: $id, input: { expressionId: $expressionId }) {
      __typename
    }
  }
`);

const REORDER_COPIES = graphql(`
  mutation ReorderCopies($id: ID!, $order: [ID!]!) {
    manifestationItemsReorder(id: $id, order: $order) {
      __typename
    }
  }
`);

interface TreeProps {
  /** The records from the work down to the open one. */
  path: Ancestor[];
  record: Overview;
}

interface NodeProps {
  node: { id: string; isPublic?: boolean };
  record: Overview;
  kind: string;
  label: string;
  detail?: string | false;
}

const NodeLink = ({ node, record, kind, label, detail }: NodeProps): ReactNode => (
  <Link href={recordPath(node.id)} aria-current={node.id === record.id ? 'page' : undefined}>
    <span className="eyebrow">{kind}</span> <bdi>{label}</bdi>
    {node.isPublic === false && <HiddenBadge />} {detail && <small>{detail}</small>}
  </Link>
);

const isOn = (path: Ancestor[], id: string): boolean => path.some((step) => step.id === id);

function Copies({ id, record }: { id: string; record: Overview }): ReactNode {
  const list = useApiList(COPIES, { id }, ({ manifestation }) => manifestation?.items);
  const moveUp = (index: number): Promise<unknown> => {
    const ids = list.nodes.map((copy) => copy.id);
    return mutate(REORDER_COPIES, {
      id,
      order: ids.toSpliced(index - 1, 2, ...ids.slice(index - 1, index + 1).reverse()),
    });
  };
  return (
    <PagedList list={list} empty={null}>
      {(copies) => (
        <ul>
          {copies.map((copy, index) => {
            const kind = t('copyOf', { number: index + 1 });
            return (
              <li key={copy.id}>
                <NodeLink
                  node={copy}
                  record={record}
                  kind={kind}
                  label={dotted(summaryOf(copy), copy.file?.name)}
                />
                {index > 0 && copy.id === record.id && !list.query.hasNextPage && (
                  <ActionButton look="quiet" action={() => moveUp(index)}>
                    {t('moveEarlier')}
                  </ActionButton>
                )}
              </li>
            );
          })}
        </ul>
      )}
    </PagedList>
  );
}

function Editions({ text, path, record }: TreeProps & { text: { id: string; label: string } }): ReactNode {
  const list = useApiList(EDITIONS, { id: text.id }, ({ expression }) => expression?.manifestations);
  return (
    <PagedList list={list} empty={null}>
      {(editions) => (
        <ul>
          {editions.map((edition) => (
            <li key={edition.id}>
              <NodeLink
                node={edition}
                record={record}
                kind={kinds.Manifestation}
                label={imprintOf(edition) || t('noImprint')}
                detail={edition.label !== text.label && edition.label}
              />
              {isOn(path, edition.id) && <Copies id={edition.id} record={record} />}
            </li>
          ))}
        </ul>
      )}
    </PagedList>
  );
}

async function moveEdition(id: string, fromId: string, toId: string): Promise<void> {
  await mutate(MOVE_EDITION, { id, expressionId: toId });
  notify(t('moved'), { undo: () => mutate(MOVE_EDITION, { id, expressionId: fromId }) });
}

/** With more texts than this, only the open one lists its editions. */
const MOST_UNFOLDED = 4;

export function WorkTree({ path, record }: TreeProps): ReactNode {
  const [work] = path as [Ancestor];
  const list = useApiList(TEXTS, { id: work.id }, (result) => result.work?.expressions);
  return (
    <nav className="panel work-tree" aria-label={t('tree')}>
      <NodeLink node={work} record={record} kind={kinds.Work} label={work.label} />
      <PagedList list={list} empty={null}>
        {(texts) => (
          <ul>
            {texts.map((text) => {
              const isUnfolded = isOn(path, text.id) || texts.length <= MOST_UNFOLDED;
              const count = text.manifestations.totalCount;
              return (
                <li key={text.id}>
                  <NodeLink
                    node={text}
                    record={record}
                    kind={kinds.Expression}
                    label={summaryOf(text) || t('noLanguage')}
                    detail={dotted(
                      text.label !== work.label && text.label,
                      !isUnfolded && t('editionCount', { count }),
                    )}
                  />
                  {record.__typename === 'Manifestation' && !isOn(path, text.id) && (
                    <ActionButton
                      look="quiet"
                      action={() => moveEdition(record.id, record.expression.id, text.id)}
                    >
                      {t('moveHere')}
                    </ActionButton>
                  )}
                  {isUnfolded && count > 0 && <Editions text={text} path={path} record={record} />}
                </li>
              );
            })}
          </ul>
        )}
      </PagedList>
    </nav>
  );
}
