// Each type of job has a report of its own shape, which docs/jobs.md describes. This turns them all into one list.
import type { Job } from '../../job/job';
import { kinds } from '../../messages/enums';
import { fieldLabel } from '../../messages/fields';
import { dotted } from '../../messages/format';
import type { Schema } from '../../schema/graphql';
import { sparingReasons, t } from './messages';

export interface Finding {
  text: string;
  /** Such as a file and a line. */
  place?: string;
  isError?: boolean;
  records?: { id: string; label: string | null }[];
}

interface ImportReport {
  problems: { severity: string; file: string; where: string | null; message: string }[];
  hidden: { records: number; copies: number };
}

interface BulkEditReport {
  reasons: { reason: string; count: number; records: Finding['records'] }[];
  warnings: string[];
}

interface UndoReport {
  sparedRecords: {
    id: string;
    kind: keyof typeof kinds;
    label: string;
    reason: Schema<'SparingReason'>;
    fields: string[];
  }[];
}

interface VerifyReport {
  files: { fileId: string; name: string; path: string; detail: string }[];
  records: { recordId: string; label: string; rule: string }[];
}

const ofImport = ({ problems, hidden }: ImportReport): Finding[] => [
  ...(hidden.records + hidden.copies > 0 ? [{ text: t('hiddenCount', hidden) }] : []),
  ...problems
    .map(({ severity, file, where, message }) => ({
      text: message,
      place: dotted(file, where),
      isError: severity === 'error',
    }))
    .sort((one, other) => Number(other.isError) - Number(one.isError)),
];

const ofProblems = ({ problems }: { problems: string[] }): Finding[] =>
  problems.map((text) => ({ text, isError: true }));

const FINDINGS: Record<Job['jobType'], (report: never) => Finding[]> = {
  IMPORT: ofImport,
  SHEET_EDIT: ofImport,
  BULK_EDIT: ({ reasons, warnings }: BulkEditReport) => [
    ...warnings.map((text) => ({ text })),
    ...reasons.map(({ records, ...why }) => ({ text: t('forRecords', why), records })),
  ],
  UNDO: ({ sparedRecords }: UndoReport) =>
    sparedRecords.map(({ kind, reason, fields, ...record }) => ({
      text: dotted(kinds[kind], sparingReasons[reason], ...fields.map(fieldLabel)),
      records: [record],
    })),
  EXPORT: ({ leftOut }: { leftOut: { reason: string; count: number }[] }) =>
    leftOut.map(({ reason, count }) => ({ text: t('forRecords', { reason, count }) })),
  ENRICH: ({
    changes,
  }: {
    changes: { id: string; label: string; filled: Record<string, string | number> }[];
  }) =>
    changes.map(({ filled, ...record }) => ({
      text: dotted(
        ...Object.entries(filled).map(
          ([name, value]) => `${name === 'isbn' ? 'ISBN' : fieldLabel(name)} ${value}`,
        ),
      ),
      records: [record],
    })),
  VERIFY: ({ files, records }: VerifyReport) => [
    ...files.map(({ fileId: id, name: label, path, detail }) => ({
      text: detail,
      place: path,
      isError: true,
      records: [{ id, label }],
    })),
    ...records.map(({ recordId: id, label, rule }) => ({
      text: rule,
      isError: true,
      records: [{ id, label }],
    })),
  ],
  BACKUP: ofProblems,
  REINDEX: ofProblems,
};

export const findingsOf = (jobType: Job['jobType'], report: unknown): Finding[] =>
  FINDINGS[jobType](report as never);
