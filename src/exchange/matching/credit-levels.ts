// Divides a publication's credits among its work (creators), its expression (translators) and its manifestation (others).
import type { Credit, Publication } from '../../formats/interchange';
import { isPart } from '../../values/entry-types';
import { Role, roleOf } from '../../values/roles';

export interface CreditLevels {
  creators: Credit[];
  translators: Credit[];
  /** Those who made this edition: its editors, illustrators, publishers and the like. */
  others: Credit[];
}

export function creditLevels({ credits, description, work }: Publication): CreditLevels {
  const inRoles = (...roles: Role[]): Credit[] =>
    credits.filter(({ relatorCode }) => roles.includes(roleOf(relatorCode)));
  // A book without an author counts as its editor's work. The editor named for a chapter is its host's, and does not count.
  const candidates = [
    // Catalogues differ in which writers and composers they name for a film, and agree on its director.
    work?.nature === 'film' ? credits.filter(({ relatorCode }) => relatorCode === 'drt') : [],
    inRoles(Role.AUTHOR, Role.COMPOSER),
    inRoles(Role.COMPILER),
    isPart(description.entryType) ? [] : inRoles(Role.EDITOR),
  ];
  const creators = candidates.find((found) => found.length > 0) ?? [];
  const translators = inRoles(Role.TRANSLATOR);
  return {
    creators,
    translators,
    others: credits.filter((credit) => !creators.includes(credit) && !translators.includes(credit)),
  };
}
