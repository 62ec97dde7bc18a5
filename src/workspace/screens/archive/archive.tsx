import './archive.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link } from 'react-aria-components';
import { useGoTo, usePathParameter, unitPath } from '../../browser/navigation';
import type { ChosenFile } from '../../components/file-drop';
import { Page, Section } from '../../components/page';
import { droppedFiles } from '../deposit/dropped-files';
import { isInArchive, useOverview } from '../record/overview';
import { Missing, RecordScreen } from '../record/record-screen';
import { t } from './messages';
import type { TreeUnit } from './outline';
import { useTree } from './tree-state';
import { Jump, TreeButtons } from './tree-tools';
import { TreeView } from './tree-view';
import { queryString } from '../../browser/addresses';
import { Loaded } from '../../components/loading';
import { CodeChangeDialog } from '../../records/code-changes';

const KEYS = [
  [t('arrowKeys'), t('walk')],
  [t('enterKey'), t('open')],
  [`${t('shiftKey')}+↑ ↓`, t('select')],
  ['Ctrl+X', t('cut')],
  ['Ctrl+V', t('paste')],
  [`Alt+${t('shiftKey')}+↑`, t('up')],
  [`Alt+${t('shiftKey')}+↓`, t('down')],
];

function Welcome({ isEmpty }: { isEmpty: boolean }): ReactNode {
  const actions = (
    <>
      <Link className="button primary" href="/new/fonds">
        {t('addFonds')}
      </Link>
      <Link className="button" href="/import">
        {t('import')}
      </Link>
    </>
  );
  return (
    <Page title={t('title')} actions={actions}>
      <p>{t(isEmpty ? 'isEmpty' : 'help')}</p>
      {!isEmpty && (
        <Section title={t('inTree')}>
          <p>{t('dragHelp')}</p>
          <dl className="keys">
            {KEYS.map(([keys, meaning]) => (
              <div key={keys}>
                <dt>
                  <kbd>{keys}</kbd>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </Section>
      )}
    </Page>
  );
}

export default function Archive(): ReactNode {
  const [id, view, goTo, tree] = [usePathParameter('id'), usePathParameter('view'), useGoTo(), useTree()];
  const openedFromTree = useRef<string>();
  const { query, record } = useOverview(id);
  const ancestorIds = record && isInArchive(record) ? record.ancestors.map((above) => above.id) : undefined;
  useEffect(() => {
    // A unit that was opened from the tree is in view already, and the keyboard may have gone on since.
    if (ancestorIds && openedFromTree.current !== id) tree.reveal(id, ancestorIds);
    if (ancestorIds) openedFromTree.current = undefined;
  }, [id, ancestorIds?.join()]);

  // The tab stays, so that the files or the histories of several units can be gone through.
  const open = (unit: { id: string }): void => goTo(unitPath(unit.id) + (view && `/${view}`));
  const jump = (foundId: string): void => {
    tree.reveal(foundId, []);
    open({ id: foundId });
    tree.element.current?.focus();
  };
  const deposit = (files: ChosenFile[], unit?: TreeUnit): void => {
    droppedFiles.set(files);
    goTo(`/deposit${queryString({ into: unit?.id })}`);
  };
  const isEmpty = tree.query.isSuccess && tree.totalCount === 0;
  return (
    <div className="beside-tree">
      {!isEmpty && (
        <nav aria-label={t('title')}>
          <Jump onFound={jump} />
          <TreeButtons tree={tree} />
          <p className="unseen" role="status">
            {tree.cut.length > 0 && t('isCut', { count: tree.cut.length })}
          </p>
          <Loaded query={tree.query}>
            {() => (
              <TreeView
                tree={tree}
                openId={id}
                onOpen={(unit) => open({ id: (openedFromTree.current = unit.id) })}
                onFiles={deposit}
              />
            )}
          </Loaded>
        </nav>
      )}
      {!id && <Welcome isEmpty={isEmpty} />}
      {id &&
        (record ? <RecordScreen record={record} isBesideTree /> : <Loaded query={query}>{Missing}</Loaded>)}
      <CodeChangeDialog />
    </div>
  );
}
