// What an import has done to the catalogue, read back in its own transaction: records as they are now, and as its
// revisions say that they were before.
import { kinds, type KindDefinition } from '../../../catalogue/records/kinds';
import type { Fields, State } from '../../../catalogue/records/states';
import type { StoredRecord } from '../../../catalogue/writing/draft';
import { loadStates } from '../../../catalogue/writing/load-states';
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import type { Revision } from '../../../entities/history/revision';
import type { RecordKind } from '../../../entities/records/record-values';
import { append, present, unique } from '../../../values/collections';
import { idsOf } from '../../../values/ids';

export interface AffectedRecord<Kind extends RecordKind = RecordKind> extends StoredRecord<Kind> {
  label: string;
  /** Undefined if the import has created it. */
  before?: State<Kind>;
}

export interface Parents {
  expression?: AffectedRecord<'Expression'>;
  work?: AffectedRecord<'Work'>;
}

export class RunEffects {
  private readonly records = new Map<string | undefined, AffectedRecord>();
  private readonly copyIds = new Map<string, string[]>();

  private constructor(
    private readonly db: Queryable,
    private readonly changesetId: string | null,
  ) {}

  /** Reads these records with their copies, and with the expressions and works that they are in or were in. */
  static async on(db: Queryable, changesetId: string | null, ids: string[]): Promise<RunEffects> {
    const effects = new RunEffects(db, changesetId);
    const copies = await db.rows<{ id: string; of: string }>(
      sql`SELECT id, manifestation_id AS of FROM archival_unit WHERE manifestation_id = ANY (${ids}::uuid[]) ORDER BY id`,
    );
    for (const { id, of } of copies) append(effects.copyIds, of, id);
    let records = await effects.load([...ids, ...idsOf(copies)]);
    for (const link of ['expressionId', 'workId']) {
      const states = records.flatMap(({ state, before }): (Fields | undefined)[] => [state, before]);
      records = await effects.load(states.map((state) => state?.[link] as string | undefined));
    }
    return effects;
  }

  private async load(given: (string | undefined)[]): Promise<AffectedRecord[]> {
    const ids = unique(given.filter(present));
    if (ids.length === 0) return [];
    const records = (await loadStates(this.db, ids)).map((stored): AffectedRecord => {
      const label = (kinds[stored.kind] as KindDefinition<State>).label(stored.state);
      return { ...stored, label, before: stored.state };
    });
    for (const record of records) this.records.set(record.id, record);
    const revisions = await this.db.rows<Revision>(sql`
      SELECT record_id AS "recordId", version, changes FROM revision
      WHERE record_id = ANY (${ids}::uuid[]) AND changeset_id = ${this.changesetId} ORDER BY version DESC`);
    for (const { recordId, version, changes } of revisions) {
      const record = this.records.get(recordId);
      if (!record) continue;
      const values = Object.entries(changes).map(([field, { before }]) => [field, before] as const);
      record.before =
        version === 1 ? undefined : ({ ...record.before, ...Object.fromEntries(values) } as State);
    }
    return records;
  }

  get<Kind extends RecordKind>(id: string | undefined, ...ofKinds: Kind[]): AffectedRecord<Kind> | undefined {
    const record = this.records.get(id);
    const isOtherKind = ofKinds.length > 0 && !ofKinds.some((kind) => kind === record?.kind);
    return isOtherKind ? undefined : (record as AffectedRecord<Kind> | undefined);
  }

  copiesOf(id: string): (AffectedRecord | undefined)[] {
    return (this.copyIds.get(id) ?? []).map((copyId) => this.get(copyId));
  }

  /** The expression and work of a manifestation, as they are after the import or were before it. */
  parentsOf(id: string, when: 'state' | 'before' = 'state'): Parents {
    const expression = this.get(this.get(id, 'Manifestation')?.[when]?.expressionId, 'Expression');
    return { expression, work: this.get(expression?.[when]?.workId, 'Work') };
  }
}
