// The records that a book or an agent which is being catalogued probably duplicates. Unlike the stored candidates, these
// are looked up for each request, so they include a record the moment that it is committed.
import type { Queryable } from '../../../database/database';
import { raw, sql } from '../../../database/sql';
import { present } from '../../../values/collections';
import { type Life, sameLife } from '../../../values/lives';
import { comparisonKey, joined, quoted } from '../../../values/text';
import { differInTone } from '../../../values/tone-marks';
import { UserRole } from '../../../values/user-roles';
import { sees } from '../../access/policy';
import { requireRole, type Viewer } from '../../access/viewer';
import { areMarkedDifferent } from '../../merging/not-duplicates';
import type { BookDescription } from './description';
import { judgeManifestation, judgeWork, type Verdict } from './judging';
import { lookUp } from './look-up';

export type { BookDescription };

export interface LikelyMatch extends Verdict {
  id: string;
  /** Names the record in a message, such as `"The Salt Road" (1901)`. */
  name: string;
}

/** The likeliest come first. */
export interface LikelyMatches {
  manifestations: LikelyMatch[];
  works: LikelyMatch[];
}

export const MAX_MATCHES = 10;

const named = (label: string, detail?: string | null): string =>
  joined(' ', quoted(label), detail && `(${detail})`);

const likeliest = <Found, Match extends Verdict>(
  found: Found[],
  judge: (one: Found) => Match | undefined,
): Match[] =>
  found
    .map(judge)
    .filter(present)
    .sort((a, b) => a.doubts - b.doubts)
    .slice(0, MAX_MATCHES);

export async function findLikelyMatches(
  db: Queryable,
  viewer: Viewer,
  book: BookDescription,
): Promise<LikelyMatches> {
  requireRole(viewer, UserRole.EDITOR);
  const { authors, works, manifestations } = await lookUp(db, viewer, book);
  return {
    manifestations: likeliest(manifestations, (found) => {
      const verdict = judgeManifestation(book, authors, found);
      return (
        verdict && {
          ...verdict,
          id: found.id,
          name: named(found.label, found.date?.text),
        }
      );
    }),
    works: likeliest(works, (found) => {
      const verdict = judgeWork(book, authors, found);
      return verdict && { ...verdict, id: found.id, name: named(found.label) };
    }),
  };
}

/** The other agents that have one of the names, unless their dates or an editor's mark tell them from this agent. */
export async function findNamesakes(
  db: Queryable,
  viewer: Viewer,
  agent: Life & { id: string; names: string[] },
): Promise<LikelyMatch[]> {
  requireRole(viewer, UserRole.EDITOR);
  const namesakes = await db.rows<Life & { id: string; label: string; name: string }>(sql`
    SELECT DISTINCT ON (a.id) a.id, a.dates, a.qualifier, n.name, (SELECT label FROM record WHERE id = a.id)
    FROM agent_name n JOIN agent a ON a.id = n.record_id, (SELECT ${agent.id}::uuid AS id) own
    WHERE n.key = ANY (${agent.names.map(comparisonKey)}::text[]) AND a.id <> own.id AND ${raw(sees(viewer, 'a.id'))}
      AND NOT (${raw(areMarkedDifferent('a.id', 'own.id'))}) ORDER BY a.id, n.ordinal`);
  return namesakes
    .filter((other) => !(agent.dates && other.dates) || sameLife(agent, other))
    .filter(({ name }) =>
      agent.names.some((own) => comparisonKey(own) === comparisonKey(name) && !differInTone(own, name)),
    )
    .map(({ id, label, name, dates, qualifier }) => ({
      id,
      doubts: 0,
      name: named(label, dates ?? qualifier),
      reason: name === label ? 'It has the same name.' : `It is also called ${quoted(name)}.`,
    }));
}
