import type { Viewer } from '../../catalogue/access/viewer';
import type { Sql } from '../../database/database';
import { withKeptPlan } from '../../database/prepared';
import type {
  ExportedCredit,
  ExportedFile,
  ExportedPublication,
  ExportedRecord,
  ExportedUnit,
} from '../../formats/exported';
import { present, unique } from '../../values/collections';
import { fileAddress } from '../../values/file-names';
import { idsOf, isId } from '../../values/ids';
import { type Name, typedName } from '../../values/names';
import { Role } from '../../values/roles';
import { Statements } from './statements';

type CreditRow = Omit<ExportedCredit, 'printed'> & { creditedAs: string | null; printed: Name | null };
type RowOf<Record> = Omit<Record, 'kind' | 'url' | 'createdAt' | 'updatedAt' | 'credits' | 'host'> & {
  createdAt: Date;
  updatedAt: Date;
  credits: CreditRow[];
};
type PublicationRow = RowOf<ExportedPublication> & { hostId: string | null };

export const recordAddress = (baseUrl: string, id: string): string => `${baseUrl}/records/${id}`;

function creditOf({ creditedAs, printed, ...credit }: CreditRow): ExportedCredit {
  if (creditedAs === null || creditedAs === credit.name.name) return { ...credit, printed: credit.name };
  return { ...credit, printed: printed ?? { ...typedName(creditedAs, credit.agentType), name: creditedAs } };
}

/** A credit that is made at two levels keeps its first place, with the name as the nearer level prints it. */
function creditsOf(rows: CreditRow[]): ExportedCredit[] {
  const nearest = new Map(rows.map((row) => [`${row.agentId} ${row.relatorCode}`, row]));
  const rank = ({ role }: ExportedCredit): number => Number(role !== Role.AUTHOR);
  return [...nearest.values()].map(creditOf).sort((a, b) => rank(a) - rank(b));
}

function fileOf(baseUrl: string, file: Omit<ExportedFile, 'url'> | null): ExportedFile | null {
  return file && { ...file, url: fileAddress(baseUrl, file) };
}

function completed<Row extends Pick<PublicationRow, 'id' | 'createdAt' | 'updatedAt' | 'credits'>>(
  baseUrl: string,
  { id, createdAt, updatedAt, credits, ...rest }: Row,
) {
  return {
    id,
    url: recordAddress(baseUrl, id),
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
    ...rest,
    credits: creditsOf(credits),
  };
}

function publicationOf(baseUrl: string, row: Omit<PublicationRow, 'hostId'>): ExportedPublication {
  return {
    kind: 'publication',
    ...completed(baseUrl, row),
    copies: row.copies.map((copy) => ({ ...copy, file: fileOf(baseUrl, copy.file) })),
    cover: fileOf(baseUrl, row.cover),
    host: null,
  };
}

/**
 * The manifestations and archival units with these ids, in their order, less those that the viewer may not see.
 * It takes three statements at most: for publications, for their hosts and for units.
 */
export async function readExported(
  sql: Sql,
  viewer: Viewer,
  baseUrl: string,
  ids: readonly string[],
): Promise<ExportedRecord[]> {
  const statements = new Statements(viewer);
  const read = async <Row>(statement: string, wanted: string[]): Promise<Row[]> =>
    wanted.length > 0 ? sql.rows<Row>(withKeptPlan(statement, [wanted]), [unique(wanted)]) : [];
  const valid = ids.filter(isId);

  const rows = await read<PublicationRow>(statements.publications(), valid);
  const found = new Set(idsOf(rows));
  const isUnread = (id: string): boolean => !found.has(id);
  const hostIds = rows.map(({ hostId }) => hostId).filter(present);
  const hostRows = await read<PublicationRow>(statements.publications(), hostIds.filter(isUnread));
  const unitRows = await read<RowOf<ExportedUnit>>(statements.units(), valid.filter(isUnread));

  const publications = new Map(
    [...rows, ...hostRows].map(({ hostId, ...row }) => [
      row.id,
      { hostId, alone: publicationOf(baseUrl, row) },
    ]),
  );
  const records = new Map<string, ExportedRecord>();
  for (const [id, { hostId, alone }] of publications)
    records.set(id, { ...alone, host: publications.get(hostId ?? '')?.alone ?? null });
  for (const row of unitRows)
    records.set(row.id, { kind: 'unit', ...completed(baseUrl, row), file: fileOf(baseUrl, row.file) });
  return valid.map((id) => records.get(id)).filter(present);
}
