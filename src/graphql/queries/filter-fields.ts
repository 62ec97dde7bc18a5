// Each field that a filter may have, once: its type, and what it means unless a filter says otherwise.
import { ArrayMaxSize, MaxLength } from 'class-validator';
import { GraphQLLocalDate } from 'graphql-scalars';
import { Field, ID, InputType, Int } from 'type-graphql';
import type { FilterName, Filters, FilterValues } from '../../catalogue/reading/filters';
import type { Entity } from '../../database/tables';
import { CredentialType } from '../../entities/accounts/credential';
import { ARCHIVAL_KINDS } from '../../entities/attachments/attachment';
import { WorkRelationType } from '../../entities/attachments/work-lists';
import { StoreType } from '../../entities/files/store';
import { ChangeOrigin } from '../../entities/history/changeset';
import { Quality, RECORD_KINDS } from '../../entities/records/record-values';
import { EntryType } from '../../values/entry-types';
import { AgentType } from '../../values/names';
import { Role } from '../../values/roles';
import { SeriesType } from '../../values/series';
import { UserRole } from '../../values/user-roles';
import { Audience, InScope, VariantKind, WorkForm } from '../../values/works';
import { enumOfKinds } from './kind-enums';

export const LONGEST_QUERY = 1000;
const MOST_KEYWORDS = 50;

const RecordKind = enumOfKinds(RECORD_KINDS, 'RecordKind', 'A kind of record.');
const ArchivalLevel = enumOfKinds(ARCHIVAL_KINDS, 'ArchivalLevel', 'A level of the archive.');

const Day = GraphQLLocalDate;
const Keywords = [String];

const FIELDS: Record<FilterName, [type: object, description: string]> = {
  addedFrom: [Day, 'It was added on this day or later, in UTC.'],
  addedTo: [Day, 'It was added on this day or earlier, in UTC.'],
  agentType: [AgentType, 'Whether it is a person or a body.'],
  audience: [Audience, 'Whom the work is meant for.'],
  author: [String, 'Whole words or initials, all from one name of an author, or from the name as printed.'],
  citationKey: [String, 'Its citation key, exactly.'],
  code: [String, 'Its present code, or the beginning of it, in any letter case.'],
  contributor: [String, 'Whole words or initials, all from one name of anyone that it credits, in any role.'],
  credentialType: [CredentialType, 'What it is good for.'],
  deletedById: [ID, 'The user who deleted it.'],
  deletedFrom: [Day, 'It was deleted on this day or later, in UTC.'],
  deletedTo: [Day, 'It was deleted on this day or earlier, in UTC.'],
  depositorId: [ID, 'The user who deposited the file. For editors, and for that user.'],
  email: [String, 'Any part of their address.'],
  entryType: [EntryType, 'What type of publication it is.'],
  extension: [String, 'The end of its name, such as `epub`.'],
  form: [WorkForm, 'What sort of creation the work is.'],
  genre: [String, 'The path of a genre. It finds its subgenres too.'],
  hasCover: [Boolean, 'Whether it has a cover whose picture is held here.'],
  hasFile: [Boolean, 'Whether one of its copies has a file.'],
  hasProblems: [Boolean, 'Whether it reported an error or a warning.'],
  holdingInstitution: [String, 'Any part of the name of the institution that holds it.'],
  identifier: [
    String,
    'An identifier in any scheme. An ISBN may be in either length, with or without hyphens.',
  ],
  inScope: [InScope, 'Whether the work is in scope for this catalogue.'],
  isDisabled: [Boolean, 'Whether they are shut out.'],
  isPublic: [Boolean, 'Whether the public sees it. Only editors find anything with false.'],
  isSecondary: [Boolean, 'Whether it has an item type, and so is no main item.'],
  isTopLevel: [Boolean, 'Whether it has no parent.'],
  isTranslation: [
    Boolean,
    "Whether its text credits a translator, is a variant by translation, or is not in the work's original language.",
  ],
  isUndone: [Boolean, 'Whether it was undone.'],
  isWhole: [Boolean, 'Whether the publication is this text as a whole.'],
  keywords: [Keywords, 'Paths of tags. All must hold; a leading `!` negates. A tag implies its parents.'],
  kind: [RecordKind, 'The kind of the record.'],
  label: [String, 'Any part of its label, or words of its titles or of one of its names.'],
  language: [String, 'Its language, by tag or name. `en` also finds `en-GB`.'],
  level: [ArchivalLevel, 'Its level.'],
  madeFrom: [Day, 'It was made on this day or later, in UTC.'],
  madeTo: [Day, 'It was made on this day or earlier, in UTC.'],
  mediaType: [String, 'That of the file: `audio/flac`, or `audio` for any sound.'],
  name: [String, 'Any part of its name, in any letter case.'],
  openAccess: [Boolean, 'Whether anyone may fetch its bytes.'],
  origin: [ChangeOrigin, 'How it came about.'],
  originalLanguage: [String, 'The language that the work was written in, by tag or name.'],
  path: [String, 'Any part of its path, in any letter case.'],
  place: [String, 'Words, or their beginnings, all from one of its places of publication.'],
  publisher: [
    String,
    'Words, or their beginnings, all from one name of a publisher or printer, or from the name as printed.',
  ],
  quality: [Quality, 'How far the editors have got with it.'],
  relationType: [WorkRelationType, 'What the one work is to the other.'],
  role: [Role, 'What the agent did.'],
  series: [
    String,
    "Words, or their beginnings, in the names of a series: the work's or the publisher's. It finds subseries too.",
  ],
  seriesId: [ID, "A series: the work's or the publisher's. It finds subseries too."],
  seriesType: [SeriesType, 'What holds it together.'],
  sha256: [String, 'The checksum of its bytes, in hexadecimal.'],
  shelfMark: [String, 'Any part of its shelf mark.'],
  storeType: [StoreType, 'Who looks after its files.'],
  subject: [String, 'The path of a subject. It finds narrower ones too.'],
  title: [String, 'Words, or their beginnings, in its titles.'],
  typeId: [ID, 'Its item type.'],
  underId: [ID, 'A record that it is under at any depth, in either hierarchy.'],
  userId: [ID, 'The user who made it.'],
  userRole: [UserRole, 'Their role, exactly.'],
  variantKind: [VariantKind, 'One of the ways that it differs from the text that it is a variant of.'],
  yearFrom: [Int, 'Its date may fall in this year or later.'],
  yearTo: [Int, 'Its date may fall in this year or earlier.'],
};

/** An input class, with the filters that its fields stand for. */
export type FilterInput = Entity & { filters: Partial<Filters<FilterValues>> };

/** The input type of a table of filters. `meanings` describes the fields that mean something of their own here. */
export function filterInput<Table extends FilterInput['filters']>(
  name: string,
  filters: Table,
  description: string,
  meanings: Partial<Record<keyof Table, string>> = {},
): FilterInput {
  @InputType(name, { description: `${description} All that is given must hold.` })
  class Filter {
    static readonly filters = filters;
  }
  for (const field of Object.keys(filters) as FilterName[]) {
    const [type, usualMeaning] = FIELDS[field];
    Field(() => type, { nullable: true, description: meanings[field] ?? usualMeaning })(
      Filter.prototype,
      field,
    );
    if (type === Keywords) ArrayMaxSize(MOST_KEYWORDS)(Filter.prototype, field);
    if (type === Keywords || type === String)
      MaxLength(LONGEST_QUERY, { each: type === Keywords })(Filter.prototype, field);
  }
  return Filter;
}
