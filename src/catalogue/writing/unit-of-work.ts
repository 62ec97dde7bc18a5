// The one write path. A mutation is a batch of one draft, and an import a batch of thousands.
import type { Database } from '../../database/database';
import { LARGE_BATCH, WriteConnection } from '../../database/write-connection';
import { ChangeOrigin } from '../../entities/history/changeset';
import type { RecordKind } from '../../entities/records/record-values';
import { present, unique } from '../../values/collections';
import { Refusal, RefusalCode } from '../../values/errors';
import { isId, newId } from '../../values/ids';
import { onDemand } from '../../values/on-demand';
import { requireMayEdit, requireMaySet } from '../access/permissions';
import { isEditor, type Viewer } from '../access/viewer';
import { applyArchiveRules } from '../archive/rules';
import { numberOwnChanges } from '../changes/numbering';
import { applyFileRules } from '../files/rules';
import { refuseCircles } from '../library/circles';
import { refile } from '../library/filing';
import { foreseeFiling } from '../library/foreseen-filing';
import { applyLibraryRules } from '../library/rules';
import { followMerges } from '../merging/repointing';
import { blankState } from '../records/state-columns';
import type { State } from '../records/states';
import { indexRecords, lockAffected } from '../search/indexing';
import { forgetWords } from '../search/typos';
import { noteChanges } from './change-log';
import { asRefusal } from './conflicts';
import { Draft } from './draft';
import { editedFields, lockAndLoad } from './load-states';
import { checkTargets, refuseCycles, requireKind } from './references';
import { type Stamp, storeStates } from './store-states';
import { refreshVisibility } from './visibility';

interface WriteOptions {
  viewer: Viewer;
  origin?: ChangeOrigin;
  /** Makes every check, and keeps nothing. */
  dryRun?: boolean;
}

/** The record that a mutation is about. */
export interface Subject {
  id: string;
  expectedVersion?: number | null;
}

export class UnitOfWork {
  private readonly drafts = new Map<string, Draft>();
  private readonly unindexed = new Set<string>();
  private stamped?: Stamp;

  constructor(
    readonly sql: WriteConnection,
    readonly viewer: Viewer,
    private readonly origin: ChangeOrigin,
  ) {}

  create<Kind extends RecordKind>(kind: Kind, fields: Partial<State<Kind>>, id = newId()): Draft<Kind> {
    const state = blankState(kind) as State<Kind>;
    const draft = new Draft<Kind>({
      id,
      kind,
      version: 0,
      isPublic: false,
      createdById: this.viewer.userId,
      state,
    });
    this.drafts.set(id, draft);
    return draft.set(fields);
  }

  /** Drafts of those records that exist, which stay locked until the unit ends. */
  async open(ids: readonly string[]): Promise<Draft[]> {
    const missing = unique(ids).filter((id) => !this.drafts.has(id) && isId(id));
    if (missing.length > 0) {
      const records = await lockAndLoad(this.sql, missing);
      const kept = this.origin === ChangeOrigin.IMPORT ? await editedFields(this.sql, records) : undefined;
      for (const record of records) this.drafts.set(record.id, new Draft(record, kept?.get(record.id)));
    }
    return unique(ids)
      .map((id) => this.drafts.get(id))
      .filter(present);
  }

  /** The same, leaving out records of any other kind. */
  async openAll<Kind extends RecordKind>(kind: Kind, ids: readonly string[]): Promise<Draft<Kind>[]> {
    return (await this.open(ids)).filter((draft) => draft.is(kind));
  }

  get openDrafts(): Draft[] {
    return [...this.drafts.values()];
  }

  /** The draft of a record that is open or new in this unit. */
  opened(id: string | null): Draft | undefined {
    return this.drafts.get(id ?? '');
  }

  /** Opens the record that a user named. The lock is taken first, so of two writers with one version, one is refused. */
  async edit<Kind extends RecordKind>(
    { id, expectedVersion }: Subject,
    kinds: readonly Kind[],
    { evenDeleted = false } = {},
  ): Promise<Draft<Kind>> {
    const [found] = await this.open([id]);
    const draft = requireKind(
      found && (found.stored.isPublic || isEditor(this.viewer)) ? found : undefined,
      kinds,
      ['id'],
    );
    if (draft.state.deleted && !evenDeleted) {
      const { mergedIntoId } = draft.state;
      const message = mergedIntoId
        ? `This record is merged into ${mergedIntoId}.`
        : 'This record is deleted. Restore it first.';
      throw new Refusal(RefusalCode.NOT_FOUND, ['id'], message);
    }
    requireMayEdit(this.viewer, draft);
    const { version } = draft.stored;
    if (present(expectedVersion) && expectedVersion !== version) {
      const message = `The record is at version ${version}, not ${expectedVersion}. Read it again before you change it.`;
      throw new Refusal(RefusalCode.STALE_VERSION, ['expectedVersion'], message);
    }
    return draft as Draft<Kind>;
  }

