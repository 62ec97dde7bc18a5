import { codeKey } from '../../../values/codes';
import { storable } from '../../../values/text';
import { sees } from '../../access/policy';
import { SUBJECTS } from '../../records/vocabularies';
import { manifestationsUnder, unitsUnder } from '../../relations/subqueries';
import {
  among,
  amongFew,
  type Condition,
  equals,
  filters,
  type Finder,
  isIdOf,
  uuid,
  via,
  whether,
} from './conditions';
import { yearFilters } from './dates';
import { fileFilters } from './files';
import { withContributor, withIdentifier, withTerm, withTitle } from './finders';
import { commonFilters } from './records';
import { contains, isLanguage } from './text';

/** In either hierarchy. What is under a hidden record is hidden itself. */
const under: Finder<string> = (id, parameters) => {
  const top = `SELECT ${uuid(id, parameters)}`;
  const copies = `SELECT id FROM archival_unit WHERE manifestation_id IN (${manifestationsUnder(top)})`;
  return `${unitsUnder(`${top} UNION ALL ${copies}`)} UNION ALL ${copies}`;
};

const ofAnyLevel = filters({
  ...commonFilters,
  ...yearFilters,
  title: among(withTitle),
  author: among(withContributor),
  contributor: among(withContributor),
  code: (typed, parameters) =>
    `starts_with(t.code_key, ${parameters.add(codeKey(storable(typed).trim()), 'text')})`,
  identifier: amongFew(withIdentifier),
  subject: among(withTerm(SUBJECTS)),
  underId: among(under),
});

export const unitFilters = filters({ ...ofAnyLevel, level: equals('t.level') });

const ofItsFile =
  (condition: Condition<string>): Condition<string> =>
  (value, parameters, viewer) =>
    `${via('t.file_id', 'file', condition)(value, parameters, viewer)} AND ${sees(viewer, 't.file_id')}`;

export const itemFilters = filters({
  ...ofAnyLevel,
  isSecondary: whether('t.type_id IS NOT NULL'),
  typeId: isIdOf('t.type_id'),
  language: isLanguage('t.language'),
  holdingInstitution: contains('t.holding_institution'),
  shelfMark: contains('t.shelf_mark'),
  hasFile: whether((viewer) => sees(viewer, 't.file_id')),
  mediaType: ofItsFile(fileFilters.mediaType),
  depositorId: ofItsFile(fileFilters.depositorId),
});
