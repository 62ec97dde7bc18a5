import { sql } from '../../database/sql';
import type { WriteConnection } from '../../database/write-connection';
import { ChangeOrigin } from '../../entities/history/changeset';
import type { RecordKind } from '../../entities/records/record-values';
import { append, present, unique } from '../../values/collections';
import { Refusal, RefusalCode } from '../../values/errors';
import { idsOf, isId, newId } from '../../values/ids';
import { requireMayEdit, requireMaySet } from '../access/permissions';
import { isEditor, type Viewer } from '../access/viewer';
import { blankState } from '../records/state-columns';
import type { State } from '../records/states';
import { Draft } from './draft';
import { editedFields, loadStates } from './load-states';
import { checkTargets, refuseParentCycles, requireKind } from './check-references';
import { idList, type LockPurpose, lockRecords } from './record-locks';
import { followMerges } from './redirect-references';
import { storeStates } from './store-states';
import { refreshVisibility } from './visibility';
import type { CurrentChangeset, Flush, WriteSteps } from './write-steps';

/** Names the record that a user wants to change. */
export interface EditTarget {
  id: string;
  /** The version that the user last read. If the record has another, the change is refused. */
  expectedVersion?: number | null;
}

/**
 * Collects the changes of one transaction as drafts, and checks and stores them together. Every change to a record
 * goes through here, whether a mutation changes one record or an import thousands. `write()` creates the unit of work,
 * and flushes it before the commit.
 *
 * @example
 * const work = unitOfWork.create('Work', { title: 'Solaris' });
 * for (const expression of await unitOfWork.openAll('Expression', ids)) expression.set({ workId: work.id });
 * await unitOfWork.flush(); // Needed only if SQL that follows must see the changes.
 */
export class UnitOfWork {
  private readonly drafts = new Map<string, Draft>();
  /** Drafts of records that are not locked. They are never stored. */
  private readonly readDrafts = new Map<string, Draft>();
  private readonly amendments = new Map<string, ((agent: Draft<'Agent'>) => void)[]>();
  private readonly amendedIds = new Set<string>();
  private currentChangeset?: CurrentChangeset;

  constructor(
    readonly db: WriteConnection,
    readonly viewer: Viewer,
    readonly origin: ChangeOrigin,
    private areas: readonly WriteSteps[],
    readonly batchSize: number,
  ) {}

  /** Adds steps to each further flush of this write. They run before those of the areas. */
  addSteps(steps: WriteSteps): void {
    this.areas = [steps, ...this.areas];
  }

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

  /** Opens records as drafts, and locks them until the transaction ends. An id that no record has is skipped. */
  async open(ids: readonly string[], purpose: LockPurpose = 'change'): Promise<Draft[]> {
    const missing = unique(ids).filter((id) => !this.drafts.has(id) && isId(id));
    if (missing.length > 0) await lockRecords(this.db, idList(missing), purpose);
    for (const draft of await this.load(missing)) this.drafts.set(draft.id, draft);
    return unique(ids)
      .map((id) => this.drafts.get(id))
      .filter(present);
  }

  /** Like `open`, but returns only the drafts of one kind. */
  async openAll<Kind extends RecordKind>(kind: Kind, ids: readonly string[]): Promise<Draft<Kind>[]> {
    return (await this.open(ids)).filter((draft) => draft.is(kind));
  }

  /** Like `openAll`, but locks nothing, so the drafts must not be changed except through `amend`. */
  async readAll<Kind extends RecordKind>(kind: Kind, ids: readonly string[]): Promise<Draft<Kind>[]> {
    const known = (id: string): Draft | undefined => this.drafts.get(id) ?? this.readDrafts.get(id);
    for (const draft of await this.load(unique(ids).filter((id) => !known(id))))
      this.readDrafts.set(draft.id, draft);
    return unique(ids)
      .map(known)
      .filter(present)
      .filter((draft) => draft.is(kind));
  }

  /**
   * Adds to an agent from `readAll`, in a way that leaves editors free to credit it. If `change` makes a difference, the
   * flush locks the agent and applies it again to its latest state. Before the commit, the caller must
   * refresh the records that credit the agents from `takeAmendedIds`.
   */
  amend(agent: Draft<'Agent'> | undefined, change: (agent: Draft<'Agent'>) => void): void {
    if (!agent) return;
    change(agent);
    if (this.drafts.get(agent.id) !== agent && agent.needsWriting) append(this.amendments, agent.id, change);
  }

  /** The agents whose names were amended since the last call. The records that credit them need `refreshDerivedData`. */
  takeAmendedIds(): string[] {
    const ids = [...this.amendedIds];
    this.amendedIds.clear();
    return ids;
  }

  /** Refiles and reindexes records that have not changed themselves. */
  async refreshDerivedData(ids: string[]): Promise<void> {
    if (ids.length === 0) return;
    await this.db.planForRows(ids.length);
    for (const area of this.areas) await area.refreshDerivedData?.(this.db, ids);
  }

  private async load(ids: string[]): Promise<Draft[]> {
    if (ids.length === 0) return [];
    const records = await loadStates(this.db, ids);
    const edited = this.origin === ChangeOrigin.IMPORT ? await editedFields(this.db, records) : undefined;
    return records.map((record) => new Draft(record, edited?.get(record.id)));
  }

  get hasWritten(): boolean {
    return this.currentChangeset !== undefined;
  }

