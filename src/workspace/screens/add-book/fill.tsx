// Fills the form from elsewhere: another catalogue's record for an ISBN, a pasted reference, or an e-book.
import { type ReactNode, useState } from 'react';
import { Link } from 'react-aria-components';
import { request } from '../../api/client';
import { graphql, type ResultOf } from '../../schema/graphql';
import { useApiQuery } from '../../api/queries';
import { upload } from '../../api/upload';
import { useAction } from '../../components/action';
import { Button } from '../../components/button';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { UploadDrop } from '../../components/upload-drop';
import { prose } from '../../forms/controls/text';
import { hasRole, useSession } from '../../session/session';
import { t } from './messages';

const DRAFTS = graphql(`
  fragment Drafts on BookDrafts {
    drafts {
      label
      summary
      input
      warnings
      cover {
        name
        mediaType
        base64
      }
    }
    problems
  }
`);

const READ_DRAFTS = graphql(
  `
    query BookDrafts($text: String, $uploadId: ID) {
      bookDrafts(text: $text, uploadId: $uploadId) {
        ...Drafts
      }
    }
  `,
  [DRAFTS],
);

const SOURCES = graphql(`
  query EnabledLookupSources {
    lookupSources {
      id
      name
      isEnabled
    }
  }
`);

const LOOK_UP = graphql(
  `
    query IsbnLookup($isbn: String!, $sourceId: ID!) {
      isbnLookup(isbn: $isbn, sourceId: $sourceId) {
        ...Drafts
      }
    }
  `,
  [DRAFTS],
);

type Drafts = ResultOf<typeof DRAFTS>;
export type BookDraft = Drafts['drafts'][number];

interface FillProps {
  /** `file` is the e-book that the draft was read from. */
  onTake: (draft: BookDraft, file?: File) => void;
  onIsbn: (isbn: string) => void;
}

const looksLikeIsbn = (text: string): boolean => /^(ISBN[-\d]*:?)?[\s\d\p{Pd}]{9,24}[\dX]$/iu.test(text);

function DraftList({
  found,
  onTake,
}: {
  found: Drafts | null;
  onTake: (draft: BookDraft) => void;
}): ReactNode {
  const { drafts = [], problems = [] } = found ?? {};
  return (
    <>
      {problems.length > 0 && <Notice tone="warning">{problems.join(' ')}</Notice>}
      {drafts.length + problems.length === 0 && <p className="quiet">{t('noRecord')}</p>}
      <ul className="entries">
        {drafts.map((draft, index) => (
          <li key={index}>
            <bdi className="serif">{draft.label}</bdi>
            <p className="quiet">{draft.summary}</p>
            <Button onPress={() => onTake(draft)}>{t('take')}</Button>
          </li>
        ))}
      </ul>
    </>
  );
}

interface SourceProps {
  source: { id: string; name: string };
  isbn: string;
  onTake: (draft: BookDraft) => void;
}

function SourceAnswer({ source, isbn, onTake }: SourceProps): ReactNode {
  const query = useApiQuery(LOOK_UP, { isbn, sourceId: source.id }, { isAskedOnce: true });
  return (
    <section aria-label={source.name}>
      <h3>{source.name}</h3>
      <Loaded query={query}>{({ isbnLookup }) => <DraftList found={isbnLookup} onTake={onTake} />}</Loaded>
    </section>
  );
}

/** Each source is asked by a request of its own, so that a slow one holds up no other. */
function Lookup({ isbn, onTake }: Omit<SourceProps, 'source'>): ReactNode {
  const { user } = useSession();
  return (
    <Loaded query={useApiQuery(SOURCES, {})}>
      {({ lookupSources }) => {
        const enabled = lookupSources.filter(({ isEnabled }) => isEnabled);
        if (enabled.length > 0)
          return enabled.map((source) => (
            <SourceAnswer key={source.id} source={source} isbn={isbn} onTake={onTake} />
          ));
        return (
          <Notice>
            {t('noSources')} {hasRole(user, 'ADMIN') && <Link href="/settings">{t('chooseSources')}</Link>}
          </Notice>
        );
      }}
    </Loaded>
  );
}

export function Fill({ onTake, onIsbn }: FillProps): ReactNode {
  const [text, setText] = useState('');
  const [offer, setOffer] = useState<{ isbn: string } | { found: Drafts | null } | null>(null);
  const take = (draft: BookDraft, file?: File): void => {
    setText('');
    setOffer(null);
    onTake(draft, file);
  };
  const offerDrafts = (found: Drafts | null, file?: File): void => {
    const [only, ...others] = found?.drafts ?? [];
    if (only && others.length === 0)
      take({ ...only, warnings: [...only.warnings, ...(found?.problems ?? [])] }, file);
    else setOffer({ found });
  };
  const lookUp = useAction(async (typed: string) => {
    if (!looksLikeIsbn(typed)) return offerDrafts((await request(READ_DRAFTS, { text: typed })).bookDrafts);
    setOffer({ isbn: typed });
    onIsbn(typed);
  });
  const readFile = async (file: File, onProgress: (sentBytes: number) => void): Promise<void> => {
    const uploadId = await upload('/uploads', file, { onProgress });
    offerDrafts(
      (await request(READ_DRAFTS, { uploadId })).bookDrafts,
      /\.(epub|cbz)$/i.test(file.name) ? file : undefined,
    );
  };
  return (
    <section className="panel stack fill" aria-label={t('fill')}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (text.trim()) lookUp.run(text.trim());
        }}
        onKeyDown={(event) => {
          // A scanner ends the ISBN with Enter.
          if (event.key !== 'Enter' || event.shiftKey || !(event.target instanceof HTMLTextAreaElement))
            return;
          event.preventDefault();
          event.currentTarget.requestSubmit();
        }}
      >
        <prose.View
          label={t('isbnOrText')}
          hint={t('isbnOrTextHint')}
          value={text}
          errors={[]}
          onChange={setText}
        />
        <Button type="submit" isPending={lookUp.isPending}>
          {t('lookUp')}
        </Button>
      </form>
      {offer &&
        ('isbn' in offer ? (
          <Lookup isbn={offer.isbn} onTake={take} />
        ) : (
          <DraftList found={offer.found} onTake={take} />
        ))}
      <UploadDrop label={t('dropBook')} send={readFile} />
    </section>
  );
}
