// Reads catalogue records into the plain objects of formats/exported.ts. The export formats, citations, OAI-PMH
// and OPDS are all written from these.
import type { Viewer } from '../../catalogue/access/viewer';
import type { Queryable } from '../../database/database';
import { withCachedPlan } from '../../database/prepared';
import type {
  ExportedCredit,
  ExportedFile,
  ExportedPublication,
  ExportedRecord,
} from '../../formats/exported';
import { present, unique } from '../../values/collections';
import { fileAddress } from '../../values/file-names';
import { idsOf, isId } from '../../values/ids';
import { typedName } from '../../values/names';
import { Role } from '../../values/roles';
import {
  type CreditRow,
  ExportStatements,
  type PublicationRow,
  type UnitRow,
  type WantedCopies,
} from './statements';

export const recordAddress = (baseUrl: string, id: string): string => `${baseUrl}/records/${id}`;

function creditOf({ creditedAs, printed, ...credit }: CreditRow): ExportedCredit {
  if (creditedAs === null || creditedAs === credit.name.name) return { ...credit, printed: credit.name };
  return { ...credit, printed: printed ?? { ...typedName(creditedAs, credit.agentType), name: creditedAs } };
}

/**
 * Merges the credits of a work, an expression and a manifestation, and puts authors first. A credit that occurs at
 * two levels keeps its first position, but takes the printed name from the later, more specific level.
 */
function creditsOf(rows: CreditRow[]): ExportedCredit[] {
  const mostSpecific = new Map(rows.map((row) => [`${row.agentId} ${row.relatorCode}`, row]));
  const rank = ({ role }: ExportedCredit): number => Number(role !== Role.AUTHOR);
  return [...mostSpecific.values()].map(creditOf).sort((a, b) => rank(a) - rank(b));
}

function fileOf(baseUrl: string, file: Omit<ExportedFile, 'url'> | null): ExportedFile | null {
  return file && { ...file, url: fileAddress(baseUrl, file) };
}

/** Converts the members that publications and units have in common. */
function commonMembers<
  Row extends Pick<PublicationRow, 'id' | 'createdAt' | 'updatedAt' | 'credits' | 'customValues'>,
>(baseUrl: string, { id, createdAt, updatedAt, credits, customValues, ...rest }: Row) {
  return {
    id,
    url: recordAddress(baseUrl, id),
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
    ...rest,
    credits: creditsOf(credits),
    ...(customValues && { customValues }),
  };
}

function publicationOf(baseUrl: string, row: Omit<PublicationRow, 'hostId'>): ExportedPublication {
  return {
    kind: 'publication',
    ...commonMembers(baseUrl, row),
    copies: row.copies.map((copy) => ({ ...copy, file: fileOf(baseUrl, copy.file) })),
    cover: fileOf(baseUrl, row.cover),
    host: null,
  };
}

/**
 * Reads the manifestations and archival units with these ids, in the order of the ids. Those that the viewer may
 * not see are left out. It runs at most three statements: for the manifestations, for their hosts and for the
 * units.
 */
export async function readExported(
  db: Queryable,
  viewer: Viewer,
  baseUrl: string,
  ids: readonly string[],
  copies: WantedCopies = 'all',
): Promise<ExportedRecord[]> {
  const statements = new ExportStatements(viewer);
  const read = async <Row>(statement: string, wantedIds: string[]): Promise<Row[]> =>
    wantedIds.length > 0 ? db.rows<Row>(withCachedPlan(statement, [wantedIds]), [unique(wantedIds)]) : [];
  const validIds = ids.filter(isId);

  const rows = await read<PublicationRow>(statements.publications(copies), validIds);
  const found = new Set(idsOf(rows));
  const isUnread = (id: string): boolean => !found.has(id);
  const hostIds = rows.map(({ hostId }) => hostId).filter(present);
  const hostRows = await read<PublicationRow>(statements.publications(copies), hostIds.filter(isUnread));
  const unitRows = await read<UnitRow>(statements.units(), validIds.filter(isUnread));

  const publications = new Map(
    [...rows, ...hostRows].map(({ hostId, ...row }) => [
      row.id,
      { hostId, withoutHost: publicationOf(baseUrl, row) },
    ]),
  );
  const records = new Map<string, ExportedRecord>();
  for (const [id, { hostId, withoutHost }] of publications)
    records.set(id, { ...withoutHost, host: publications.get(hostId ?? '')?.withoutHost ?? null });
  for (const row of unitRows)
    records.set(row.id, { kind: 'unit', ...commonMembers(baseUrl, row), file: fileOf(baseUrl, row.file) });
  return validIds.map((id) => records.get(id)).filter(present);
}