  get openDrafts(): Draft[] {
    return [...this.drafts.values()];
  }

  /** The draft of a record, if it was opened or created since the last flush. */
  opened(id: string | null): Draft | undefined {
    return this.drafts.get(id ?? '');
  }

  /**
   * Opens the record that a user named, and refuses if it is missing, of another kind, deleted, or not theirs to edit.
   * The version is compared under the lock, so of two writers who expect the same version, the second is refused.
   */
  async edit<Kind extends RecordKind>(
    { id, expectedVersion }: EditTarget,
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

  /** The changeset of this write. It is inserted on first use, so that a write that changes nothing leaves no trace. */
  async changeset(): Promise<CurrentChangeset> {
    if (this.currentChangeset) return this.currentChangeset;
    const [changesetId, { userId }, origin] = [newId(), this.viewer, this.origin];
    const [inserted] = await this.db.rows<{ at: Date }>(
      sql`INSERT INTO changeset (id, user_id, origin, made_at)
        VALUES (${changesetId}, ${userId}, ${origin}, date_trunc('milliseconds', clock_timestamp())) RETURNING made_at AS at`,
    );
    const at = (inserted?.at ?? new Date()).toISOString();
    return (this.currentChangeset = { changesetId, userId, origin, at });
  }

  /** Closes all drafts without storing them. */
  discard(): void {
    this.drafts.clear();
  }

  /** Checks and stores the drafts that changed, and closes all drafts. To change a record further, open it again. */
  async flush(): Promise<void> {
    await this.flushOpenDrafts();
    while (this.areas.some((area) => area.hasBacklog?.())) {
      await this.planForSmallStatements();
      await this.flushOpenDrafts();
    }
  }

  /** The planner settings for a large write would make the queries that prepare the next batch quadratic. */
  private planForSmallStatements(): Promise<void> {
    return this.db.planForRows(0);
  }

  /** Resolves to the ids of the agents that were opened for this. */
  private async applyAmendments(): Promise<Set<string>> {
    const ids = [...this.amendments.keys()];
    const amendedIds = new Set(ids.filter((id) => !this.drafts.has(id)));
    for (const agent of (await this.open(ids, 'amend')).filter((draft) => draft.is('Agent')))
      for (const change of this.amendments.get(agent.id) ?? []) change(agent);
    this.amendments.clear();
    return amendedIds;
  }

  private async flushOpenDrafts(): Promise<void> {
    const { db, viewer, areas } = this;
    const amendedIds = await this.applyAmendments();
    for (const draft of this.drafts.values()) {
      if (draft.isNew || draft.assigned.size > 0) requireMayEdit(viewer, draft);
      requireMaySet(viewer, [...draft.assigned]);
    }
    const { references, targets } = await followMerges(this);
    checkTargets(viewer, references, targets);
    for (const area of areas) await area.validate?.(this);

    const open = [...this.readDrafts.values()]
      .filter(({ id }) => !this.drafts.has(id))
      .concat(this.openDrafts);
    const changed = this.openDrafts.filter((draft) => draft.needsWriting);
    this.drafts.clear();
    this.readDrafts.clear();
    if (changed.length === 0) return;
    for (const id of idsOf(changed.filter((draft) => amendedIds.has(draft.id) && draft.changes('names'))))
      this.amendedIds.add(id);

    await db.planForRows(changed.length);
    const flush: Flush = { db, changeset: await this.changeset(), changed, open, amendedIds };
    const extraColumns = areas.map((area) => area.precomputeColumns?.(flush)).filter(present);
    await storeStates(db, changed, flush.changeset, extraColumns);
    for (const area of areas) await area.storeRows?.(flush);
    await db.countOwnRows(changed.filter((draft) => draft.isNew).length);

    await refuseParentCycles(db, references);
    const visibilityChanged = await refreshVisibility(db, changed);
    for (const area of areas) await area.afterWrite?.(flush, visibilityChanged);
  }

  /** Has the areas do the work that they put off during the flushes, such as building search documents. */
  async finishDeferredWork(): Promise<void> {
    await this.db.planForAllRows();
    for (const area of this.areas) await area.finishBatch?.(this.db);
  }

  /**
   * Flushes, and finishes the deferred work, after which nothing of the batch is held in memory. A long write calls this
   * every few thousand records. It does not commit: all batches are one transaction and one changeset.
   */
  async endBatch(): Promise<void> {
    await this.flush();
    await this.finishDeferredWork();
    await this.planForSmallStatements();
  }

  /**
   * Opens any number of records, `batchSize` at a time, and calls `change` with each batch. It flushes between batches,
   * so the caller must not use a draft afterwards that it opened before. The last batch is left open.
   */
  async changeInBatches(ids: string[], change: (drafts: Draft[]) => void | Promise<void>): Promise<void> {
    for (let start = 0; start < ids.length; start += this.batchSize) {
      if (start > 0) {
        await this.flush();
        await this.planForSmallStatements();
      }
      await change(await this.open(ids.slice(start, start + this.batchSize)));
    }
  }

  /** Removes deleted records and their history for good. The caller must first drop all references to them. */
  async erase(ids: string[]): Promise<void> {
    await this.flush();
    for (const area of this.areas) await area.beforeErase?.(this.db, ids);
    await this.db.rows(sql`DELETE FROM record WHERE id = ANY (${ids}::uuid[]) AND deleted_at IS NOT NULL`);
  }
}
