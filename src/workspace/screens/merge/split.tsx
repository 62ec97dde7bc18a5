import './merge.css';
import { type ReactNode, useState } from 'react';
import { mutate } from '../../api/client';
import { recordPath, useGoTo, usePathParameter } from '../../browser/navigation';
import { undoChangeset } from '../../job/undoing';
import { PagedList } from '../../components/loading';
import { notify } from '../../components/notifications';
import { Page } from '../../components/page';
import { notifyWarnings } from '../../components/warnings';
import { Checkbox } from '../../forms/controls/choices';
import { line } from '../../forms/controls/text';
import { ShortForm } from '../../forms/short-form';
import { kinds } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { type Summary, summaryOf } from '../../records/summaries';
import { graphql } from '../../schema/graphql';
import { Mergeable } from './mergeable';
import { t } from './messages';
import { useMovableRecords } from './movable-records';

const SPLIT = graphql(`
  mutation SplitRecord($id: ID!, $recordIds: [ID!]!, $label: String) {
    recordSplit(id: $id, recordIds: $recordIds, label: $label) {
      record {
        id
        history(first: 1) {
          nodes {
            changeset {
              id
            }
          }
        }
      }
    }
  }
`);

/** A record is listed once for each of its links, as when it credits an agent in two roles. */
const distinct = (records: Summary[]): Summary[] => [
  ...new Map(records.map((one) => [one.id, one])).values(),
];

function SplitForm({ record }: { record: Summary }): ReactNode {
  const { id, __typename: kind } = record;
  const goTo = useGoTo();
  const lists = useMovableRecords(id);
  const [recordIds, setRecordIds] = useState<string[]>([]);
  const split = async ({ label }: { label?: string }): Promise<void> => {
    if (recordIds.length === 0) throw new Error(t('tickSome'));
    const { record: made, warnings } = await mutate(SPLIT, { id, recordIds, label });
    notify(t('wasSplit', { label: record.label }), {
      undo: async () => {
        await undoChangeset(made?.history.nodes[0]?.changeset.id ?? '');
        goTo(recordPath(id));
      },
    });
    notifyWarnings(warnings);
    goTo(recordPath(made?.id ?? id));
  };
  if (lists.every(({ query, nodes }) => query.isSuccess && nodes.length === 0))
    return <p className="empty">{t('nothingToMove')}</p>;
  return (
    <div className="with-aside">
      <fieldset className="split-choices">
        <legend>{t('whatMoves')}</legend>
        {lists.map((list, index) => (
          <PagedList key={index} list={list} empty={null}>
            {(records) => (
              <ul className="entries">
                {distinct(records).map((one) => (
                  <li key={one.id}>
                    <Checkbox
                      label={
                        <>
                          <bdi>{one.label}</bdi>{' '}
                          <span className="quiet">{dotted(kinds[one.__typename], summaryOf(one))}</span>
                        </>
                      }
                      isChecked={recordIds.includes(one.id)}
                      onChange={(isChecked) =>
                        setRecordIds(
                          isChecked ? [...recordIds, one.id] : recordIds.filter((other) => other !== one.id),
                        )
                      }
                    />
                  </li>
                ))}
              </ul>
            )}
          </PagedList>
        ))}
      </fieldset>
      <aside className="panel">
        <ShortForm
          fields={{
            label: {
              control: line,
              label: t(kind === 'Agent' || kind === 'Series' ? 'newName' : 'newTitle'),
              hint: kind === 'Series' ? undefined : t('sameIfBlank'),
            },
          }}
          focused={null}
          submitLabel={t('split')}
          onSubmit={split}
          onCancel={() => goTo(recordPath(id))}
        >
          <p className="quiet">
            {t('splitHelp')} {kind === 'Expression' && t('splitTextHelp')}
          </p>
        </ShortForm>
      </aside>
    </div>
  );
}

export default function Split(): ReactNode {
  return (
    <Mergeable id={usePathParameter('id')}>
      {(record) => (
        <Page
          title={t('splitTitle', { label: record.label })}
          above={kinds[record.__typename]}
          below={summaryOf(record)}
        >
          <SplitForm key={record.id} record={record} />
        </Page>
      )}
    </Mergeable>
  );
}
