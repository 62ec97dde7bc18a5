import { type ReactNode, useState } from 'react';
import { Button } from '../../components/button';
import { mutate } from '../../api/client';
import { notify } from '../../components/notifications';
import { Page, Section } from '../../components/page';
import { line, prose, required } from '../../forms/controls/text';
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
import { useFormState } from '../../forms/form-state';
import { readDraft } from '../../forms/drafts';
import { LongForm } from '../../forms/long-form';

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

function ProfileForm({ profile }: { profile: object }): ReactNode {
  const draftKey = `${useSession().user.id}/profile`;
  const [base, setBase] = useState(() => valuesOfRecord(FIELDS, profile));
  const [draft] = useState(() => readDraft(draftKey, base));
  const form = useFormState(FIELDS, { initial: draft?.values ?? base });
  const save = async (values: Values): Promise<void> => {
    const { warnings } = await mutate(UPDATE, { input: inputOf(FIELDS, values, base) });
    setBase(values);
    notify(t('saved'));
    notifyWarnings(warnings);
  };
  return (
    <LongForm
      form={form}
      draftKey={draftKey}
      isRestored={draft !== null}
      base={base}
      version={null}
      buttons={[{ label: common('save'), save }]}
    />
  );
}

export default function Settings(): ReactNode {
  return (
    <Page title={t('title')}>
      <div className="halves">
        <Section title={t('catalogue')}>
          <Logo />
          <Loaded query={useApiQuery(PROFILE, {}, { isAskedOnce: true })}>
            {({ catalogue }) => <ProfileForm profile={catalogue} />}
          </Loaded>
        </Section>
        <Section title={t('sources')}>
          <LookupSources />
        </Section>
      </div>
    </Page>
  );
}
