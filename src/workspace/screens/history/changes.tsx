import type { ReactNode } from 'react';
import { useApiList } from '../../api/queries';
import { CHANGESETS, ChangesetList } from '../../changes/changeset-list';
import { origins } from '../../changes/messages';
import { ChoiceFilter, useChosen } from '../../components/address-filters';
import { PagedList } from '../../components/loading';
import { Page } from '../../components/page';
import { useSession } from '../../session/session';
import { t } from './messages';

const AUTHORS = { me: t('mine') };

export default function Changes(): ReactNode {
  const { user } = useSession();
  const filter = { userId: useChosen('by', AUTHORS) && user.id, origin: useChosen('origin', origins) };
  const list = useApiList(CHANGESETS, { filter, first: 30 }, ({ changesets }) => changesets, {
    keepPrevious: true,
  });
  return (
    <Page title={t('changes')}>
      <div className="actions">
        <ChoiceFilter name="by" label={t('who')} all={t('everyone')} options={AUTHORS} />
        <ChoiceFilter name="origin" label={t('origin')} all={t('anyOrigin')} options={origins} />
      </div>
      <div className="form-column">
        <PagedList list={list} empty={t('noChanges')}>
          {(changesets) => <ChangesetList changesets={changesets} />}
        </PagedList>
      </div>
    </Page>
  );
}
