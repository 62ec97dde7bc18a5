// Codes are cited and written on boxes, so an edit that changes some shows them first.
import { type ReactNode, useSyncExternalStore } from 'react';
import { request } from '../api/client';
import { Observable } from '../browser/observable';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import type { Values } from '../forms/fields';
import { t as common } from '../messages/common';
import { graphql, type ResultOf, type Schema } from '../schema/graphql';
import { t } from './messages';
import { fieldLabel } from '../messages/fields';

const PREVIEW = graphql(`
  query PreviewCodeChanges($ids: [ID!]!, $input: CodeChangeInput!) {
    preview: codeChangePreview(ids: $ids, input: $input) {
      totalCount
      changes {
        newCode
        unit {
          id
          code
          title
        }
      }
    }
  }
`);

type Preview = ResultOf<typeof PREVIEW>['preview'];

const question = new Observable<(Preview & { answer: (isAccepted: boolean) => void }) | null>(null);

/** Resolves to whether the edit is to be made. One that would be refused changes no code, and gives its own error. */
export async function confirmCodeChanges(ids: string[], input: Schema<'CodeChangeInput'>): Promise<boolean> {
  const { preview } = await request(PREVIEW, { ids, input });
  if (preview.totalCount === 0) return true;
  return new Promise<boolean>((answer) => question.set({ ...preview, answer })).finally(() =>
    question.set(null),
  );
}

/** For the form of a unit. It throws if the user keeps the codes, so that the form says that nothing was saved. */
export async function requireCodesConfirmed(
  id: string,
  { parentId, code, extension, typeId, language }: Values,
): Promise<void> {
  const edit = { parentId, code, extension, typeId, language } as Schema<'CodeChangeInput'>;
  if (Object.values<unknown>(edit).every((value) => value === undefined)) return;
  if (!(await confirmCodeChanges([id], edit))) throw new Error(t('codesKept'));
}

/** Each screen that calls `confirmCodeChanges` renders this once. */
export function CodeChangeDialog(): ReactNode {
  const asked = useSyncExternalStore(question.subscribe, question.get);
  if (!asked) return null;
  const { totalCount, changes, answer } = asked;
  return (
    <Dialog title={t('codesTitle', { count: totalCount })} isWide onClose={() => answer(false)}>
      <p>{t('codesHelp')}</p>
      <div className="table-frame short" tabIndex={0} role="group" aria-label={fieldLabel('code')}>
        <table>
          <thead>
            <tr>
              <th scope="col">{t('presentCode')}</th>
              <th scope="col">{t('newCode')}</th>
              <th scope="col">{fieldLabel('title')}</th>
            </tr>
          </thead>
          <tbody>
            {changes.map(({ unit, newCode }) => (
              <tr key={unit.id}>
                <td>
                  <code>{unit.code ?? t('noCode')}</code>
                </td>
                <td>
                  <code>{newCode ?? t('noCode')}</code>
                </td>
                <td dir="auto">{unit.title}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {totalCount > changes.length && <p>{t('moreCodes', { count: totalCount - changes.length })}</p>}
      <div className="actions">
        <Button look="primary" autoFocus onPress={() => answer(true)}>
          {t('changeCodes')}
        </Button>
        <Button onPress={() => answer(false)}>{common('cancel')}</Button>
      </div>
    </Dialog>
  );
}
