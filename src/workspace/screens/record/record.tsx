import { type ReactNode, useEffect } from 'react';
import { recordPath, unitPath, useGoTo, usePathParameter } from '../../browser/navigation';
import { Loaded, Loading } from '../../components/loading';
import { NotForRole } from '../../frame/failure-pages';
import { CodeChangeDialog } from '../../records/code-changes';
import { useIsEditor, useSession } from '../../session/session';
import { isInArchive, type Overview, useOverview } from './overview';
import { Missing, RecordScreen } from './record-screen';

/** A unit opens beside the tree, unless it is also a copy of an edition. */
const opensBesideTree = (record: Overview): boolean =>
  isInArchive(record) && !record.deletedAt && !(record.__typename === 'Item' && record.manifestation);

export default function RecordRoute(): ReactNode {
  const [id, view, goTo] = [usePathParameter('id'), usePathParameter('view'), useGoTo()];
  const [{ user }, isEditor] = [useSession(), useIsEditor()];
  const { query, record } = useOverview(id);
  // The id of a merged record leads to the record that remains.
  const elsewhere =
    record &&
    (isEditor && opensBesideTree(record) ? unitPath(record.id) : record.id !== id && recordPath(record.id));
  useEffect(() => {
    if (elsewhere) goTo(elsewhere + (view && `/${view}`), { replace: true });
  }, [elsewhere]);
  if (elsewhere) return <Loading />;
  if (!record) return <Loaded query={query}>{Missing}</Loaded>;
  if (!isEditor && !(record.__typename === 'Item' && record.createdBy?.id === user.id)) return <NotForRole />;
  return (
    <>
      <RecordScreen record={record} />
      <CodeChangeDialog />
    </>
  );
}
