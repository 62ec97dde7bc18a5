// Gives each publication an expression and a work: one that the catalogue or the run has, or a new one.
import type { Rows } from '../../../catalogue/records/states';
import type { Draft } from '../../../catalogue/writing/draft';
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import { sql } from '../../../database/sql';
import { append, present, unique } from '../../../values/collections';
import { earlierDate } from '../../../values/dates';
import { combinedDating } from '../../../values/dating';
import { idsOf } from '../../../values/ids';
import { comparisonKey, quoted } from '../../../values/text';
import { creatorsKey, loadCandidateWorks } from '../../matching/candidate-works';
import { type EditionToAssign, assignWorks, type WorkAssignment } from '../../matching/work-assignment';
import { findSameExpression } from '../../matching/same-expression';
import { type AgentIds, contributionsOf } from '../match/agents';
import { setDating } from './dating';
import type { ParentLevels } from '../../matching/parent-levels';
import type { IncomingRecord } from '../match/source-records';
import { mustKeepExpression, openCurrentParents, type CurrentParents } from '../match/current-parents';

type Contributions = Rows['contributions'][];

const LEAVE_DATING = { date: undefined, dateFollowsEditions: undefined };

export interface AssignedParents extends Pick<CurrentParents, 'work' | 'expression'> {
  /** Why the manifestation joins the work. Null if the work was created for it, and undefined if it was in it already. */
  joinReason?: string | null;
}

/** The creators that an edition credits under another name than its work does, such as a pen name. */
function creatorsUnderOtherNames(creators: Contributions, work: Draft<'Work'>): Contributions {
  return creators.filter(({ agentId, creditedAs }) => {
    const usual = work.state.contributions.find((row) => row.agentId === agentId)?.creditedAs;
    return usual && usual !== creditedAs && comparisonKey(usual) !== comparisonKey(creditedAs ?? '');
  });
}

export class Works {
  private readonly expressionsOf = new Map<string, Draft<'Expression'>[]>();
  private readonly joined = new Set<Draft>();
  /** The works and expressions that a public edition of this batch has joined. Those editions come first. */
  private readonly withPublicEdition = new Set<Draft>();

