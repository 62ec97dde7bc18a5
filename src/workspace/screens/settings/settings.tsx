import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { mutate } from '../../api/client';
import { notify } from '../../components/notifications';
import { Page, Section } from '../../components/page';
import { line, prose, required } from '../../forms/controls/text';
import { ShortForm } from '../../forms/short-form';
import { t as common } from '../../messages/common';
import { graphql } from '../../schema/graphql';
import { useSession } from '../../session/session';
import { LookupSources } from './lookup-sources';
import { t } from './messages';
import { useApiQuery } from '../../api/queries';
import { onThisHost } from '../../browser/addresses';
import { useAction } from '../../components/action';
import { FileDrop } from '../../components/file-drop';
import { Loaded } from '../../components/loading';
import { notifyWarnings } from '../../components/warnings';
import { type Values, inputOf, valuesOfRecord } from '../../forms/fields';

const UPDATE = graphql(`
  mutation UpdateCatalogue($input: CatalogueUpdateInput!) {
    catalogueUpdate(input: $input) {
      __typename
    }
  }
`);

const PROFILE = graphql(`
  query CatalogueProfile {
    catalogue {
      name
      introduction
      contact
    }
  }
`);

const FIELDS = {
  name: { control: required(line), label: t('catalogueName'), hint: t('catalogueNameHint') },
  introduction: { control: prose, label: t('introduction'), hint: t('introductionHint') },
  contact: { control: prose, label: t('contact'), hint: t('contactHint') },
};

const LARGEST_SENT = 2 ** 21;

async function base64Of(picture: Blob): Promise<string> {
  // A larger one is refused in any case, and would otherwise exceed the limit on requests.
  const bytes = new Uint8Array(await picture.slice(0, LARGEST_SENT).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function Logo(): ReactNode {
  const { logoUrl } = useSession().catalogue;
  const { run: setLogo } = useAction(async (picture: Blob | null) => {
    const earlier = logoUrl ? await (await fetch(onThisHost(logoUrl))).blob() : null;
    const save = async (logo: Blob | null): Promise<unknown> =>
      mutate(UPDATE, { input: { logo: logo && (await base64Of(logo)) } });
    await save(picture);
    notify(t('saved'), { undo: () => save(earlier) });
  });
  return (
    <FileDrop label={t('dropLogo')} accept={['image/*']} onFiles={([first]) => first && setLogo(first.file)}>
      {logoUrl && <Button onPress={() => setLogo(null)}>{t('removeLogo')}</Button>}
    </FileDrop>
  );
}

export default function Settings(): ReactNode {
  const save = async (_: unknown, values: Values): Promise<void> => {
    const { warnings } = await mutate(UPDATE, { input: inputOf(FIELDS, values, {}) });
    notify(t('saved'));
    notifyWarnings(warnings);
  };
  return (
    <Page title={t('title')}>
      <div className="halves">
        <Section title={t('catalogue')}>
          <Loaded query={useApiQuery(PROFILE, {}, { isAskedOnce: true })}>
            {({ catalogue }) => (
              <ShortForm
                fields={FIELDS}
                initial={valuesOfRecord(FIELDS, catalogue)}
                focused={null}
                submitLabel={common('save')}
                onSubmit={save}
              />
            )}
          </Loaded>
          <Logo />
        </Section>
        <Section title={t('sources')}>
          <LookupSources />
        </Section>
      </div>
    </Page>
  );
}
