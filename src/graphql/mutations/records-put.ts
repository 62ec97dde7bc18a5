import { ArrayMaxSize } from 'class-validator';
import { ArgsType, Field, ID, Int, ObjectType } from 'type-graphql';
import { mutation, Refusals } from './define-mutation';
import { Payload } from './payloads';
import { PutBatch } from './put-batch';
import { runningLongWrite } from '../../catalogue/writing/long-writes';
import { Refusal, RefusalCode } from '../../values/errors';
import { grouped } from '../../values/request-limits';
import { Slots } from '../../values/slots';
import { UserRole } from '../../values/user-roles';
import { KeyText, RecordPutInput } from '../inputs/record-put';
import { write } from '../../catalogue/write';
import type { Database } from '../../database/database';

const MAX_RECORDS = 5000;
const DESCRIPTION = 'recordsPut';

@ArgsType()
class PutArguments {
  @KeyText('Names the program or the data that the records come from.')
  source!: string;

  @Field(() => [RecordPutInput], { description: 'The records, in any order.' })
  @ArrayMaxSize(MAX_RECORDS, {
    message: `One call takes ${grouped(MAX_RECORDS)} records. Send the rest in another.`,
  })
  records!: RecordPutInput[];

  @Field(() => Boolean, { nullable: true, description: 'Makes every check and counts, but writes nothing.' })
  dryRun?: boolean | null;
}

@ObjectType({
  description: 'The result of `recordsPut`. With `userErrors`, the counts are 0 and there are no ids.',
})
class RecordsPutPayload extends Payload {
  @Field(() => Int, { description: 'How many of the records are new.' })
  created!: number;

  @Field(() => Int, { description: 'How many have changed.' })
  updated!: number;

  @Field(() => Int, { description: 'How many were as given already.' })
  unchanged!: number;

  @Field(() => [ID], { description: 'In the order given. In a dry run, a new record does not keep its id.' })
  ids!: string[];
}

/** Calls wait here, where they hold no connection. */
const oneAtATime = new Slots(1);

/** An import may run for minutes, which is too long for a request to wait. */
async function refuseDuringImport(database: Database): Promise<void> {
  const running = await runningLongWrite(database);
  if (running && !running.description.startsWith(DESCRIPTION))
    throw new Refusal(
      RefusalCode.BUSY,
      [],
      `The ${running.description} is running. Nothing was saved: try again when it has ended.`,
    );
}

export const recordsPut = mutation(
  {
    name: 'recordsPut',
    description: `Creates or updates up to ${grouped(MAX_RECORDS)} records in one transaction: all, or none. Each is known by its \`source\` and \`key\`, so sending the same again changes nothing. Wherever an input takes the id of a record, \`key:KEY\` names one of the same source, in this call or an earlier one. A field that is left out is left alone.`,
    role: UserRole.EDITOR,
    args: PutArguments,
    payload: RecordsPutPayload,
    whenRefused: { created: 0, updated: 0, unchanged: 0, ids: [] },
  },
  ({ source, records, dryRun }, { database, viewer }) =>
    oneAtATime.use(async () => {
      await refuseDuringImport(database);
      const options = { viewer, dryRun: dryRun ?? false, longWrite: `${DESCRIPTION} of ${source}` };
      return write(database, options, async (unitOfWork) => {
        const batch = new PutBatch(unitOfWork, source);
        await batch.put(records);
        if (batch.refusals.length > 0) throw new Refusals(batch.refusals);
        return { ...batch.outcome, warnings: batch.warnings };
      });
    }),
);
