import { Link } from 'react-aria-components';
import type { ReactNode } from 'react';
import { Page } from '../../components/page';
import { ItemTable } from './item-table';
import { t } from './messages';
import { useSession } from '../../session/session';

export default function OwnDeposits(): ReactNode {
  const deposit = (
    <Link className="button primary" href="/deposit">
      {t('deposit')}
    </Link>
  );
  return (
    <Page title={t('ownDeposits')} below={t('ownHelp')} actions={deposit}>
      <ItemTable filter={{ addedById: useSession().user.id }} empty={t('noDeposits')} />
    </Page>
  );
}
