import { ObjectType } from 'type-graphql';
import { Check, Entity, Index } from 'typeorm';
import { Reference } from '../columns';
import { RegistryEntry } from '../records/registry-entry';
import { Attachment, OwnedBy } from './attachment';

/** Works say the same with a relation. */
@Entity()
@OwnedBy(['Agent', 'Manifestation'])
@Index(['otherId', 'recordId'], { unique: true })
@Check('lookalike_not_of_itself', 'other_id <> record_id')
@ObjectType({ description: 'Two records that an editor has found not to be the same.' })
export class Lookalike extends Attachment {
  @Reference(() => RegistryEntry, { indexed: false })
  otherId!: string;
}
