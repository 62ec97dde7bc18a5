import './add-book.css';
import { type ReactNode, useState } from 'react';
import { mutate } from '../../api/client';
import { messageOf } from '../../api/failures';
import { graphql, type ResultOf } from '../../schema/graphql';
import { useApiQuery } from '../../api/queries';
import { upload } from '../../api/upload';
import { useKeptFiles } from '../../browser/kept-files';
import { recordPath, useGoTo, useSearchParameters } from '../../browser/navigation';
import { Button } from '../../components/button';
import { Loaded, Loading } from '../../components/loading';
import { Notice } from '../../components/notice';
import { notify } from '../../components/notifications';
import { Page } from '../../components/page';
import { notifyWarnings } from '../../components/warnings';
import { dropDraft, readDraft } from '../../forms/drafts';
import { initialValues, type Values, valuesOfInput, withChanges } from '../../forms/fields';
import { useFormState } from '../../forms/form-state';
import { LongForm } from '../../forms/long-form';
import { t as common } from '../../messages/common';
import { formatList } from '../../messages/format';
import { useSession } from '../../session/session';
import { bookFields, bookInputOf, COPY_NAMES, placeInForm } from './book-fields';
import { type BookDraft, Fill } from './fill';
import { LikelyMatches } from './likely-matches';
import { t } from './messages';

const STARTING_POINT = graphql(`
  query BookStartingPoint($work: ID!, $text: ID!, $host: ID!) {
    work(id: $work) {
      id
      label
    }
    text: expression(id: $text) {
      id
      label
    }
    host: manifestation(id: $host) {
      id
      label
      entryType
      date {
        text
      }
      expression {
        language
      }
    }
  }
`);

const CREATE = graphql(`
  mutation AddBook($input: BookCreateInput!) {
    bookCreate(input: $input) {
      manifestation {
        id
        label
        items(first: 1) {
          nodes {
            id
          }
        }
      }
    }
  }
`);

/** The values that "Save and add another" carries over, since the next book from the same box tends to share them. */
const CARRIED_OVER = ['entryType', 'language', 'location', 'holdingInstitution', 'visibility', 'quality'];

/** The files that a dropped e-book brings. They are sent once the book exists. */
interface Attachments {
  book?: File;
  cover?: File;
}

function startingValues({ work, text, host }: ResultOf<typeof STARTING_POINT>): Values {
  const part = host && {
    entryType: host.entryType === 'PERIODICAL' ? 'ARTICLE' : 'INCOLLECTION',
    date: host.date?.text,
    language: host.expression.language,
  };
  return {
    ...valuesOfInput(bookFields, { title: text?.label, ...part }),
    ...(work && { workId: work }),
    ...(text && { expressionId: text }),
    ...(host && { hostId: { id: host.id, label: host.label } }),
  };
}

const coverFile = ({ name, mediaType, base64 }: NonNullable<BookDraft['cover']>): File =>
  new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name, { type: mediaType });

async function storeFile(path: string, file: File | undefined): Promise<void> {
  if (!file) return;
  await upload(path, file).catch((error: unknown) =>
    notify(t('fileNotStored', { name: file.name, reason: messageOf(error) }), { tone: 'failure' }),
  );
}

async function addBook(values: Values, { book, cover }: Attachments): Promise<{ id: string; label: string }> {
  const { manifestation, warnings } = await mutate(CREATE, {
    input: bookInputOf(values, book !== undefined),
  });
  const { id = '', label = '', items } = manifestation ?? {};
  await storeFile(`/items/${items?.nodes[0]?.id ?? ''}/file`, book);
  await storeFile(`/records/${id}/cover`, cover);
  notifyWarnings(warnings);
  return { id, label };
}

interface BookFormProps {
  draftKey: string;
  base: Values;
  onAddAnother: (carried: Values) => void;
}

