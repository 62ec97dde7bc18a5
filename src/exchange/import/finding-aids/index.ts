// Imports finding aids. Their trees are matched whole with what earlier imports stored, and then the units are placed,
// described and stored in batches, in document order. Last come the units that a corrected finding aid no longer has.
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { ComponentRecord } from '../../../formats/interchange';
import { inBatches } from '../../../values/batches';
import { Numbering } from '../archive/numbering';
import { outcomeOf } from '../files/deposits';
import { COPY_OF_FILE } from '../match/match-reason';
import type { SourceIdentities } from '../match/source-identities';
import type { RecordSpool } from '../read/record-spool';
import type { Outcome, ReportBuilder } from '../report';
import { requestedCodes } from './codes';
import { asCounted, type FindingAid, type IncomingComponent, outlineFindingAids } from './components';
import { CorrectedUnitids } from './corrected-unitids';
import { deleteUnusedRecords } from '../commit/unused-records';
import { creatorsOf } from './creators';
import { describeComponents } from './describing';
import { ComponentMatcher } from './match-components';
import { matchFindingAids, type StoredFindingAid } from './match-finding-aids';
import { ComponentPlacer } from './placing';
import { removeUnits } from './removed-units';

/** One finding aid on its way through the batches. */
interface AidInProgress {
  aid: FindingAid;
  source: string;
  stored?: StoredFindingAid;
  matcher?: ComponentMatcher;
  /** It is counted last, because a fonds that only loses units counts as updated too. */
  top?: { outcome: Outcome; record: ComponentRecord; id: string };
  hasChanges: boolean;
  creatorIds: Set<string>;
}

/** Leaves out the copies of a file that was imported before, or comes earlier in this import, and counts them. */
function withoutCopies(
  aids: FindingAid[],
  storedAids: Map<FindingAid, StoredFindingAid>,
  sources: SourceIdentities,
  report: ReportBuilder,
): AidInProgress[] {
  const checksums = new Set([...storedAids.keys()].map(([top]) => sources.of(top.file).sha256));
  return aids.flatMap((aid) => {
    const [stored, { name, sha256, isCopy }] = [storedAids.get(aid), sources.of(aid[0].file)];
    if (checksums.has(sha256) && (isCopy || !stored)) {
      for (const component of aid) report.count('unchanged', asCounted(component), { reason: COPY_OF_FILE });
      return [];
    }
    checksums.add(sha256);
    const matcher = stored && new ComponentMatcher(aid, stored);
    return {
      aid,
      source: stored?.fonds.source ?? name,
      stored,
      matcher,
      hasChanges: false,
      creatorIds: new Set(),
    };
  });
}

class FindingAidImport {
  private readonly placer: ComponentPlacer;
  private readonly correctedUnitids: CorrectedUnitids;
  private readonly aidOf = new Map<IncomingComponent, AidInProgress>();

  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly spool: RecordSpool<ComponentRecord>,
    private readonly aids: AidInProgress[],
    private readonly report: ReportBuilder,
  ) {
    const codes = new Map(aids.flatMap(({ aid }) => [...requestedCodes(aid)]));
    const numbering = new Numbering(unitOfWork.db);
    for (const code of codes.values()) numbering.reserve(code);
    this.placer = new ComponentPlacer(unitOfWork, codes, numbering, report);
    this.correctedUnitids = new CorrectedUnitids(unitOfWork, codes, numbering, report);
    for (const inProgress of aids)
      for (const component of inProgress.aid) this.aidOf.set(component, inProgress);
  }

  async run(onProgress: (done: number) => void): Promise<void> {
    const components = [...this.aidOf.keys()];
    let done = 0;
    for (const { length } of this.spool.indexBatches(components.map(({ spoolIndex }) => spoolIndex))) {
      if (done > 0) await this.unitOfWork.endBatch();
      onProgress(done);
      await this.importBatch(components.slice(done, done + length), done + length === components.length);
      done += length;
    }
    await this.correctedUnitids.applyToOtherUnits();

    const agentIds = new Set<string>();
    const placedIds = new Set(this.placer.unitIds.values());
    for (const aid of this.aids) {
      for (const id of aid.hasChanges ? aid.creatorIds : []) agentIds.add(id);
      for (const id of await this.finish(aid, placedIds)) agentIds.add(id);
    }
    for await (const ids of inBatches(agentIds, this.unitOfWork.batchSize))
      await deleteUnusedRecords(this.unitOfWork, ids);
  }

  private async importBatch(components: IncomingComponent[], isLast: boolean): Promise<void> {
    const { unitOfWork, placer, report } = this;
    const placed = await placer.placeBatch(
      components.map((component) => {
        const matcher = this.aidOf.get(component)?.matcher;
        return {
          component,
          stored: matcher?.matches.get(component),
          isGuess: matcher?.guessed.has(component),
        };
      }),
    );
    this.correctedUnitids.collect(placed);
    if (isLast) await this.correctedUnitids.applyToOpenUnits();

    const units = placed.flatMap((unit) => {
      const inProgress = this.aidOf.get(unit.component);
      if (!inProgress) return [];
      const { aid, stored, source } = inProgress;
      const fondsId = stored?.fonds.unitId ?? placer.unitIds.get(aid[0]) ?? '';
      return { ...unit, inProgress, record: this.spool.get(unit.component.spoolIndex), fondsId, source };
    });
    await describeComponents(unitOfWork, units, report);
    for (const { component, record, draft, inProgress } of units) {
      const outcome = outcomeOf(draft);
      if (component.parent) report.count(outcome, record, { id: draft.id });
      else inProgress.top = { outcome, record, id: draft.id };
      inProgress.hasChanges ||= outcome !== 'unchanged';
      for (const id of creatorsOf(draft)) inProgress.creatorIds.add(id);
    }
    await unitOfWork.flush();
  }

  /** Removes the units that the finding aid no longer has, and counts its top unit. Resolves to those units' creators. */
  private async finish(
    { aid, stored, top }: AidInProgress,
    placedIds: Set<string>,
  ): Promise<Iterable<string>> {
    // Archives also publish the top description alone, which says nothing of the components.
    const before = stored && aid.length > 1 ? [stored.fonds, ...stored.components] : [];
    const missing = before.filter(
      ({ unitId, isRemoved, isDeleted }) => !isRemoved && !isDeleted && !placedIds.has(unitId),
    );
    if (top) {
      const outcome = top.outcome === 'unchanged' && missing.length > 0 ? 'updated' : top.outcome;
      this.report.count(outcome, top.record, { id: top.id, removedIds: missing.map(({ unitId }) => unitId) });
    }
    return missing.length > 0 ? removeUnits(this.unitOfWork, aid[0].file, missing, this.report) : [];
  }
}

/** `onProgress` gets the number of components done so far. */
export async function importFindingAids(
  unitOfWork: UnitOfWork,
  spool: RecordSpool<ComponentRecord>,
  sources: SourceIdentities,
  report: ReportBuilder,
  onProgress: (done: number) => void,
): Promise<void> {
  if (spool.length === 0) return;
  const aids = outlineFindingAids(spool, report);
  const storedAids = await matchFindingAids(unitOfWork.db, aids, sources);
  await new FindingAidImport(unitOfWork, spool, withoutCopies(aids, storedAids, sources, report), report).run(
    onProgress,
  );
}
