// Makes the works and texts that references name and the catalogue lacks.
import type { UnitOfWork } from '../../../catalogue/writing/unit-of-work';
import type { Queryable } from '../../../database/database';
import { sql } from '../../../database/sql';
import type { Credit } from '../../../formats/interchange';
import { groupBy, unique } from '../../../values/collections';
import { baseLanguage } from '../../../values/languages';
import { type Name, NameKind } from '../../../values/names';
import { fold, foldedWords } from '../../../values/text';
import type { ReferencedAuthor, WorkReference } from '../../../values/work-references';
import { keyOfMainTitle } from '../../../values/work-titles';
import { contributionsOf, resolveAgents } from '../match/agents';
import { ReportBuilder } from '../report';
import type { LinkingEdition } from './sources';
import { isPlaceholder, type Target, type Targets } from './targets';
import { fileOf } from '../match/source-file';
import { newId } from '../../../values/ids';

export interface Wanted {
  reference: WorkReference;
  edition: LinkingEdition;
}

const initialsOf = ({ givenName }: Name): string =>
  foldedWords(givenName ?? '')
    .map((word) => word.charAt(0))
    .join('');

/** A table of contents shortens names. `R. L. Marsh` is taken to be the one public person whom those initials fit. */
async function loadFullNames(
  db: Queryable,
  authors: ReferencedAuthor[],
): Promise<(author: ReferencedAuthor) => ReferencedAuthor> {
  const isShortened = ({ givenName }: Name): boolean => givenName?.includes('.') ?? false;
  const families = unique(authors.filter(isShortened).map(({ familyName }) => fold(familyName ?? '')));
  const known = await db.rows<Name>(sql`
    SELECT r.label AS name, a.family_name AS "familyName", a.given_name AS "givenName"
    FROM unnest(${families}::text[]) family JOIN agent a ON a.filing_key > family || ' ' AND a.filing_key < family || '!'
    JOIN record r USING (id) WHERE r.is_public`);
  const byInitials = groupBy(known, (name) => `${fold(name.familyName ?? '')} ${initialsOf(name)}`);
  return (author) => {
    const [only, another] = byInitials.get(`${fold(author.familyName ?? '')} ${initialsOf(author)}`) ?? [];
    return isShortened(author) && !author.dates && only && !another ? { ...author, ...only } : author;
  };
}

function creditOf({ name, familyName, givenName, agentType, dates }: ReferencedAuthor): Credit {
  const filed = { name, familyName, givenName, nameKind: NameKind.PREFERRED, identifies: true };
  return { relatorCode: 'aut', agentType, creditedAs: name, names: [filed], dates };
}

/** Nothing would hide a work that only a hidden one relates to, so a hidden edition makes only those that it contains. */
const mayCreate = ({ reference, edition }: Wanted): boolean =>
  !reference.isGuess && (edition.isPublic || reference.type === 'CONTAINS');

export async function createPlaceholders(
  unitOfWork: UnitOfWork,
  wanted: Wanted[],
  targets: Targets,
): Promise<void> {
  const made: (Wanted & { target: Target; credit: Credit })[] = [];
  // The fullest name comes first, so that the placeholder's author is Nathaniel Hawthorne and not N. Hawthorne.
  const detail = ({ reference: { author } }: Wanted): number => author.name.length + (author.dates ? 100 : 0);
  const inFull = await loadFullNames(
    unitOfWork.db,
    wanted.filter(mayCreate).map(({ reference }) => reference.author),
  );
  for (const { reference, edition } of wanted.filter(mayCreate).sort((a, b) => detail(b) - detail(a))) {
    if (targets.of(reference, edition).length > 0) continue;
    const target = {
      ...{ id: newId(), titleKey: keyOfMainTitle(reference.title), scope: null, names: [reference.author] },
      ...{ editionCount: 0, texts: [], isPublic: true, isDeleted: false, hasTitleStory: false },
    };
    targets.add(target);
    made.push({ reference, edition, target, credit: creditOf(inFull(reference.author)) });
  }
  if (made.length === 0) return;
  const crediting = made.map(({ target, edition, credit }) => ({
    id: target.id,
    isHidden: !edition.isPublic,
    record: { file: fileOf({ source: '' }), where: '', publication: { credits: [credit] } },
    parentLevels: { creators: [credit] },
  }));
  const agents = await resolveAgents(unitOfWork, crediting, new ReportBuilder());
  for (const { reference, edition, target, credit } of made) {
    const originalLanguage =
      reference.type === 'CONTAINS' &&
      edition.language === edition.originalLanguage &&
      !reference.printedTitle
        ? edition.language
        : null;
    unitOfWork.create(
      'Work',
      {
        title: reference.title,
        originalLanguage,
        matchScope: null,
        contributions: contributionsOf([credit], agents),
      },
      target.id,
    );
  }
}

/** The id of the text that an edition prints of a work: one in its language and by its translators, or else a new one. */
export function textFor(unitOfWork: UnitOfWork, target: Target, { reference, edition }: Wanted): string {
  const { language, translatorIds, isPublic } = edition;
  const title = reference.printedTitle ?? reference.title;
  const titleKey = keyOfMainTitle(title);
  const [found] = target.texts
    .filter((text) => !text.language || !language || baseLanguage(text.language) === baseLanguage(language))
    .filter(
      (text) =>
        translatorIds.length + text.translatorIds.length === 0 ||
        text.translatorIds.some((id) => translatorIds.includes(id)) ||
        (!text.hasEditions && text.translatorIds.length === 0),
    )
    .filter((text) => !isPublic || !text.isWithheld || isPlaceholder(target) || !text.hasEditions)
    .sort(
      (a, b) =>
        Number(b.titleKey === titleKey) - Number(a.titleKey === titleKey) ||
        Number(b.hasEditions) - Number(a.hasEditions),
    );
  if (found) return found.id;
  // The translators of an anthology did not each translate every story.
  const translators = translatorIds.length === 1 ? translatorIds : [];
  const contributions = translators.map((agentId) => ({ agentId, relatorCode: 'trl', creditedAs: null }));
  const { id } = unitOfWork.create('Expression', { workId: target.id, title, language, contributions });
  target.texts.push({
    id,
    titleKey,
    language,
    translatorIds: translators,
    hasEditions: false,
    isWithheld: false,
  });
  return id;
}