function BookForm({ draftKey, base, onAddAnother }: BookFormProps): ReactNode {
  const goTo = useGoTo();
  const [draft] = useState(() => readDraft(draftKey, base));
  const form = useFormState(bookFields, { initial: draft?.values ?? base, placeOf: placeInForm });
  const [attachments, setAttachments] = useKeptFiles<Attachments>(draftKey, draft !== null);
  const [remarks, setRemarks] = useState<string[]>([]);
  const [isSaved, setIsSaved] = useState(false);
  const blank = initialValues(bookFields);

  const take = ({ input, warnings, cover }: BookDraft, book?: File): void => {
    const typed = form.getValues();
    const kept = [...COPY_NAMES, 'workId', 'expressionId', 'hostId', 'visibility', 'quality', 'privateNote'];
    form.setValues({
      ...valuesOfInput(bookFields, input as object),
      ...Object.fromEntries(kept.map((name) => [name, typed[name]])),
    });
    form.clearErrors();
    setAttachments({ book, cover: cover ? coverFile(cover) : undefined });
    setRemarks(warnings);
    notify(t('filled'), {
      undo: () => {
        form.setValues(typed);
        setAttachments({});
        return Promise.resolve(setRemarks([]));
      },
    });
    form.element.current?.querySelector('input')?.focus();
  };
  const noteIsbn = (value: string): void => {
    const scanned = valuesOfInput(bookFields, { identifiers: [{ scheme: 'isbn', value }] });
    form.setValues(withChanges(scanned, blank, form.getValues()));
  };
  const forget = (): void => {
    dropDraft(draftKey);
    setAttachments({});
  };
  const save = async (values: Values): Promise<void> => {
    const { id, label } = await addBook(values, attachments);
    forget();
    setIsSaved(true);
    notify(t('added', { label }));
    goTo(recordPath(id));
  };
  const saveAndAdd = async (values: Values): Promise<void> => {
    const { id, label } = await addBook(values, attachments);
    forget();
    notify(t('added', { label }), { link: { href: recordPath(id), label: t('open') } });
    onAddAnother(Object.fromEntries(CARRIED_OVER.map((name) => [name, values[name]])));
  };

  // The record's screen may take a moment to load, and the book must not be saved again meanwhile.
  if (isSaved) return <Loading />;
  const fileNames = [attachments.book, attachments.cover].flatMap((file) => file?.name ?? []);
  return (
    <div className="with-aside add-book">
      <aside className="stack">
        <Fill onTake={take} onIsbn={noteIsbn} />
        <LikelyMatches form={form} onAbandon={() => dropDraft(draftKey)} />
      </aside>
      <div className="stack">
        {remarks.length > 0 && <Notice tone="warning">{remarks.join(' ')}</Notice>}
        {fileNames.length > 0 && (
          <Notice action={<Button onPress={() => setAttachments({})}>{t('dontStore')}</Button>}>
            {t('willStore', { names: formatList(fileNames) })}
          </Notice>
        )}
        <LongForm
          form={form}
          draftKey={draftKey}
          isRestored={draft !== null}
          base={base}
          version={null}
          focused="title"
          buttons={[
            { label: common('save'), save },
            { label: t('saveAndAdd'), save: saveAndAdd },
          ]}
        />
      </div>
    </div>
  );
}

function BookForms({ draftKey, start }: { draftKey: string; start: Values }): ReactNode {
  const [{ count, base }, setNext] = useState({ count: 0, base: start });
  const addAnother = (carried: Values): void => {
    setNext({ count: count + 1, base: { ...start, ...carried } });
    window.scrollTo(0, 0);
  };
  return <BookForm key={count} draftKey={draftKey} base={base} onAddAnother={addAnother} />;
}

export default function AddBook(): ReactNode {
  const parameters = useSearchParameters();
  const [work = '', text = '', host = ''] = ['work', 'text', 'host'].map(
    (name) => parameters.get(name) ?? '',
  );
  const draftKey = `${useSession().user.id}/book/${work}${text}${host}`;
  return (
    <Page title={t('title')}>
      <Loaded query={useApiQuery(STARTING_POINT, { work, text, host })}>
        {(found) => <BookForms key={draftKey} draftKey={draftKey} start={startingValues(found)} />}
      </Loaded>
    </Page>
  );
}
