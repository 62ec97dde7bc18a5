import type { ReactNode } from 'react';
import { Page } from '../../components/page';
import { ItemTable } from './item-table';
import { t } from './messages';
import { ItemFilters } from './item-filters';

export default function Items(): ReactNode {
  return (
    <Page title={t('title')} below={t('help')}>
      <ItemFilters>{(filter) => <ItemTable filter={filter} empty={t('none')} />}</ItemFilters>
    </Page>
  );
}
