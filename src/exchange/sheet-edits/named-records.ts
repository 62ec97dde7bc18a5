// Finds the agents and series that cells name. One that the catalogue lacks gets its id here, so that all rows which
// name it share one record. It is created with the first of them that is applied.
import { findAgent } from '../../catalogue/editing/agents';
import type { Fields } from '../../catalogue/records/states';
import { idList, lockCited } from '../../catalogue/writing/record-locks';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { sql } from '../../database/sql';
import type { Credit } from '../../formats/interchange';
import { append, remembered } from '../../values/collections';
import { PlainError, Refusal } from '../../values/errors';
import { idsOf, newId } from '../../values/ids';
import type { AgentType } from '../../values/names';
import type { SeriesType } from '../../values/series';
import { comparisonKey, quoted } from '../../values/text';
import { differInTone } from '../../values/tone-marks';
import type { RowEdit } from './row-edit';

interface NewRecord {
  id: string;
  name: string;
  fields: Fields;
}

interface Namesake {
  id: string;
  creatorId: string | null;
  isDeleted: boolean;
  /** It has no members and no parent, and was not merged, so restoring it brings nothing else back. */
  isBare: boolean;
}

export class NamedRecords {
  private readonly agentIds = new Map<string, Promise<string | undefined>>();
  private readonly series = new Map<string, Promise<Namesake[]>>();
  private readonly newRecords = new Map<string, NewRecord[]>();

  constructor(private readonly unitOfWork: UnitOfWork) {}

  async agentId(edit: RowEdit, { names: [preferred], agentType }: Credit): Promise<string> {
    const { name } = preferred;
    const found = await remembered(this.agentIds, `${agentType} ${name}`, () =>
      this.lockAgent(name, agentType),
    );
    return found ?? this.create(edit, 'Agent', name, { agentType, names: [preferred] });
  }

  /** Of several series with the name, it takes that of an agent whom the record credits, or else the one without a creator. */
  async seriesId(edit: RowEdit, name: string, seriesType: SeriesType): Promise<string> {
    const key = comparisonKey(name);
    const all = await remembered(this.series, key, () => this.lockSeries(key));
    const live = all.filter(({ isDeleted }) => !isDeleted);
    const found =
      live.find(({ creatorId }) =>
        edit.current.record.credits.some(({ agentId }) => agentId === creatorId),
      ) ?? live.find(({ creatorId }) => creatorId === null || live.length === 1);
    if (found) return found.id;
    if (live.length > 1)
      throw new PlainError(`Several series are called ${quoted(name)}. Choose one in the record itself.`);
    // A deleted series keeps its name. Undoing a sheet leaves such a one, and must not keep the sheet from being applied again.
    const deleted = all.find(({ creatorId }) => creatorId === null);
    if (!deleted) return this.create(edit, 'Series', name, { name, seriesType });
    if (!deleted.isBare) throw new PlainError(`The series ${quoted(name)} is deleted. Restore it first.`);
    edit.create('Series', deleted.id, { deleted: false });
    return deleted.id;
  }

  /** The id for the nth copy that a row adds. It is the same if the sheet has that row twice. */
  copyId(manifestationId: string, nth: number): string {
    return this.newRecord(`Item ${manifestationId} ${nth}`, '', {}).id;
  }

  private create(edit: RowEdit, kind: 'Agent' | 'Series', name: string, given: Fields): string {
    const { id, fields } = this.newRecord(
      `${kind} ${comparisonKey(name)}`,
      kind === 'Agent' ? name : '',
      given,
    );
    edit.create(kind, id, fields);
    return id;
  }

  private newRecord(key: string, name: string, fields: Fields): NewRecord {
    const known = this.newRecords.get(key)?.find((other) => !differInTone(other.name, name));
    const record = known ?? { id: newId(), name, fields };
    if (!known) append(this.newRecords, key, record);
    return record;
  }

  private async lockAgent(name: string, agentType: AgentType): Promise<string | undefined> {
    const { db, viewer } = this.unitOfWork;
    const id = await findAgent(db, viewer, name, agentType, []).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      throw new PlainError(`Several agents are called ${quoted(name)}. Choose one in the record itself.`);
    });
    if (id) await lockCited(db, idList([id]));
    return id;
  }

  /** A merged series stands for the one that it was merged into. */
  private async lockSeries(key: string): Promise<Namesake[]> {
    const { db } = this.unitOfWork;
    const namesakes = sql`
      SELECT DISTINCT t.id, s.creator_id AS "creatorId", t.deleted_at IS NOT NULL AS "isDeleted",
        t.id = s.id AND s.parent_id IS NULL AND NOT EXISTS (SELECT FROM series_membership WHERE series_id = s.id) AS "isBare"
      FROM series s JOIN record r ON r.id = s.id JOIN record t ON t.id = coalesce(r.merged_into_id, r.id)
      WHERE s.name_key = ${key} ORDER BY t.id`;
    const found = await db.rows<Namesake>(namesakes);
    if (found.length === 0) return found;
    await lockCited(db, idList(idsOf(found)));
    return db.rows<Namesake>(namesakes);
  }
}
