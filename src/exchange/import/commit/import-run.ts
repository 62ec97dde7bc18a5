// The list of import runs, which is what `pressmark imports` shows and undoes.
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { insertRows } from '../../../database/bulk';
import type { Database, Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import { ImportRun } from '../../../entities/imports/import-run';
import { storable } from '../../../values/text';
import type { ImportReport } from '../report';

export async function recordImportRun(
  unitOfWork: UnitOfWork,
  paths: string[],
  report: ImportReport,
): Promise<void> {
  const problems = report.problems.map((problem) => ({
    ...problem,
    file: storable(problem.file),
    message: storable(problem.message),
  }));
  await insertRows(unitOfWork.db, ImportRun, [
    {
      id: (await unitOfWork.changeset()).changesetId,
      paths: paths.map(storable),
      createdCount: report.created,
      updatedCount: report.updated,
      unchangedCount: report.unchanged,
      failedCount: report.failed,
      problems,
    },
  ]);
}

type ListedRun = Pick<ImportRun, 'id' | 'paths' | 'createdCount' | 'updatedCount' | 'undoneAt'> & {
  ranAt: Date;
};

export const listImportRuns = (db: Queryable): Promise<ListedRun[]> =>
  db.rows<ListedRun>(sql`
    SELECT id, paths, made_at AS "ranAt", created_count AS "createdCount", updated_count AS "updatedCount",
      import_run.undone_at AS "undoneAt"
    FROM import_run JOIN changeset USING (id) ORDER BY made_at`);

const FEWEST_TO_ANALYSE = 500;

/** After an import that grew the catalogue by a tenth, the planner would misjudge the tables until autovacuum came. */
export async function refreshStatistics(database: Database, createdCount: number): Promise<void> {
  if (createdCount < FEWEST_TO_ANALYSE) return;
  const outgrown = await database.rows(
    sql`SELECT FROM pg_class WHERE oid = 'source_record'::regclass AND reltuples < ${10 * createdCount}`,
  );
  if (outgrown.length > 0) await database.analyse();
}
