// The GraphQL type and the default description of every filter field. An input type can override a description.
import { AgentRelationType, TermReferenceType } from '../../values/authority-relations';
import {
  ArrayMaxSize,
  IsOptional,
  MaxLength,
  ValidateBy,
  ValidateNested,
  validateSync,
} from 'class-validator';
import { GraphQLLocalDate } from 'graphql-scalars';
import { Field, ID, InputType, Int } from 'type-graphql';
import type { FilterName, Filters, FilterValues } from '../../catalogue/reading/filters';
import type { Entity } from '../../database/tables';
import { CredentialType } from '../../entities/accounts/credential';
import { WorkRelationType } from '../../entities/owned-lists/work-lists';
import { StoreType } from '../../entities/files/store';
import { ChangeOrigin } from '../../entities/history/changeset';
import { JobStatus, JobType } from '../../entities/jobs/job';
import { ReviewOutcome } from '../../entities/jobs/review-entry';
import { ARCHIVAL_KINDS, Quality } from '../../entities/records/record-values';
import { EntryType } from '../../values/entry-types';
import { AgentType } from '../../values/names';
import { Role } from '../../values/roles';
import { SeriesType } from '../../values/series';
import { UserRole } from '../../values/user-roles';
import { Audience, InScope, VariantKind, WorkForm } from '../../values/works';
import { RecordKindEnum, enumOfKinds } from '../../entities/records/kind-enums';
import { applyDecorators } from '../../entities/columns';
import type { Refusal } from '../../values/errors';
import { refusalsOf } from '../request/validation';
import { isCustomCondition } from '../../catalogue/reading/filters/custom-values';

export const LONGEST_QUERY = 1000;
const MAX_TEXTS = 50;
const MAX_ALTERNATIVES = 50;

export const ArchivalLevel = enumOfKinds(ARCHIVAL_KINDS, 'ArchivalLevel', 'A level of the archive.');

const Day = GraphQLLocalDate;
const Texts = [String];

