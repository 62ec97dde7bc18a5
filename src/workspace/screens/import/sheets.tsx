// The columns of the spreadsheets among the uploads, and what each is read as.
import { type ReactNode, useEffect, useState } from 'react';
import { useApiQuery } from '../../api/queries';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { dotted, formatList } from '../../messages/format';
import { graphql, type ResultOf } from '../../schema/graphql';
import { columnLabel } from './column-labels';
import { sheetTypes, t } from './messages';
import type { Mapping, Upload } from './uploads';

const SHEETS = graphql(`
  query UploadSheets($id: ID!, $columns: [ColumnMappingInput!]) {
    upload(id: $id) {
      sheets(columns: $columns) {
        name
        type
        missingFields
        columns {
          header
          field
          samples
        }
      }
    }
    BOOK_LIST: columnFields(sheetType: BOOK_LIST) {
      name
      description
    }
    ARCHIVE: columnFields(sheetType: ARCHIVE) {
      name
      description
    }
  }
`);

type Found = ResultOf<typeof SHEETS>;
type Sheet = NonNullable<NonNullable<Found['upload']>['sheets']>[number];

interface MappingProps {
  columns: Mapping[];
  onMap: (mapping: Mapping) => void;
}

function Columns({
  name,
  sheet,
  found,
  columns,
  onMap,
}: MappingProps & { name: string; sheet: Sheet; found: Found }): ReactNode {
  const unreadCount = sheet.columns.filter(({ field, samples }) => !field && samples.length > 0).length;
  const [isOpen] = useState(unreadCount > 0 || !sheet.type);
  const types = (['BOOK_LIST', 'ARCHIVE'] as const).toSorted((type) => (type === sheet.type ? -1 : 0));
  return (
    <details className="folded" open={isOpen}>
      <summary>{dotted(t('columnsOf', { name }), t('unreadColumns', { count: unreadCount }))}</summary>
      <div className="stack">
        {!sheet.type && (
          <Notice tone="warning">
            {t('missingFields', { fields: formatList(sheet.missingFields.map(columnLabel)) })}
          </Notice>
        )}
        <div className="table-frame">
          <table className="columns">
            <thead>
              <tr>
                <th scope="col">{t('column')}</th>
                <th scope="col">{t('readAs')}</th>
                <th scope="col">{t('samples')}</th>
              </tr>
            </thead>
            <tbody>
              {sheet.columns.map(({ header, field, samples }, index) => (
                <tr key={index}>
                  <th scope="row" dir="auto">
                    {header}
                  </th>
                  <td>
                    <select
                      aria-label={t('readColumnAs', { header })}
                      value={(columns.find((mapping) => mapping.header === header) ?? { field }).field ?? ''}
                      onChange={({ target }) => onMap({ header, field: target.value || null })}
                    >
                      <option value="">{t('ignored')}</option>
                      {types.map((type) => (
                        <optgroup key={type} label={sheetTypes[type]}>
                          {found[type].map((one) => (
                            <option key={one.name} value={one.name} title={one.description}>
                              {one.name.startsWith('custom_') ? one.description : columnLabel(one.name)}
                            </option>
                          ))}
                        </optgroup>
                      ))}
                    </select>
                  </td>
                  <td className="quiet" dir="auto">
                    {dotted(...samples.slice(0, 3))}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </details>
  );
}

interface SheetsProps extends MappingProps {
  upload: Upload;
  /** Is called if the file is one that Pressmark exported. */
  onExport: () => void;
}

export function Sheets({ upload: { id, name }, onExport, ...mapping }: SheetsProps): ReactNode {
  const query = useApiQuery(SHEETS, { id, columns: mapping.columns }, { keepPrevious: true });
  const isExport = query.data?.upload?.sheets?.some(({ type }) => type === 'EXPORT');
  useEffect(() => {
    if (isExport) onExport();
  }, [isExport]);
  return (
    <Loaded query={query}>
      {(found) =>
        found.upload ? (
          found.upload.sheets?.map(
            (sheet, index) =>
              sheet.type !== 'EXPORT' && (
                <Columns
                  key={index}
                  name={dotted(name, sheet.name)}
                  sheet={sheet}
                  found={found}
                  {...mapping}
                />
              ),
          )
        ) : (
          <Notice tone="warning">{t('expired')}</Notice>
        )
      }
    </Loaded>
  );
}
