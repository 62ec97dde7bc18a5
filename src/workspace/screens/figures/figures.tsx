// Each chart is a table whose cells have bars, so that it can be read aloud and copied into a report.
import './figures.css';
import type { CSSProperties, ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { Page, Section } from '../../components/page';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { mediaTypes, t } from './messages';
import { useApiQuery } from '../../api/queries';
import { unitPath } from '../../browser/navigation';
import { Loaded } from '../../components/loading';
import { formatNumber, formatSize } from '../../messages/format';

const FIGURES = graphql(`
  query ArchiveFigures($by: FigureGrouping!) {
    groups: archiveFigures(by: $by) {
      key
      label
      itemCount
      fileCount
      durationSeconds
      size
    }
  }
`);

type Group = ResultOf<typeof FIGURES>['groups'][number];
type Grouping = Schema<'FigureGrouping'>;

const formatHours = (seconds: number): string =>
  formatNumber(Number((seconds / 3600).toFixed(seconds < 3600 ? 2 : 1)));

const MEASURES = [
  { name: 'itemCount', label: t('items'), format: formatNumber },
  { name: 'fileCount', label: t('files'), format: formatNumber },
  { name: 'durationSeconds', label: t('hours'), format: formatHours },
  { name: 'size', label: t('size'), format: formatSize },
] as const;

/** For each grouping, the label of the items that are in no group. */
const WITHOUT_KEY: Record<Grouping, string> = {
  FONDS: '',
  ITEM_TYPE: t('main'),
  MEDIA_TYPE: t('noFile'),
  DEPOSIT_YEAR: t('noFile'),
  YEAR: t('undated'),
};

function GroupName({ by, group: { key, label } }: { by: Grouping; group: Group }): ReactNode {
  if (key === null) return WITHOUT_KEY[by];
  if (by === 'FONDS') return <Link href={unitPath(key)}>{label}</Link>;
  return (by === 'MEDIA_TYPE' && mediaTypes[key]) || label;
}

function Chart({ by, groups }: { by: Grouping; groups: Group[] }): ReactNode {
  if (groups.length === 0) return <p className="quiet">{t('none')}</p>;
  const measures = MEASURES.map((measure) => {
    const values = groups.map((group) => group[measure.name]);
    return { ...measure, largest: Math.max(...values), total: values.reduce((sum, value) => sum + value) };
  });
  return (
    <div className="table-frame short" tabIndex={0}>
      <table className="chart" aria-label={t(by)}>
        <thead>
          <tr>
            <td />
            {measures.map(({ label }) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {groups.map((group) => (
            <tr key={group.key}>
              <th scope="row" className="brief" dir="auto">
                <GroupName by={by} group={group} />
              </th>
              {measures.map(({ name, format, largest }) => (
                <td key={name}>
                  {group[name] > 0 && (
                    <span style={{ '--share': group[name] / largest } as CSSProperties}>
                      {format(group[name])}
                    </span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{t('total')}</th>
            {measures.map(({ name, format, total }) => (
              <td key={name}>
                <span>{format(total)}</span>
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}

const Figure = ({ by }: { by: Grouping }): ReactNode => (
  <Section title={t(by)}>
    <Loaded query={useApiQuery(FIGURES, { by })}>{({ groups }) => <Chart by={by} groups={groups} />}</Loaded>
  </Section>
);

export default function Figures(): ReactNode {
  return (
    <Page title={t('title')} below={t('help')}>
      {(Object.keys(WITHOUT_KEY) as Grouping[]).map((by) => (
        <Figure key={by} by={by} />
      ))}
    </Page>
  );
}
