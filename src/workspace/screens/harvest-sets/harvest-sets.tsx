import type { ReactNode } from 'react';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { serverPath } from '../../browser/addresses';
import { ActionButton } from '../../components/button';
import { Entry } from '../../components/entry';
import { Loaded } from '../../components/loading';
import { notify } from '../../components/notifications';
import { Page } from '../../components/page';
import { t as common } from '../../messages/common';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { t } from './messages';
import { SAVE_SET } from './save-set';

const SETS = graphql(`
  query HarvestSets {
    harvestSets {
      id
      spec
      name
      search
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteHarvestSet($id: ID!) {
    harvestSetDelete(id: $id) {
      __typename
    }
  }
`);

type Search = Schema<'RecordSearchInput'>;

/** The words of a search, and then its conditions under their names in the API. */
function summaryOf({ query, code, filter, narrow }: Search): string {
  const conditions = Object.entries({ code, ...filter, ...narrow }).flatMap(([name, value]) =>
    value === null || value === undefined ? [] : `${name}: ${JSON.stringify(value).replace(/[[\]"]/g, '')}`,
  );
  return [query, ...conditions].filter(Boolean).join(' · ') || t('everything');
}

function SavedSet({ id, spec, name, ...saved }: ResultOf<typeof SETS>['harvestSets'][number]): ReactNode {
  const search = saved.search as Search;
  const address = new URL(
    serverPath(`/oai?verb=ListRecords&metadataPrefix=oai_dc&set=${spec}`),
    location.href,
  ).href;
  const remove = async (): Promise<void> => {
    await mutate(DELETE, { id });
    notify(t('removed', { name }), {
      undo: () => mutate(SAVE_SET, { input: { spec, name, search: { ...search, all: true } } }),
    });
  };
  return (
    <Entry
      actions={
        <ActionButton look="quiet" aria-label={t('removeSet', { name })} action={remove}>
          {common('remove')}
        </ActionButton>
      }
    >
      <bdi>{name}</bdi>
      <p className="quiet">
        <bdi>{summaryOf(search)}</bdi>
      </p>
      <p>
        <a href={address} target="_blank" rel="noreferrer">
          {address}
        </a>
      </p>
    </Entry>
  );
}

export default function HarvestSets(): ReactNode {
  return (
    <Page title={t('title')}>
      <p>{t('help')}</p>
      <Loaded query={useApiQuery(SETS, {})}>
        {({ harvestSets }) =>
          harvestSets.length === 0 ? (
            <p className="quiet">{t('none')}</p>
          ) : (
            <ul className="entries">
              {harvestSets.map((set) => (
                <li key={set.id}>
                  <SavedSet {...set} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Page>
  );
}