  private constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly agents: AgentIds,
    readonly currentParents: Map<string, CurrentParents>,
    /** For the incoming editions, and for the stored editions of the works that they may join. */
    readonly assignments: Map<string, WorkAssignment>,
  ) {}

  /** Assigns a work to each record, and opens those works and the ones that corrected records are in now. */
  static async open(
    unitOfWork: UnitOfWork,
    agents: AgentIds,
    incomingRecords: IncomingRecord[],
  ): Promise<Works> {
    const currentParents = await openCurrentParents(
      unitOfWork,
      idsOf(incomingRecords.filter(({ stored }) => stored)),
    );
    const editions = incomingRecords.map((incoming) => ({
      incoming,
      matchKeys: incoming.parentLevels.matchKeys,
      creators: creatorsKey(incoming.parentLevels.creators.map((credit) => agents.get(credit) ?? '')),
      firstCreator: incoming.parentLevels.creators.map((credit) => agents.get(credit))[0],
    }));
    const candidateWorks = await loadCandidateWorks(
      unitOfWork.db,
      editions,
      unique(incomingRecords.map(({ parentLevels }) => comparisonKey(parentLevels.matchKeys.name))),
      [...currentParents.values()].map(({ work }) => work.id),
    );
    const byId = new Map(candidateWorks.map((work) => [work.id, work]));
    const incomingEditions = editions.map(
      ({ incoming: { id, stored, fingerprint, isHidden }, ...keys }): EditionToAssign => {
        const work = byId.get(currentParents.get(id)?.work.id ?? '');
        const hasChanged = stored?.fingerprint.placement !== fingerprint.placement;
        return { id, ...keys, work, hasChanged, isHidden, isPinned: work?.isEdited ?? false };
      },
    );
    const works = new Works(
      unitOfWork,
      agents,
      currentParents,
      assignWorks(incomingEditions, candidateWorks),
    );
    const wanted = unique(incomingRecords.map(({ id }) => works.assignments.get(id)?.workId).filter(present));
    await works.openTrees(wanted.filter((id) => byId.has(id)));
    return works;
  }

  private async openTrees(workIds: string[]): Promise<void> {
    if (workIds.length === 0) return;
    const expressions = await this.unitOfWork.db.rows<{ id: string }>(
      sql`SELECT id FROM expression WHERE work_id = ANY (${workIds}::uuid[]) ORDER BY id`,
    );
    for (const expression of await this.unitOfWork.openAll('Expression', [...workIds, ...idsOf(expressions)]))
      if (!expression.state.deleted) append(this.expressionsOf, expression.state.workId, expression);
  }

  /** Whether what an edition says may go to its work or expression: not if the edition is hidden and that is public. */
  mayDescribe({ isHidden }: IncomingRecord, parent: Draft): boolean {
    return !isHidden || !(parent.stored.isPublic || this.withPublicEdition.has(parent));
  }

  assign(incoming: IncomingRecord): AssignedParents {
    const { id, parentLevels, isHidden } = incoming;
    const [current, assignment] = [this.currentParents.get(id), this.assignments.get(id)];
    if (!assignment) throw new Error(`The manifestation ${id} was not matched`);
    const creators = contributionsOf(parentLevels.creators, this.agents);
    const work = this.workFor(incoming, creators, assignment, current);
    const [isOwn, isFirst] = [current?.work === work, work.isNew && !this.joined.has(work)];
    this.joined.add(work);

    const otherNames = work.editedFields.has('contributions') ? [] : creatorsUnderOtherNames(creators, work);
    const translators = contributionsOf(parentLevels.translators, this.agents);
    // If the creators appear under other names than on the work, the expression repeats them with those names.
    const contributions = [...(otherNames.length > 0 ? creators : []), ...translators];
    const stays = !assignment.edition.hasChanged || (current !== undefined && mustKeepExpression(current));
    const expression = this.expressionFor(
      incoming,
      { contributions, ...parentLevels.expression },
      work,
      isOwn ? current : undefined,
      stays,
    );
    this.joined.add(expression);
    if (!isHidden) this.withPublicEdition.add(work).add(expression);

    const named = otherNames.map(
      ({ creditedAs }) => ` ${quoted(creditedAs ?? '')} is a name of one of them.`,
    );
    return {
      work,
      expression,
      joinReason: isOwn ? undefined : isFirst ? null : assignment.reason + named.join(''),
    };
  }

  private workFor(
    incoming: IncomingRecord,
    contributions: Contributions,
    assignment: WorkAssignment,
    current?: CurrentParents,
  ): Draft<'Work'> {
    const { parentLevels } = incoming;
    const fields = {
      ...parentLevels.work,
      title: assignment.title ?? parentLevels.work.title,
      contributions,
    };
    const work = this.unitOfWork.opened(assignment.workId);
    if (!work?.is('Work')) return this.unitOfWork.create('Work', fields, assignment.workId);
    if (!this.mayDescribe(incoming, work)) return work;
    const describesIt = current?.work === work && (current.aloneInWork || assignment.isOutdated);
    if (describesIt && !this.joined.has(work)) {
      setDating(work, fields);
      return work.set({ ...fields, ...LEAVE_DATING });
    }
    const { date, originalLanguage } = parentLevels.work;
    const isEarliest = earlierDate(work.state.date, date) !== work.state.date;
    setDating(work, combinedDating(work.state, fields));
    return work.set({
      title: assignment.title,
      originalLanguage: isEarliest
        ? (originalLanguage ?? undefined)
        : (work.state.originalLanguage ?? originalLanguage),
    });
  }

  /** `stays` keeps the manifestation in its current expression, whatever its source says now. */
  private expressionFor(
    incoming: IncomingRecord,
    fields: ParentLevels['expression'] & { contributions: Contributions },
    work: Draft<'Work'>,
    current: CurrentParents | undefined,
    stays: boolean,
  ): Draft<'Expression'> {
    const own =
      current?.aloneInExpression && !this.joined.has(current.expression) ? current.expression : undefined;
    const existing =
      current && stays
        ? current.expression
        : (findSameExpression(this.expressionsOf.get(work.id), fields) ?? own);
    if (existing === undefined) {
      const expression = this.unitOfWork.create('Expression', { workId: work.id, ...fields });
      append(this.expressionsOf, work.id, expression);
      return expression;
    }
    if (!this.mayDescribe(incoming, existing)) return existing;
    setDating(existing, existing === own ? fields : combinedDating(existing.state, fields));
    if (existing === own) return existing.set({ ...fields, ...LEAVE_DATING });
    return existing.set({ language: existing.state.language ?? fields.language });
  }
}
