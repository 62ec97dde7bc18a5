// Codes are cited and written on boxes, so an edit that changes some shows them first. So does a move that would publish a unit.
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { request } from '../api/client';
import { Observable } from '../browser/observable';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import type { Values } from '../forms/fields';
import { t as common } from '../messages/common';
import { graphql, type ResultOf, type Schema } from '../schema/graphql';
import { t } from './messages';
import { fieldLabel } from '../messages/fields';
import { Checkbox } from '../forms/controls/choices';
import { Notice } from '../components/notice';

const PREVIEW = graphql(`
  query PreviewCodeChanges($ids: [ID!]!, $input: CodeChangeInput!) {
    preview: codeChangePreview(ids: $ids, input: $input) {
      totalCount
      publishedCount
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

/** Null stands for leaving things as they are. */
type Answer = { keepHidden: boolean } | null;
type Question = Preview & { isMove: boolean; answer: (answer: Answer) => void };

const question = new Observable<Question | null>(null);

/** An edit that would be refused changes no code, and gives its own error. */
export async function confirmCodeChanges(ids: string[], input: Schema<'CodeChangeInput'>): Promise<Answer> {
  const { preview } = await request(PREVIEW, { ids, input });
  if (preview.totalCount + preview.publishedCount === 0) return { keepHidden: false };
  const isMove = input.parentId !== undefined;
  return new Promise<Answer>((answer) => question.set({ ...preview, isMove, answer })).finally(() =>
    question.set(null),
  );
}

/** The input of a unit's form, once the user has accepted it. Otherwise it throws, so that the form says that nothing was saved. */
export async function confirmedInput(id: string, input: Values): Promise<Values> {
  const { parentId, code, extension, typeId, language } = input as Schema<'CodeChangeInput'>;
  const edit = { parentId, code, extension, typeId, language };
  if (Object.values(edit).every((value) => value === undefined)) return input;
  const answer = await confirmCodeChanges([id], edit);
  if (!answer) throw new Error(t('codesKept'));
  return answer.keepHidden ? { ...input, visibility: 'HIDDEN' } : input;
}

const Codes = ({ totalCount, changes }: Preview): ReactNode => (
  <>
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
  </>
);

function Confirmation({ isMove, answer, ...preview }: Question): ReactNode {
  const { totalCount, publishedCount } = preview;
  const [keepHidden, setKeepHidden] = useState(publishedCount > 0);
  return (
    <Dialog
      title={totalCount > 0 ? t('codesTitle', { count: totalCount }) : t('leavesHidden')}
      isWide
      onClose={() => answer(null)}
    >
      {publishedCount > 0 && (
        <Notice tone="warning">
          <p>{t('wouldPublish', { count: publishedCount })}</p>
          <Checkbox
            label={t('keepHidden', { count: publishedCount })}
            isChecked={keepHidden}
            onChange={setKeepHidden}
          />
        </Notice>
      )}
      {totalCount > 0 && <Codes {...preview} />}
      <div className="actions">
        <Button look="primary" autoFocus onPress={() => answer({ keepHidden })}>
          {t(isMove ? 'move' : 'changeCodes')}
        </Button>
        <Button onPress={() => answer(null)}>{common('cancel')}</Button>
      </div>
    </Dialog>
  );
}

/** Each screen that calls `confirmCodeChanges` renders this once. */
export function CodeChangeDialog(): ReactNode {
  const asked = useSyncExternalStore(question.subscribe, question.get);
  return asked && <Confirmation {...asked} />;
}
