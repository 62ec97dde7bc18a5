// Gives each publication an expression and a work: one that the catalogue or the run has, or a new one.
import type { Rows } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import type { UnitOfWork } from '../../catalogue/writing/unit-of-work';
import { append, present, unique } from '../../values/collections';
import { earlierDate } from '../../values/dates';
import { idsOf } from '../../values/ids';
import { comparisonKey, quoted } from '../../values/text';
import { creatorsKey, readNeighbours } from '../matching/neighbours';
import { type Candidate, seatEditions, type Seating } from '../matching/seating';
import { sameTextAmong } from '../matching/texts';
import { type AgentIds, contributionsOf } from './agents';
import type { Placement } from './placement';
import type { Arrival } from './recognition';
import { keepsItsText, openSeats, type Seat } from './seats';

type Contributions = Rows['contributions'][];

export interface Place extends Pick<Seat, 'work' | 'expression'> {
  /** Null if the work was made for it. Undefined if it was there before. */
  joinReason?: string | null;
}

/** The creators whom a text names otherwise than its work does. */
function signedOtherwise(creators: Contributions, work: Draft<'Work'>): Contributions {
  return creators.filter(({ agentId, creditedAs }) => {
    const usual = work.state.contributions.find((row) => row.agentId === agentId)?.creditedAs;
    return usual && usual !== creditedAs && comparisonKey(usual) !== comparisonKey(creditedAs ?? '');
  });
}

export class Works {
  private readonly expressionsOf = new Map<string, Draft<'Expression'>[]>();
  private readonly joined = new Set<Draft>();

  private constructor(
    private readonly unit: UnitOfWork,
    private readonly agents: AgentIds,
    readonly seats: Map<string, Seat>,
    /** For the run's editions, and those in the catalogue that they bear on. */
    readonly seatings: Map<string, Seating>,
  ) {}

  /** Decides where each belongs, and opens those works and the ones that they are in now. */
  static async open(unit: UnitOfWork, agents: AgentIds, arrivals: Arrival[]): Promise<Works> {
    const seats = await openSeats(unit, idsOf(arrivals.filter(({ known }) => known)));
    const editions = arrivals.map((arrival) => ({
      arrival,
      evidence: arrival.placement.evidence,
      creators: creatorsKey(arrival.placement.creators.map((credit) => agents.get(credit) ?? '')),
    }));
    const neighbours = await readNeighbours(
      unit.sql,
      editions,
      unique(arrivals.map(({ placement }) => comparisonKey(placement.evidence.name))),
      [...seats.values()].map(({ work }) => work.id),
    );
    const byId = new Map(neighbours.map((work) => [work.id, work]));
    const arriving = editions.map(
      ({ arrival: { id, known, fingerprint }, evidence, creators }): Candidate => {
        const work = byId.get(seats.get(id)?.work.id ?? '');
        const hasChanged = known?.fingerprint.placement !== fingerprint.placement;
        return { id, evidence, creators, work, hasChanged, isPinned: work?.isSettled ?? false };
      },
    );
    const works = new Works(unit, agents, seats, seatEditions(arriving, neighbours));
    const wanted = unique(arrivals.map(({ id }) => works.seatings.get(id)?.workId).filter(present));
    await works.openTrees(wanted.filter((id) => byId.has(id)));
    return works;
  }

  private async openTrees(workIds: string[]): Promise<void> {
    if (workIds.length === 0) return;
    const texts = await this.unit.sql.rows<{ id: string }>(
      'SELECT id FROM expression WHERE work_id = ANY ($1::uuid[]) ORDER BY id',
      [workIds],
    );
    for (const text of await this.unit.openAll('Expression', [...workIds, ...idsOf(texts)]))
      if (!text.state.deleted) append(this.expressionsOf, text.state.workId, text);
  }

  place({ id, placement }: Arrival): Place {
    const [seat, seating] = [this.seats.get(id), this.seatings.get(id)];
    if (!seating) throw new Error(`The manifestation ${id} was not matched`);
    const creators = contributionsOf(placement.creators, this.agents);
    const work = this.workFor(placement, creators, seating, seat);
    const [isOwn, isFirst] = [seat?.work === work, work.isNew && !this.joined.has(work)];
    this.joined.add(work);

    const otherNames = work.keptFields.has('contributions') ? [] : signedOtherwise(creators, work);
    const translators = contributionsOf(placement.translators, this.agents);
    // A text that is signed otherwise than its work repeats the creators, with the names that it prints.
    const contributions = [...(otherNames.length > 0 ? creators : []), ...translators];
    const stays = !seating.edition.hasChanged || (seat !== undefined && keepsItsText(seat));
    const expression = this.textFor(
      { contributions, ...placement.expression },
      work,
      isOwn ? seat : undefined,
      stays,
    );
    this.joined.add(expression);

    const named = otherNames.map(
      ({ creditedAs }) => ` ${quoted(creditedAs ?? '')} is a name of one of them.`,
    );
    return {
      work,
      expression,
      joinReason: isOwn ? undefined : isFirst ? null : seating.reason + named.join(''),
    };
  }

  private workFor(
    placement: Placement,
    contributions: Contributions,
    seating: Seating,
    seat?: Seat,
  ): Draft<'Work'> {
    const fields = { ...placement.work, title: seating.title ?? placement.work.title, contributions };
    const work = this.unit.opened(seating.workId);
    if (!work?.is('Work')) return this.unit.create('Work', fields, seating.workId);
    const describesIt = seat?.work === work && (seat.aloneInWork || seating.isOutdated);
    if (describesIt && !this.joined.has(work)) return work.set(fields);
    const { date, originalLanguage } = placement.work;
    const earlier = earlierDate(work.state.date, date);
    const isEarliest = earlier !== work.state.date;
    return work.set({
      title: seating.title,
      date: earlier,
      originalLanguage: isEarliest
        ? (originalLanguage ?? undefined)
        : (work.state.originalLanguage ?? originalLanguage),
    });
  }

  /** `stays` keeps it in its seat whatever it says now. */
  private textFor(
    fields: Placement['expression'] & { contributions: Contributions },
    work: Draft<'Work'>,
    seat: Seat | undefined,
    stays: boolean,
  ): Draft<'Expression'> {
    const own = seat?.aloneInExpression && !this.joined.has(seat.expression) ? seat.expression : undefined;
    const existing =
      seat && stays ? seat.expression : (sameTextAmong(this.expressionsOf.get(work.id), fields) ?? own);
    if (existing === undefined) {
      const expression = this.unit.create('Expression', { workId: work.id, ...fields });
      append(this.expressionsOf, work.id, expression);
      return expression;
    }
    if (existing === own) return existing.set(fields);
    return existing.set({
      language: existing.state.language ?? fields.language,
      date: earlierDate(existing.state.date, fields.date),
    });
  }
}
