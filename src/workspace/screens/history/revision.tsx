import './history.css';
import type { ReactNode } from 'react';
import { ChangeTable, FIELD_CHANGE, type FieldChange } from '../../changes/change-table';
import { describeValue } from '../../changes/describe-value';
import { actions } from '../../changes/messages';
import { graphql, type ResultOf } from '../../schema/graphql';
import { t } from './messages';

export const REVISION = graphql(
  `
    fragment RevisionFields on Revision {
      version
      action
      changes {
        ...Change
      }
    }
  `,
  [FIELD_CHANGE],
);

type Revision = ResultOf<typeof REVISION>;

/** The action says the first, and the second is the importer's own note. */
const UNSHOWN_FIELDS = ['deleted', 'matchScope'];

const isShown = ({ field, before, after, names }: FieldChange): boolean =>
  !UNSHOWN_FIELDS.includes(field) &&
  [before, after].some((value) => describeValue(field, value, names).length > 0);

export const isMerge = ({ action, changes }: Revision): boolean =>
  action === 'DELETED' && changes.some(({ field }) => field === 'mergedIntoId');

export function actionOf(revision: Revision): string {
  if (isMerge(revision)) return t('merged');
  const isUnmerge =
    revision.action === 'RESTORED' && revision.changes.some(({ field }) => field === 'mergedIntoId');
  return isUnmerge ? t('unmerged') : actions[revision.action];
}

/** The differences that a revision made. Those of a new record are all its fields, so they start folded. */
export function Differences({ revision }: { revision: Revision }): ReactNode {
  const changes = revision.changes.filter(isShown);
  if (revision.action !== 'CREATED' || changes.length === 0) return <ChangeTable changes={changes} />;
  return (
    <details className="folded">
      <summary>{t('firstValues')}</summary>
      <ChangeTable changes={changes} isNew />
    </details>
  );
}
