import type { ReactNode } from 'react';
import { Page } from '../../components/page';
import { ItemTable } from './item-table';
import { t } from './messages';
import { ItemFilters } from './item-filters';

export default function Contributions(): ReactNode {
  return (
    <Page title={t('contributions')} below={t('contributionsHelp')}>
      <ItemFilters>
        {(filter) => (
          <ItemTable filter={{ ...filter, addedByRole: 'CONTRIBUTOR' }} empty={t('noContributions')} />
        )}
      </ItemFilters>
    </Page>
  );
}
