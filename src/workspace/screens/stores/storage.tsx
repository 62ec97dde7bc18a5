import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { Page, Section } from '../../components/page';
import { graphql } from '../../schema/graphql';
import { t } from './messages';
import { useApiQuery } from '../../api/queries';
import { Loaded } from '../../components/loading';
import { RecordLink } from '../../components/record-link';
import { storeTypes } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { useSession, hasRole } from '../../session/session';

const STORAGE = graphql(`
  query StoresAndDevices {
    defaultStore {
      id
    }
    stores(first: 1000) {
      nodes {
        id
        label
        path
        storeType
        files(first: 0) {
          totalCount
        }
      }
    }
    devices(first: 1000) {
      nodes {
        id
        label
        files(first: 0) {
          totalCount
        }
      }
    }
  }
`);

export default function Storage(): ReactNode {
  const { user, catalogue } = useSession();
  return (
    <Page title={t('title')}>
      <Loaded query={useApiQuery(STORAGE, {})}>
        {({ defaultStore, stores, devices }) => (
          <div className="halves">
            <Section title={t('stores')}>
              <p className="quiet">{t('storesHelp')}</p>
              <ul className="entries">
                {stores.nodes.map(({ files, path, storeType, ...store }) => (
                  <li key={store.id}>
                    <RecordLink record={store} />
                    {store.id === defaultStore.id && <span className="badge success">{t('isDefault')}</span>}
                    <p className="quiet">
                      {dotted(
                        path ?? t('builtIn'),
                        storeTypes[storeType],
                        t('fileCount', { count: files.totalCount }),
                      )}
                    </p>
                  </li>
                ))}
              </ul>
              {hasRole(user, 'ADMIN') && !catalogue.isDemo && (
                <Link className="button" href="/new/store">
                  {t('addStore')}
                </Link>
              )}
            </Section>
            <Section title={t('devices')}>
              <p className="quiet">{t('devicesHelp')}</p>
              <ul className="entries">
                {devices.nodes.map(({ files, ...device }) => (
                  <li key={device.id}>
                    <RecordLink record={device} />
                    <p className="quiet">{t('fileCount', { count: files.totalCount })}</p>
                  </li>
                ))}
              </ul>
              <Link className="button" href="/new/device">
                {t('addDevice')}
              </Link>
            </Section>
          </div>
        )}
      </Loaded>
    </Page>
  );
}
