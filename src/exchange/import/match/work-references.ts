// The other works that a publication names, as its fingerprint keeps them.
import type { Fingerprint } from '../../../entities/imports/source-record';
import type { Publication } from '../../../formats/interchange';
import { unique, uniqueBy } from '../../../values/collections';
import { AgentType } from '../../../values/names';
import { joined } from '../../../values/text';
import type { WorkReference } from '../../../values/work-references';
import { keyOfMainTitle, speaksOfAbridging, titleParts, withoutAuthor } from '../../../values/work-titles';
import { natureOf } from '../../matching/match-keys';
import type { ParentLevels } from '../../matching/parent-levels';

/** Those who wrote the source of an adaptation are credited on it as authors, as antecedents, or without a role. */
const ROLES_OF_SOURCE = ['aut', 'ant', 'ctb', 'cre'];

/** In any format, an adaptation or a film derives from the work of its title by one of the people that it credits. */
function namesakesOf(publication: Publication, { matchKeys }: ParentLevels): WorkReference[] {
  const { description, credits, notes = [] } = publication;
  const nature = natureOf(publication, titleParts(description.title ?? '', description.subtitle));
  if (nature !== 'adaptation' && nature !== 'film') return [];
  const statements = joined(
    ' ',
    description.subtitle,
    description.edition,
    notes.find(({ noteType }) => noteType === 'responsibility')?.text,
  );
  const isAbridged =
    nature === 'adaptation' &&
    (speaksOfAbridging(statements) || credits.some(({ relatorCode }) => relatorCode === 'abr'));
  const people = credits.filter(
    ({ agentType, relatorCode }) => agentType === AgentType.PERSON && ROLES_OF_SOURCE.includes(relatorCode),
  );
  return people.flatMap(({ names: [{ name, familyName, givenName }] }) =>
    unique([matchKeys.name.replace(/ \([^()]*\)$/, ''), withoutAuthor(description.title ?? '', [name])]).map(
      (title) => ({
        type: isAbridged ? ('ABRIDGEMENT_OF' as const) : ('ADAPTED_FROM' as const),
        title,
        author: { name, familyName, givenName, agentType: AgentType.PERSON },
        isGuess: true,
        reason: `The source describes ${isAbridged ? 'an abridgement' : nature === 'film' ? 'a film' : 'an adaptation'} that has this work's title and credits its author.`,
      }),
    ),
  );
}

export function referenceFields(
  publication: Publication,
  levels: ParentLevels,
): Pick<Fingerprint, 'references' | 'soughtKeys'> {
  const all = [...(publication.references ?? []), ...namesakesOf(publication, levels)];
  if (all.length === 0) return {};
  const references = uniqueBy(
    all,
    ({ type, title, author }) => `${type} ${keyOfMainTitle(title)} ${author.name}`,
  );
  return { references, soughtKeys: unique(references.map(({ title }) => keyOfMainTitle(title))) };
}
