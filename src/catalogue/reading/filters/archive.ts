import { codeKey } from '../../../values/codes';
import { storable } from '../../../values/text';
import { sees } from '../../access/policy';
import { isEditor } from '../../access/viewer';
import { SUBJECTS } from '../../records/vocabularies';
import { manifestationsUnder, unitsUnder } from '../../relations/subqueries';
import {
  among,
  type Condition,
  equals,
  filters,
  type Finder,
  isIdOf,
  idParameter,
  via,
  whether,
} from './conditions';
import { hasCustomValues } from './custom-values';
import { yearFilters } from './dates';
import { fileFilters } from './files';
import { identifierFilters, withContributor, withTerm, withTitle } from './finders';
import { commonFilters, doneBy } from './records';
import { contains, isLanguage } from './text';

/**
 * The archival units under a record, in the archive's hierarchy or as copies of its manifestations. The path needs no
 * visibility check, because everything under a hidden record is hidden too.
 */
const under: Finder<string> = (id, parameters) => {
  const top = `SELECT ${idParameter(id, parameters)}`;
  const copies = `SELECT id FROM archival_unit WHERE manifestation_id IN (${manifestationsUnder(top)})`;
  return `${unitsUnder(`${top} UNION ALL ${copies}`)} UNION ALL ${copies}`;
};

const commonUnitFilters = filters({
  ...commonFilters,
  ...yearFilters,
  title: among(withTitle),
  author: among(withContributor),
  contributor: among(withContributor),
  code: (typed, parameters) =>
    `starts_with(t.code_key, ${parameters.add(codeKey(storable(typed).trim()), 'text')})`,
  ...identifierFilters(),
  subject: among(withTerm(SUBJECTS)),
  customValues: hasCustomValues(),
  underId: among(under),
});

export const unitFilters = filters({ ...commonUnitFilters, level: equals('t.level') });

const onItemFile =
  (condition: Condition<string>): Condition<string> =>
  (value, parameters, viewer) =>
    `${via('t.file_id', 'file', condition)(value, parameters, viewer)} AND ${sees(viewer, 't.file_id')}`;

export const itemFilters = filters({
  ...commonUnitFilters,
  addedById: via('t.id', 'record', doneBy('t.created_by_id')),
  addedByRole: (role, parameters, viewer) =>
    isEditor(viewer)
      ? via('t.id', 'record', via('t.created_by_id', 'user_account', equals('t.role')))(
          role,
          parameters,
          viewer,
        )
      : 'false',
  parentId: isIdOf('t.parent_id'),
  isArchival: whether('t.code IS NOT NULL'),
  isSecondary: whether('t.type_id IS NOT NULL'),
  typeId: isIdOf('t.type_id'),
  language: isLanguage('t.language'),
  holdingInstitution: contains('t.holding_institution'),
  shelfMark: contains('t.shelf_mark'),
  hasFile: whether((viewer) => sees(viewer, 't.file_id')),
  mediaType: onItemFile(fileFilters.mediaType),
  depositorId: onItemFile(fileFilters.depositorId),
});

export const passageFilters = filters({
  code: via('t.file_id', 'file', via('t.item_id', 'archival_unit', unitFilters.code)),
  mediaType: via('t.file_id', 'file', fileFilters.mediaType),
});
