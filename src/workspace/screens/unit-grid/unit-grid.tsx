import './unit-grid.css';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Link } from 'react-aria-components';
import { readStored, store } from '../../browser/storage';
import { Button } from '../../components/button';
import { Page } from '../../components/page';
import { t as forms } from '../../forms/messages';
import { PREVIEW_UNITS } from '../../records/new-units';
import { levelOf, READ_UNIT, type Unit, unitLabel } from '../../records/units';
import { GridTable } from './grid-table';
import { t } from './messages';
import { type Conversion, errorsByRow, type GridRow, inputsOf, isFilled, type RowErrors } from './rows';
import { Refusal, messageOf } from '../../api/failures';
import { useApiQuery } from '../../api/queries';
import { useDebounced } from '../../browser/debounce';
import { useGoTo, unitPath, usePathParameter } from '../../browser/navigation';
import { useAction } from '../../components/action';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { notify } from '../../components/notifications';
import { NotFound } from '../../frame/failure-pages';
import { useItemTypes } from '../../records/item-types';
import { useSession } from '../../session/session';
import { addOnce } from './add-once';
import { useUndoableRows } from './undoable-rows';

/** The codes and errors of the rows as they stand. It is asked again only when a date changes, or something that decides a code. */
function usePreview(
  parentId: string,
  { inputs, indexes }: Conversion,
): { codes: Map<number, string | null>; errors: Map<number, RowErrors>; warnings: Map<number, RowErrors> } {
  const rows = inputs.map(({ level, parentIndex, typeId, language, extension, code, date }) => ({
    level,
    parentIndex,
    typeId,
    language,
    extension,
    code,
    date,
  }));
  const asked = useDebounced({ rows, indexes }, 300);
  const { data, isPlaceholderData } = useApiQuery(
    PREVIEW_UNITS,
    { parentId, rows: asked.rows },
    { keepPrevious: true },
  );
  return useMemo(() => {
    const { userErrors = [], warnings = [] } = isPlaceholderData ? {} : (data?.preview ?? {});
    const [codes, sent] = [data?.preview.codes, { inputs: asked.rows, indexes: asked.indexes }];
    return {
      codes: new Map(asked.indexes.map((index, place) => [index, codes?.[place] ?? null])),
      errors: errorsByRow(userErrors, sent),
      warnings: errorsByRow(warnings, sent),
    };
  }, [data, isPlaceholderData, asked]);
}

function UnitGrid({ parent }: { parent: Unit }): ReactNode {
  const [goTo, types, draftName] = [
    useGoTo(),
    useItemTypes(),
    `drafts/${useSession().user.id}/new-units/${parent.id}`,
  ];
  const grid = useMemo(() => ({ parentLevel: levelOf(parent), types }), [parent, types]);
  const undoable = useUndoableRows(() => (readStored(draftName) ?? []) as GridRow[]);
  const { rows } = undoable;
  const [isKept, setIsKept] = useState(true);
  useEffect(() => setIsKept(store(draftName, rows.length > 0 ? rows : null) || rows.length === 0), [rows]);
  const conversion = useMemo(() => inputsOf(rows, grid), [rows, grid]);
  const preview = usePreview(parent.id, conversion);

  // An error of a save stays at its row until that row is changed.
  const [refused, setRefused] = useState({ byRow: new Map<GridRow | undefined, RowErrors>(), message: '' });
  const errors = new Map([...preview.errors, ...conversion.errors]);
  for (const [index, row] of rows.entries())
    if (refused.byRow.has(row)) errors.set(index, refused.byRow.get(row) ?? {});
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(), [refused]);
  useEffect(() => form.current?.querySelector<HTMLElement>('[data-column=title]')?.focus(), []);

  const count = rows.filter(isFilled).length;
  const save = useAction(
    async () => {
      if (conversion.errors.size > 0 || count === 0) return setRefused({ byRow: new Map(), message: '' });
      const firstId = await addOnce(parent.id, conversion.inputs, `${draftName}/sent`);
      store(draftName, null);
      notify(t('added', { count }));
      goTo(unitPath(firstId ?? parent.id));
    },
    (error) => {
      const byIndex = errorsByRow(error instanceof Refusal ? error.errors : [], conversion);
      const byRow = new Map([...byIndex].map(([index, ofRow]) => [rows[index], ofRow]));
      setRefused({ byRow, message: byRow.size > 0 ? '' : messageOf(error) });
    },
  );
  return (
    <Page
      title={t('title', { code: parent.code ?? '' })}
      above={
        <Link href={unitPath(parent.id)}>
          <bdi>{unitLabel(parent)}</bdi>
        </Link>
      }
      below={`${t('help')} ${t('namesHint')}`}
    >
      <form
        ref={form}
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          save.run();
        }}
      >
        {!isKept && <Notice tone="warning">{forms('draftNotKept')}</Notice>}
        <GridTable
          grid={grid}
          {...undoable}
          warnings={preview.warnings}
          codes={preview.codes}
          errors={errors}
        />
        <footer className="save-bar">
          {refused.message && <Notice tone="failure">{refused.message}</Notice>}
          <div className="actions">
            <Button look="primary" type="submit" isPending={save.isPending}>
              {t('save', { count })}
            </Button>
            <kbd>{forms('saveShortcut')}</kbd>
            <span className="field-error" role="status">
              {errors.size > 0 && t('errors', { count: errors.size })}
            </span>
          </div>
        </footer>
      </form>
    </Page>
  );
}

export default function UnitGridRoute(): ReactNode {
  return (
    <Loaded query={useApiQuery(READ_UNIT, { id: usePathParameter('id') })}>
      {({ node }) => (node && 'code' in node ? <UnitGrid key={node.id} parent={node} /> : <NotFound />)}
    </Loaded>
  );
}
