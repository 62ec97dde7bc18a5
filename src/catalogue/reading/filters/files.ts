import { storable } from '../../../values/text';
import { among, equals, filters, via, whether } from './conditions';
import { hasCustomValues } from './custom-values';
import { identifierFilters, withTitle } from './finders';
import { commonFilters, doneBy } from './records';
import { contains, isLanguage } from './text';

const lowered = (typed: string): string => storable(typed).trim().toLowerCase();

export const fileFilters = filters({
  ...commonFilters,
  name: contains('t.name'),
  extension: (typed, parameters) =>
    `t.extension = ${parameters.add(lowered(typed).replace(/^\./, ''), 'text')}`,
  mediaType: (typed, parameters) =>
    `${parameters.add(lowered(typed).replace(/\/\*?$/, ''), 'text')} IN (t.media_type, split_part(t.media_type, '/', 1))`,
  sha256: (typed, parameters) => `t.sha256 = ${parameters.add(lowered(typed), 'text')}`,
  language: isLanguage('t.language'),
  ...identifierFilters(),
  customValues: hasCustomValues(),
  openAccess: whether('t.open_access'),
  depositorId: via('t.id', 'record', doneBy('t.created_by_id')),
});

export const deviceFilters = filters({ name: among(withTitle) });
export const folderFilters = filters({ name: among(withTitle), isTopLevel: whether('t.parent_id IS NULL') });
export const storeFilters = filters({ name: among(withTitle), storeType: equals('t.store_type') });
