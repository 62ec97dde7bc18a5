import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { recordPath } from '../browser/navigation';
import { t } from '../messages/common';

export const HiddenBadge = (): ReactNode => (
  <>
    {' '}
    <span className="badge warning">{t('hidden')}</span>
  </>
);

/** A link to the screen of a record, marked if the public cannot see the record. */
export function RecordLink({
  record,
}: {
  record: { id: string; label: string; isPublic?: boolean };
}): ReactNode {
  return (
    <>
      <Link href={recordPath(record.id)}>
        <bdi>{record.label}</bdi>
      </Link>
      {record.isPublic === false && <HiddenBadge />}
    </>
  );
}
