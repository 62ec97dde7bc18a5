import { type ReactNode, useState } from 'react';
import { Button } from '../../components/button';
import { MendOne } from './mending';
import { t } from './messages';
import { fits, keyOf, likelyChecksum, type Mend, type Planned } from './plan';
import { dotted, formatSize } from '../../messages/format';

const SHOWN_AT_FIRST = 100;

function Problem({ planned: { placement } }: { planned: Planned }): ReactNode {
  const { missingUnit: missing, problem, problemType } = placement;
  if (missing)
    return t(missing.level === 'CORPUS' ? 'missingCORPUS' : 'missingCOLLECTION', { code: missing.code });
  return !problemType || problemType === 'OTHER' || problemType === 'MISSING_UNIT' ? problem : t(problemType);
}

function Destination({ planned }: { planned: Planned }): ReactNode {
  const { code, item, parent, type, warning } = planned.placement;
  const present = item?.file;
  const isLikelyThere = likelyChecksum(planned) !== undefined;
  return (
    <>
      <code>{code}</code> {!item && <span className="badge success">{t('newItem')}</span>}
      {present && (
        <span className={isLikelyThere ? 'badge' : 'badge warning'}>
          {isLikelyThere ? t('likelyThere') : t('replaces', { name: present.name })}
        </span>
      )}
      <p className="quiet">{dotted(type?.name, item?.title, parent?.title)}</p>
      {warning && <p className="field-error">{warning}</p>}
    </>
  );
}

interface PlanTableProps {
  files: Planned[];
  heading: string;
  onMend: (file: Planned, mend: Mend) => void;
  onLeaveOut: (file: Planned) => void;
}

export function PlanTable({ files, heading, onMend, onLeaveOut }: PlanTableProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? files : files.slice(0, SHOWN_AT_FIRST);
  return (
    <>
      <div className="table-frame short">
        <table className="deposit-plan">
          <thead>
            <tr>
              <th scope="col">{t('file')}</th>
              <th scope="col">{heading}</th>
              <th scope="col">
                <span className="unseen">{t('actions')}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((planned) => (
              <tr key={keyOf(planned)}>
                <th scope="row">
                  <bdi>{planned.path}</bdi> <span className="quiet">{formatSize(planned.file.size)}</span>
                </th>
                <td>{fits(planned) ? <Destination planned={planned} /> : <Problem planned={planned} />}</td>
                <td>
                  <MendOne planned={planned} onMend={(mend) => onMend(planned, mend)} />
                  <Button
                    look="quiet"
                    aria-label={t('leaveOutFile', { name: planned.input.name })}
                    onPress={() => onLeaveOut(planned)}
                  >
                    {t('leaveOut')}
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < files.length && (
        <Button onPress={() => setShowsAll(true)}>{t('showAll', { count: files.length })}</Button>
      )}
    </>
  );
}