const FIELDS: Record<FilterName, [type: object, description: string]> = {
  addedById: [ID, 'The user who added it. Finds nothing unless the viewer is an editor or that user.'],
  addedByRole: [
    UserRole,
    'The present role of the user who added it. Finds nothing unless the viewer is an editor.',
  ],
  addedFrom: [Day, 'It was added on this day or later, in UTC.'],
  addedTo: [Day, 'It was added on this day or earlier, in UTC.'],
  agentType: [AgentType, 'Whether it is a person or a body.'],
  audience: [Audience, 'The audience that the work is meant for.'],
  author: [
    String,
    'Matches whole words or initials, all within one name of an author, or within the name as printed.',
  ],
  citationKey: [String, 'Its citation key, exactly.'],
  code: [String, 'Its current code, or the beginning of it, in any letter case.'],
  contributor: [
    String,
    'Matches whole words or initials, all within one name of any contributor, in any role.',
  ],
  credentialType: [CredentialType, 'The type of the credential.'],
  customValues: [
    Texts,
    'Conditions on custom fields, all of which must hold: `award` (it has a value), `format=Paperback`, `place~brest` (any part), `price<3.50` or `printing_date>=1957`. A leading `!` negates one.',
  ],
  deletedById: [ID, 'The user who deleted it.'],
  deletedFrom: [Day, 'It was deleted on this day or later, in UTC.'],
  deletedTo: [Day, 'It was deleted on this day or earlier, in UTC.'],
  depositorId: [
    ID,
    'The user who deposited the file. Finds nothing unless the viewer is an editor or that user.',
  ],
  email: [String, 'Any part of their email address.'],
  entryType: [EntryType, 'What type of publication it is.'],
  extension: [String, 'Its file name extension, such as `epub`.'],
  form: [WorkForm, 'What sort of creation the work is.'],
  genre: [String, 'The path of a genre. It finds its subgenres too.'],
  hasCover: [Boolean, 'Whether it has a cover whose image is stored in this catalogue.'],
  hasEnded: [Boolean, 'Whether it is done, has failed or was cancelled.'],
  hasFile: [Boolean, 'Whether one of its copies has a file.'],
  hasProblems: [Boolean, 'Whether it reported an error or a warning.'],
  holdingInstitution: [String, 'Any part of the name of the institution that holds it.'],
  identifier: [
    String,
    'An identifier in any scheme. An ISBN may be in either length, with or without hyphens.',
  ],
  identifierScheme: [
    String,
    'The scheme that `identifier` is in, such as `isbn`. By itself, it finds all that have an identifier in that scheme.',
  ],
  inScope: [InScope, 'Whether the work is in scope for this catalogue.'],
  isArchival: [Boolean, 'Whether it has a place in the archive, and so a code.'],
  isDisabled: [Boolean, 'Whether the account is disabled.'],
  isPublic: [Boolean, 'Whether the public can see it. False finds nothing unless the viewer is an editor.'],
  isSecondary: [Boolean, 'Whether it is a secondary item, that is, has an item type.'],
  isTopLevel: [Boolean, 'Whether it has no parent.'],
  isTranslation: [
    Boolean,
    "Whether its expression credits a translator, is marked as a translated variant, or is not in the work's original language.",
  ],
  isUndone: [Boolean, 'Whether it was undone.'],
  isWhole: [Boolean, 'Whether the expression is the whole of the publication, and not one part of it.'],
  jobStatus: [JobStatus, 'How far the job has got.'],
  jobType: [JobType, 'What the job does.'],
  keywords: [
    Texts,
    'Paths of tags, all of which it must have. A leading `!` excludes a tag. A tag also matches its subtags.',
  ],
  kind: [RecordKindEnum, 'The kind of the record.'],
  label: [String, 'Matches any part of its label, or words in its titles or in one of its names.'],
  language: [String, 'Its language, by tag or name. `en` also finds `en-GB`.'],
  level: [ArchivalLevel, 'Its level.'],
  madeFrom: [Day, 'It was made on this day or later, in UTC.'],
  madeTo: [Day, 'It was made on this day or earlier, in UTC.'],
  mediaType: [String, 'The media type of the file, such as `audio/flac`, or `audio` for any sound.'],
  mergedIntoId: [ID, 'The record that it was merged into.'],
  name: [String, 'Any part of its name, in any letter case.'],
  number: [String, 'Its number in the series, exactly.'],
  openAccess: [Boolean, 'Whether anyone may download it.'],
  origin: [ChangeOrigin, 'What made the change.'],
  originalLanguage: [String, 'The language that the work was written in, by tag or name.'],
  outcome: [ReviewOutcome, 'What becomes of the record.'],
  parentId: [ID, 'The archival unit directly above it.'],
  path: [String, 'Any part of its path, in any letter case.'],
  place: [String, 'Matches words, or their beginnings, all within one of its places of publication.'],
  publisher: [
    String,
    'Matches words, or their beginnings, all within one name of a publisher or printer, or within the name as printed.',
  ],
  quality: [Quality, 'How far editors have checked it.'],
  agentRelationType: [AgentRelationType, 'The type of the relation.'],
  referenceType: [TermReferenceType, 'What the heading is to the term.'],
  relationType: [WorkRelationType, 'The type of the relation.'],
  role: [Role, 'The role of the agent.'],
  series: [
    String,
    'Matches words, or their beginnings, in the names of a series of the work or of the publisher. Members of its subseries match too.',
  ],
  seriesId: [ID, 'The id of a series of the work or of the publisher. Members of its subseries match too.'],
  seriesType: [SeriesType, 'The type of the series.'],
  sha256: [String, 'Its SHA-256 checksum, in hexadecimal.'],
  shelfMark: [String, 'Any part of its shelf mark.'],
  signedAs: [String, 'Matches whole words or initials, all within the name that the text is signed with.'],
  storeType: [StoreType, 'The type of the store.'],
  subject: [String, 'The path of a subject. It finds narrower ones too.'],
  title: [String, 'Matches words, or their beginnings, in its titles.'],
  typeId: [ID, 'Its item type.'],
  underId: [ID, 'The id of a record above it at any depth, in the library or in the archive.'],
  userId: [ID, 'The user who made it.'],
  userRole: [UserRole, 'Their role, exactly.'],
  variantKind: [
    VariantKind,
    'One of the ways in which it differs from the expression that it is a variant of.',
  ],
  yearFrom: [Int, 'Its date may fall in this year or later.'],
  yearTo: [Int, 'Its date may fall in this year or earlier.'],
};

