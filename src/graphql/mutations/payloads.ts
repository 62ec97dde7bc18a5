import { Field, ObjectType } from 'type-graphql';
import type { Row } from '../../catalogue/reading/reader';
import type { Entity } from '../../database/tables';
import { describeEnum } from '../../entities/enums';
import { CatalogueRecord } from '../../entities/records/catalogue-record';
import { remembered } from '../../values/collections';
import { RefusalCode } from '../../values/errors';

describeEnum(RefusalCode, 'UserErrorCode', 'What kind of mistake it is.', {
  INVALID: 'A value breaks a rule.',
  NOT_FOUND: 'An id matches no record, or a deleted one.',
  CONFLICT: 'The change conflicts with what is already in the catalogue.',
  STALE_VERSION: 'Someone has changed the record since `expectedVersion`.',
  THROTTLED: 'There were too many failed attempts to sign in.',
  CODE_REQUIRED: 'The password is right, and the user also needs a one-time code.',
  BUSY: 'An import or another large change holds something that this needs. The same request can succeed later.',
});

@ObjectType()
abstract class UserMessage {
  @Field(() => [String], {
    nullable: true,
    description: 'The path to the argument, such as `["input", "title"]`.',
  })
  field!: readonly string[] | null;

  @Field(() => String, { description: 'A sentence to show.' })
  message!: string;
}

@ObjectType({ description: 'Something that was accepted, but may not be what was meant.' })
export class UserWarning extends UserMessage {
  @Field(() => CatalogueRecord, {
    nullable: true,
    description: 'The other record that the message names, such as a likely duplicate.',
  })
  record?: Row | null;
}

@ObjectType({ description: 'A mistake that the caller can correct. Nothing was written.' })
export class UserError extends UserMessage {
  @Field(() => RefusalCode, { description: 'What kind of mistake it is.' })
  code!: RefusalCode;
}

/** What every payload has. */
@ObjectType('EmptyPayload', { description: 'The result of a mutation that returns nothing.' })
export class Payload {
  @Field(() => [UserError], { description: 'Empty if the mutation succeeded.' })
  userErrors!: UserError[];

  @Field(() => [UserWarning], { description: 'Anything that was accepted, but may not be what was meant.' })
  warnings!: UserWarning[];
}

interface EntityPayload {
  type: Entity;
  /** The field that holds the entity. */
  field: string;
}

const payloads = new Map<Entity, EntityPayload>();

/** The payload type that returns an entity, such as `WorkPayload { work }`. */
export function payloadOf(entity: Entity): EntityPayload {
  return remembered(payloads, entity, () => {
    const name = entity === CatalogueRecord ? 'Record' : entity.name;
    const field = name.charAt(0).toLowerCase() + name.slice(1);
    @ObjectType(`${name}Payload`, { description: `The result of a mutation that returns the \`${field}\`.` })
    class PayloadWithEntity extends Payload {}
    Field(() => entity, { nullable: true, description: 'As it is now. Null if there are `userErrors`.' })(
      PayloadWithEntity.prototype,
      field,
    );
    return { type: PayloadWithEntity, field };
  });
}
