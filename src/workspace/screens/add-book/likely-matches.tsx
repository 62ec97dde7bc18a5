import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { useWatch } from 'react-hook-form';
import { graphql, type Schema } from '../../schema/graphql';
import { useApiQuery } from '../../api/queries';
import { useDebounced } from '../../browser/debounce';
import { Button } from '../../components/button';
import { RecordLink } from '../../components/record-link';
import type { Picked } from '../../forms/controls/pickers';
import { startDraft } from '../../forms/drafts';
import { tidied, type Values, valuesOfInput } from '../../forms/fields';
import type { FormState } from '../../forms/form-state';
import { item } from '../../records/item';
import { useSession } from '../../session/session';
import { SUMMARY, summaryOf } from '../../records/summaries';
import { bookInputOf } from './book-fields';
import { t } from './messages';

const LIKELY_MATCHES = graphql(
  `
    query LikelyMatches($input: LikelyMatchesInput!) {
      likelyMatches(input: $input) {
        manifestations {
          manifestation {
            ...Summary
          }
        }
        works {
          work {
            ...Summary
            expressions(first: 5) {
              nodes {
                ...Summary
              }
            }
          }
        }
      }
    }
  `,
  [SUMMARY],
);

const MOST_SHOWN = 3;

function matchInputOf(form: FormState, values: Values): Schema<'LikelyMatchesInput'> {
  const book = bookInputOf(tidied(form.fields, values), false);
  const identifier = (scheme: string): string | undefined =>
    book.identifiers?.find((row) => row.scheme === scheme)?.value;
  const { title, subtitle, originalTitle, entryType, date, edition, volume, number, part, hostTitle } = book;
  return {
    ...{ title, subtitle, originalTitle, entryType, date, edition, volume, number, part, hostTitle },
    authors: book.authors
      ?.filter(({ agentId, name }) => agentId ?? name)
      .map(({ agentId, name }) => ({ agentId, name })),
    isbn: identifier('isbn'),
    doi: identifier('doi'),
  };
}

/** Warns, while the user types, of a book or a work that the catalogue has. */
export function LikelyMatches({ form, onAbandon }: { form: FormState; onAbandon: () => void }): ReactNode {
  const { user } = useSession();
  const values = useWatch({ control: form.control });
  const input = useDebounced(matchInputOf(form, values), 300);
  const enabled = Boolean(input.title ?? input.isbn ?? input.doi);
  const { data } = useApiQuery(LIKELY_MATCHES, { input }, { enabled, keepPrevious: true });
  const { manifestations = [], works = [] } = (enabled && data?.likelyMatches) || {};
  const isJoined = Boolean((values.workId as Picked).id ?? (values.expressionId as Picked).id);
  const join = (name: string, { id, label }: Picked): void => form.setValues({ [name]: { id, label } });
  const moveCopyTo = (id: string): void => {
    const { barcode: value, ...copy } = bookInputOf(tidied(form.fields, values), false).copy ?? {};
    const { manifestationId, ...typed } = valuesOfInput(item.fields, {
      ...copy,
      identifiers: value ? [{ scheme: 'barcode', value }] : [],
    });
    startDraft(`${user.id}/new/copy${id}`, typed);
    onAbandon();
  };
  return (
    <div className="stack likely-matches" aria-live="polite">
      {manifestations.length > 0 && (
        <section className="panel warning">
          <h2>{t('alreadyThere')}</h2>
          <ul className="entries">
            {manifestations.slice(0, MOST_SHOWN).map(({ manifestation }) => (
              <li key={manifestation.id}>
                <RecordLink record={manifestation} />
                <p className="quiet">{summaryOf(manifestation)}</p>
                <Link
                  href={`/new/copy?parent=${manifestation.id}`}
                  onPress={() => moveCopyTo(manifestation.id)}
                >
                  {t('addCopyInstead')}
                </Link>
              </li>
            ))}
          </ul>
        </section>
      )}
      {works.length > 0 && !isJoined && (
        <section className="panel">
          <h2>{t('sameWork')}</h2>
          <ul className="entries">
            {works.slice(0, MOST_SHOWN).map(({ work }) => (
              <li key={work.id} className="stack">
                <div>
                  <RecordLink record={work} />
                  <p className="quiet">{summaryOf(work)}</p>
                </div>
                {work.expressions.nodes.map((text) => (
                  <Button key={text.id} onPress={() => join('expressionId', text)}>
                    {t('useText', { text: summaryOf(text) || text.label })}
                  </Button>
                ))}
                <Button onPress={() => join('workId', work)}>{t('useWork')}</Button>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