const IsCustomCondition = ValidateBy(
  { name: 'isCustomCondition', validator: { validate: (text: unknown) => isCustomCondition(String(text)) } },
  {
    each: true,
    message:
      'A condition is the name of a custom field, alone or with = or ~ and a value, or with < or > and a number or a year.',
  },
);

/** A GraphQL input class, with the conditions that its fields stand for. */
export type FilterInput = Entity & { filters: Partial<Filters<FilterValues>>; alternatives?: Entity };

/** These give a range or a yes or no, and several values of one would say no more than one does. */
const takesOneValue = (type: object): boolean => [Boolean, Int, Day, Texts].some((other) => other === type);

/** Gives a filter the field `anyOf`, which takes a list for each of its fields. */
export function addAlternatives(filter: FilterInput, name: string): void {
  @InputType(`${name}Alternatives`, {
    description: `Several values for fields of \`${name}\`. In each list that is given, one value must match.`,
  })
  class Alternatives {}
  for (const field of Object.keys(filter.filters) as FilterName[]) {
    const [type] = FIELDS[field];
    if (takesOneValue(type)) continue;
    applyDecorators(
      Field(() => [type], { nullable: true, description: `Values of \`${field}\`.` }),
      IsOptional(),
      ArrayMaxSize(MAX_ALTERNATIVES),
      ...(type === String ? [MaxLength(LONGEST_QUERY, { each: true })] : []),
    )(Alternatives.prototype, field);
  }
  applyDecorators(
    Field(() => Alternatives, {
      nullable: true,
      description: 'Several values of a field, of which one must match.',
    }),
    IsOptional(),
    ValidateNested(),
  )(filter.prototype as object, 'anyOf');
  filter.alternatives = Alternatives;
}

/** Checks plain values against the rules of a filter, and returns the first refusal, if any. */
export function validateFilter(input: FilterInput, values: FilterValues): Refusal | undefined {
  const instanceOf = (type: Entity, fields: object): object =>
    Object.assign(Object.create(type.prototype as object) as object, fields);
  const anyOf = values.anyOf && input.alternatives && instanceOf(input.alternatives, values.anyOf);
  return refusalsOf(validateSync(instanceOf(input, { ...values, anyOf }), { forbidUnknownValues: false }))[0];
}

/** Declares the GraphQL input type for a table of filters. `overrides` replaces the default descriptions of fields. */
export function filterInput<Table extends FilterInput['filters']>(
  name: string,
  filters: Table,
  description: string,
  overrides: Partial<Record<keyof Table, string>> = {},
): FilterInput {
  @InputType(name, { description: `${description} Every given field must match.` })
  class Filter {
    static readonly filters = filters;
  }
  for (const field of Object.keys(filters) as FilterName[]) {
    const [type, defaultDescription] = FIELDS[field];
    Field(() => type, { nullable: true, description: overrides[field] ?? defaultDescription })(
      Filter.prototype,
      field,
    );
    IsOptional()(Filter.prototype, field);
    if (field === 'customValues') IsCustomCondition(Filter.prototype, field);
    if (type === Texts) ArrayMaxSize(MAX_TEXTS)(Filter.prototype, field);
    if (type === Texts || type === String)
      MaxLength(LONGEST_QUERY, { each: type === Texts })(Filter.prototype, field);
  }
  return Filter;
}
