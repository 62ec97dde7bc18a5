// The rows of the tree. React Aria's Tree needs all its rows in memory, so this one follows the ARIA pattern by itself.
import type { CSSProperties, MouseEvent, ReactNode } from 'react';
import type { ChosenFile } from '../../components/file-drop';
import { t as common } from '../../messages/common';
import { onTreeKey } from './commands';
import { useDropping } from './dropping';
import { t } from './messages';
import type { Row, TreeUnit } from './outline';
import { markUpTo, ROW_HEIGHT, toggleMark, type Tree } from './tree-state';
import { archivalLevels } from '../../messages/enums';
import { formatNumber, dotted } from '../../messages/format';
import { unitLabel, levelOf } from '../../records/units';

const rowId = ({ unit }: Row): string => `unit-${unit.id}`;

/** A derived code is shown without its parent's, which the row above has. */
function shortCode({ code, parentUnit }: TreeUnit): string {
  const parentCode = parentUnit?.code;
  const rest = parentCode && code?.startsWith(parentCode) ? code.slice(parentCode.length) : '';
  return /^[_-]./.test(rest) ? rest.slice(1) : (code ?? '');
}

function RowContent({ unit }: { unit: TreeUnit }): ReactNode {
  const { visibility, totals } = unit;
  const title =
    unit.title ??
    (unit.__typename === 'Item' && (unit.manifestation?.label ?? unit.type?.name ?? unit.file?.name));
  const hasFile = unit.__typename === 'Item' && unit.file !== null;
  return (
    <>
      <span className="level" data-level={unit.__typename} data-file={hasFile || undefined} />
      <span className="unseen">{describe(unit)}</span>
      <span className="brief" aria-hidden>
        <code>{shortCode(unit)}</code> <bdi>{title}</bdi>
      </span>
      {visibility === 'HIDDEN' && (
        <span className="badge warning" aria-hidden>
          {common('hidden')}
        </span>
      )}
      {totals.childCount > 0 && <small aria-hidden>{formatNumber(totals.childCount)}</small>}
    </>
  );
}

const describe = (unit: TreeUnit): string =>
  dotted(
    unitLabel(unit),
    archivalLevels[levelOf(unit)],
    unit.__typename === 'Item' && unit.file && t('hasFile'),
    !unit.isPublic && common('hidden'),
  );

interface TreeViewProps {
  tree: Tree;
  /** The unit whose form is open. */
  openId: string;
  onOpen: (unit: TreeUnit) => void;
  onFiles: (files: ChosenFile[], unit?: TreeUnit) => void;
}

export function TreeView({ tree, openId, onOpen, onFiles }: TreeViewProps): ReactNode {
  const { rows, focused, chosen, cut, expansion } = tree;
  const { dropProps, place, setDragged } = useDropping(tree, onFiles);
  const isChosen = (row: Row): boolean => chosen.some(({ unit }) => unit.id === row.unit.id);
  const toggle = (row: Row): void =>
    tree.isExpanded(row) ? expansion.collapse(row.unit.id) : expansion.expand([row.unit.id]);
  const onClick = ({ shiftKey, ctrlKey, metaKey, target }: MouseEvent, row: Row): void => {
    if (shiftKey) markUpTo(tree, row.index);
    else if (ctrlKey || metaKey) toggleMark(tree, row);
    else {
      tree.mark([]);
      if ((target as HTMLElement).matches('.twisty')) toggle(row);
      else onOpen(row.unit);
    }
    tree.focus(row.index);
  };
  return (
    <div
      {...dropProps}
      ref={tree.element}
      className="tree"
      role="tree"
      tabIndex={0}
      aria-label={t('tree')}
      aria-multiselectable
      aria-busy={tree.isMoving}
      aria-activedescendant={focused && rowId(focused)}
      style={{ '--row-height': `${ROW_HEIGHT}px`, '--rows': tree.totalCount } as CSSProperties}
      onScroll={tree.measure}
      onKeyDown={(event) => onTreeKey(event, tree, onOpen)}
    >
      {rows.map((row) => {
        const { unit, index, depth } = row;
        const hasChildren = unit.totals.childCount > 0;
        return (
          <div
            key={unit.id}
            id={rowId(row)}
            role="treeitem"
            title={describe(unit)}
            aria-level={depth + 1}
            aria-posinset={row.position}
            aria-setsize={row.siblingCount}
            aria-expanded={hasChildren ? tree.isExpanded(row) : undefined}
            aria-selected={isChosen(row)}
            aria-current={unit.id === openId ? 'page' : undefined}
            data-focused={row === focused || undefined}
            data-cut={cut.some(({ id }) => id === unit.id) || undefined}
            data-hidden={!unit.isPublic || undefined}
            data-drop={place?.row.unit.id === unit.id ? place.side : undefined}
            style={{ '--index': index, '--depth': depth } as CSSProperties}
            draggable={unit.parentUnit !== null}
            onDragStart={({ dataTransfer }) => {
              dataTransfer.effectAllowed = 'move';
              dataTransfer.setData('text/plain', unit.code ?? '');
              setDragged(isChosen(row) ? chosen.map((one) => one.unit) : [unit]);
            }}
            onDragEnd={() => setDragged([])}
            onClick={(event) => onClick(event, row)}
            onDoubleClick={({ target }) => !(target as HTMLElement).matches('.twisty') && toggle(row)}
          >
            <span className={hasChildren ? 'twisty' : 'leaf'} />
            <RowContent unit={unit} />
          </div>
        );
      })}
    </div>
  );
}
