import type { ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { recordPath } from '../../browser/navigation';
import { kinds } from '../../messages/enums';
import { dotted, languageName } from '../../messages/format';
import { t as records } from '../../records/messages';
import { t } from './messages';
import type { Edition } from './overview';

const namesOf = (credits: { agent: { label: string } }[]): string =>
  credits.map(({ agent }) => agent.label).join('; ');

/** What a cataloguer looks for on the form of an edition, but which is kept on its work or its text. */
export function FromAbove({ edition: { expression } }: { edition: Edition }): ReactNode {
  const { work, language, translators } = expression;
  return (
    <dl className="panel from-above">
      <dt className="eyebrow">{kinds.Work}</dt>
      <dd>
        <bdi>
          {dotted(namesOf(work.contributions) || t('noAuthor'), ...work.subjects.map(({ path }) => path))}
        </bdi>
        <Link href={recordPath(work.id)}>{t('editWork')}</Link>
      </dd>
      <dt className="eyebrow">{kinds.Expression}</dt>
      <dd>
        <bdi>
          {dotted(
            language ? languageName(language) : t('noLanguage'),
            translators.length > 0 && records('translatedBy', { names: namesOf(translators) }),
          )}
        </bdi>
        <Link href={recordPath(expression.id)}>{t('editText')}</Link>
      </dd>
    </dl>
  );
}
