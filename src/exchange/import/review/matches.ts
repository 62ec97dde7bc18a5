// Says which work and which agents a source record gets, and why.
import { MatchStatus, type ReviewContributor, type ReviewWork } from '../../../entities/jobs/review-entry';
import type { Credit } from '../../../formats/interchange';
import { isBlank, type Life } from '../../../values/lives';
import { comparisonKey, joined, quoted } from '../../../values/text';
import { inNominative } from '../match/declined-credits';
import type { AgentMatch } from '../report';
import { parentLabel } from './changes';
import type { RunEffects } from './run-effects';

export function workOf(id: string, effects: RunEffects): ReviewWork | null {
  const { work } = effects.parentsOf(id);
  if (!work) return null;
  const result = (status: MatchStatus, reason: string): ReviewWork => ({
    recordId: work.id,
    label: parentLabel(work.state),
    status,
    reason,
  });
  if (work === effects.parentsOf(id, 'before').work)
    return result(MatchStatus.EXISTING, 'It is in this work already.');
  const joinReason = effects.get(id, 'Manifestation')?.state.sources[0]?.joinReason;
  if (work.before)
    return result(MatchStatus.EXISTING, joinReason ?? 'The work that it made is merged into this one.');
  if (joinReason) return result(MatchStatus.FROM_THIS_RUN, joinReason);
  return result(
    MatchStatus.NEW,
    work.state.matchScope === null
      ? 'Its type or title, such as a periodical or "Introduction", does not tell one work from another, so it joins none.'
      : 'No work in the catalogue agrees with it in creators, title, subtitle and numbering.',
  );
}

const lifeOf = ({ dates, qualifier }: Life): string => joined(', ', dates, qualifier);

const NO_SUCH_NAME = 'No agent in the catalogue has this name.';

function agentReason(
  credit: Credit,
  { agent, isAsBefore, hasNamesakes, isRepeated, isIdentified }: AgentMatch,
): string {
  if (isRepeated) return 'The record gives this name twice in one role, so this is a second person.';
  if (!agent)
    return hasNamesakes
      ? 'Others have this name, but their dates or qualifiers differ, or do not tell which is meant.'
      : NO_SUCH_NAME;
  if (isAsBefore) return 'The record credited this agent under this name before.';
  if (isIdentified) return 'The agent has the number in an authority file that the record gives.';
  const { state } = agent.stored;
  const keys = state.names.map(({ name }) => comparisonKey(name));
  const shared = credit.names.find(({ name }) => keys.includes(comparisonKey(name)));
  const [nominative] = inNominative(credit).names;
  if (nominative !== credit.names[0]) return `The name is the genitive of ${quoted(nominative.name)}.`;
  if (!shared) return "Another record of this run gives this name together with one of the agent's.";
  const name = quoted(shared.name);
  const dates = !isBlank(credit) && !isBlank(state) && `, and ${quoted(lifeOf(credit))} agrees too`;
  if (shared !== credit.names[0])
    return joined('', `The record also calls them ${name}, which is a name of the agent`, dates, '.');
  const kind = comparisonKey(shared.name) === keys[0] ? 'the name' : 'the variant name';
  return joined('', `The agent has ${kind} ${name}`, dates, '.');
}

/** A credit as it was matched in its batch, when the agents of earlier batches looked like those of the catalogue. */
export type MatchedCredit = Omit<ReviewContributor, 'label' | 'status'> & { wasFound: boolean };

export const matchedCredit = (credit: Credit, recordId: string, match: AgentMatch): MatchedCredit => ({
  recordId,
  creditedAs: credit.creditedAs,
  relatorCode: credit.relatorCode,
  reason: agentReason(credit, match),
  wasFound: match.agent !== undefined,
});

/** The first entry that credits a new agent counts as making it. `madeIds` has the agents of the entries before this one. */
export function contributorsOf(
  credits: MatchedCredit[],
  effects: RunEffects,
  madeIds: Set<string>,
): ReviewContributor[] {
  const contributors = credits.map(({ wasFound, ...credit }) => {
    const agent = effects.get(credit.recordId, 'Agent');
    const label = agent ? joined(', ', agent.label, lifeOf(agent.state)) : credit.creditedAs;
    if (agent?.before) return { ...credit, label, status: MatchStatus.EXISTING };
    if (!madeIds.has(credit.recordId))
      return { ...credit, label, status: MatchStatus.NEW, reason: wasFound ? NO_SUCH_NAME : credit.reason };
    const reason = 'An earlier record of this run has this name, or another name of the same agent.';
    return { ...credit, label, status: MatchStatus.FROM_THIS_RUN, reason };
  });
  for (const { recordId, status } of contributors) if (status === MatchStatus.NEW) madeIds.add(recordId);
  return contributors;
}
