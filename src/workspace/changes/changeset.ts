import { formatList } from '../messages/format';
import { graphql, type ResultOf } from '../schema/graphql';
import { origins, t } from './messages';

export const CHANGESET = graphql(`
  fragment ChangesetFields on Changeset {
    id
    origin
    madeAt
    undoneAt
    user {
      name
    }
    importRun {
      paths
    }
  }
`);

export type Changeset = ResultOf<typeof CHANGESET>;

export const changesetPath = (id: string): string => `/changes/${id}`;

const MOST_FILES = 2;

/** What made the changes: an edit, an undoing, or the import of certain files. */
export function causeOf({ origin, importRun }: Changeset): string {
  const names = (importRun?.paths ?? []).map((path) => path.split(/[/\\]/).findLast(Boolean) ?? path);
  if (names.length === 0) return origins[origin];
  const others = names.length > MOST_FILES ? [t('others', { count: names.length - MOST_FILES })] : [];
  return t('importOf', { files: formatList([...names.slice(0, MOST_FILES), ...others]) });
}
