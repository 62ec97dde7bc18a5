// Renames a tag, genre or subject, with its narrower terms, as one long write. The records move from the old terms to the
// new ones, so their history and an undoing need nothing special, and a term that no record has is not listed.
import { requireRole, type Viewer } from '../../catalogue/access/viewer';
import {
  findBearers,
  findBranch,
  noteSpelling,
  ownName,
  respellTerm,
} from '../../catalogue/editing/term-spelling';
import type { Fields } from '../../catalogue/records/states';
import { vocabularies, type Vocabulary } from '../../catalogue/records/vocabularies';
import { write } from '../../catalogue/write';
import type { Draft } from '../../catalogue/writing/draft';
import { distinctRows } from '../../catalogue/writing/redirect-references';
import { ensureTerms } from '../../catalogue/writing/terms';
import type { Database, Queryable } from '../../database/database';
import type { Term } from '../../entities/owned-lists/terms';
import { invalid, Refusal, RefusalCode } from '../../values/errors';
import { LONGEST_TAG, TAG_SEPARATOR, tagKey, tagNames } from '../../values/tags';
import { quoted } from '../../values/text';
import { UserRole } from '../../values/user-roles';
import { type BulkEditReport, emptyReport } from './report';
import { BATCH_SIZE, type BulkEditOptions, editByWork } from './run';

/** It is plain JSON, so that a job can store it. */
export interface TermRenaming {
  noun: Vocabulary['noun'];
  path: string;
  newPath: string;
}

interface Plan {
  vocabulary: Vocabulary;
  term: Term;
  /** The new path of the term and of each narrower one, by id. */
  newPaths: Map<string, string>;
  bearerIds: string[];
}

/** Refuses a renaming that cannot be done. It writes and locks nothing. */
export async function planRenaming(
  db: Queryable,
  viewer: Viewer,
  { noun, path, newPath }: TermRenaming,
): Promise<Plan> {
  requireRole(viewer, UserRole.EDITOR);
  const vocabulary = vocabularies.find((other) => other.noun === noun) as Vocabulary;
  const branch = await findBranch(db, vocabulary, path);
  const bearerIds = await findBearers(db, vocabulary, path);
  const [term] = branch;
  if (!term || bearerIds.length === 0)
    throw new Refusal(RefusalCode.NOT_FOUND, ['path'], `No record has the ${noun} ${quoted(path)}.`);
  if (tagKey(newPath) === term.key && ownName(newPath) === term.name)
    throw invalid(
      'newPath',
      `The ${noun} has this name already. To change the capitals of a broader ${noun}, rename that one.`,
    );
  if (tagKey(newPath).startsWith(term.key + TAG_SEPARATOR))
    throw invalid('newPath', `This would put the ${noun} under itself.`);
  const start = tagNames(newPath).join(TAG_SEPARATOR);
  const newPaths = new Map(branch.map((one) => [one.id, start + one.path.slice(term.path.length)]));
  const tooLong = [...newPaths.values()].find(({ length }) => length > LONGEST_TAG);
  if (tooLong)
    throw invalid(
      'newPath',
      `A ${noun} has at most ${LONGEST_TAG} characters, and ${quoted(tooLong)} would have more.`,
    );
  return { vocabulary, term, newPaths, bearerIds };
}

/** A term that no record has any more is still stored. It takes the capitals that are wanted now, as a new one would. */
async function ensureNewTerms(db: Queryable, { vocabulary, newPaths }: Plan): Promise<Map<string, Term>> {
  const terms = await ensureTerms(db, vocabulary, newPaths.values());
  const wantedNames = new Map(
    [...newPaths.values()]
      .map(tagNames)
      .flatMap((names) =>
        names.map((name, depth) => [tagKey(names.slice(0, depth + 1).join(TAG_SEPARATOR)), name] as const),
      ),
  );
  for (const { id, key, name, path } of terms.values()) {
    const wanted = wantedNames.get(key) ?? name;
    if (wanted !== name && (await findBearers(db, vocabulary, path)).length === 0)
      await respellTerm(db, vocabulary, id, wanted);
  }
  return terms;
}

/** Changes the vocabulary, and resolves to the change to make to each record that has the term. */
async function renameTerms(db: Queryable, plan: Plan, newPath: string): Promise<(bearer: Draft) => void> {
  const { vocabulary, term, newPaths } = plan;
  if (tagKey(newPath) === term.key) {
    const respelled = await respellTerm(db, vocabulary, term.id, ownName(newPath));
    return (bearer) => noteSpelling(bearer, vocabulary, term.path, respelled);
  }
  const terms = await ensureNewTerms(db, plan);
  const successors = new Map<unknown, string | undefined>(
    [...newPaths].map(([id, path]) => [id, terms.get(tagKey(path))?.id]),
  );
  const [list, link] = [`${vocabulary.noun}s`, `${vocabulary.noun}Id`] as const;
  return (bearer) => {
    const rows = (bearer.fields[list] as Fields[]).map((row) => ({
      [link]: successors.get(row[link]) ?? row[link],
    }));
    bearer.set({ [list]: distinctRows(list, rows) });
  };
}

export function runTermRenaming(
  database: Database,
  viewer: Viewer,
  renaming: TermRenaming,
  { batchSize = BATCH_SIZE, onProgress, beforeCommit }: BulkEditOptions = {},
): Promise<BulkEditReport> {
  const options = { viewer, batchSize, beforeCommit, longWrite: `renaming of a ${renaming.noun}` };
  return write(database, options, async (unitOfWork) => {
    const plan = await planRenaming(unitOfWork.db, viewer, renaming);
    const change = await renameTerms(unitOfWork.db, plan, renaming.newPath);
    const report = emptyReport(plan.bearerIds.length);
    await editByWork(unitOfWork, plan.bearerIds, report, onProgress, async (batch) => {
      for (const bearer of await unitOfWork.open(batch)) {
        change(bearer);
        report[bearer.needsWriting ? 'changed' : 'unchanged']++;
      }
    });
    return report;
  });
}