  /** The changeset is made on first use, so that a unit that changes nothing leaves no trace. */
  async stamp(): Promise<Stamp> {
    if (this.stamped) return this.stamped;
    const stamp = { changesetId: newId(), userId: this.viewer.userId, origin: this.origin };
    const [made] = await this.sql.rows<{ at: Date }>(
      `INSERT INTO changeset (id, user_id, origin, made_at) VALUES ($1, $2, $3, date_trunc('milliseconds', clock_timestamp()))
       RETURNING made_at AS at`,
      [stamp.changesetId, stamp.userId, stamp.origin],
    );
    return (this.stamped = { ...stamp, at: (made?.at ?? new Date()).toISOString() });
  }

  /** Checks and writes the drafts that changed. They must be opened again to be changed further. */
  async flush(): Promise<void> {
    for (const draft of this.drafts.values()) {
      if (draft.isNew || draft.assigned.size > 0) requireMayEdit(this.viewer, draft);
      requireMaySet(this.viewer, [...draft.assigned]);
    }
    const { references, targets } = await followMerges(this);
    checkTargets(this.viewer, references, targets);
    await applyLibraryRules(this, this.openDrafts);
    await applyArchiveRules(this, this.openDrafts);
    await applyFileRules(this, this.openDrafts);
    const open = this.openDrafts;
    const changed = open.filter((draft) => draft.needsWriting);
    this.drafts.clear();
    if (changed.length === 0) return;

    await this.sql.planForRows(changed.length);
    const stamp = await this.stamp();
    // Worked out when first wanted, since PostgreSQL has rows to store by then.
    const foreseen = onDemand(() =>
      foreseeFiling(changed.length >= LARGE_BATCH ? open : [], stamp.at.slice(0, 10)),
    );
    await storeStates(this.sql, changed, stamp, ({ id }) => foreseen().keys.get(id));
    await this.sql.countOwnRows(changed.filter((draft) => draft.isNew).length);
    await refuseCycles(this.sql, references);
    await refuseCircles(this.sql, changed);
    const turned = await refreshVisibility(this.sql, changed);
    await refile(this.sql, changed, turned, foreseen());
    for (const id of await lockAffected(this.sql, changed, turned)) this.unindexed.add(id);
    await noteChanges(this.sql, stamp.changesetId, changed, turned);
  }

  /** Makes each search document once, however many flushes bore on it. */
  async index(): Promise<void> {
    await this.sql.planForAllRows();
    await indexRecords(this.sql, [...this.unindexed]);
    this.unindexed.clear();
  }

  /** Writes all that is open, and forgets it, so that a long run can go on in little memory. */
  async settle(): Promise<void> {
    await this.flush();
    await this.index();
    // The plans for a large write would make the look-ups that follow quadratic.
    await this.sql.planForRows(0);
  }

  /** Erases deleted records with their history. Nothing else may point at them any more. */
  async erase(ids: string[]): Promise<void> {
    await this.flush();
    await forgetWords(this.sql, ids);
    await this.sql.rows('DELETE FROM record WHERE id = ANY ($1::uuid[]) AND deleted_at IS NOT NULL', [ids]);
  }
}

/** Runs `work` in a transaction, and writes its drafts with their revisions, search text and change-log entries. */
export async function write<T>(
  database: Database,
  { viewer, origin = ChangeOrigin.EDIT, dryRun }: WriteOptions,
  work: (unit: UnitOfWork) => T | Promise<T>,
): Promise<T> {
  const inUnit = async (sql: WriteConnection): Promise<T> => {
    const unit = new UnitOfWork(sql, viewer, origin);
    const outcome = await work(unit);
    await unit.flush();
    if (!dryRun) await unit.index();
    return outcome;
  };
  const result = await database
    .transaction((_, runner) => WriteConnection.during(runner, inUnit), { rollBack: dryRun })
    .catch(asRefusal);
  // The write has committed. If numbering fails, the next writer or reader of a feed does it.
  if (!dryRun) await numberOwnChanges(database).catch(() => undefined);
  return result;
}
