import { Field, ID, Int, ObjectType } from 'type-graphql';
import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { applyDecorators, OptionalTimestamp, TextList } from '../columns';
import { describeEnum } from '../enums';
import { Changeset } from '../history/changeset';

const Count = (description: string): PropertyDecorator =>
  applyDecorators(
    Column('integer'),
    Field(() => Int, { description }),
  );

const ImportSeverity = { ERROR: 'error', WARNING: 'warning' } as const;
describeEnum(ImportSeverity, 'ImportSeverity', 'How serious a problem in an import is.', {
  ERROR: 'Something was not imported.',
  WARNING: 'The import went on, and the result may need a look.',
});

@ObjectType({ description: 'Something that an import run reported.' })
export class ImportProblem {
  @Field(() => ImportSeverity, { description: 'How serious it is.' })
  severity!: string;

  @Field(() => String, { description: 'The file, as it was named.' })
  file!: string;

  @Field(() => String, { nullable: true, description: 'Such as `line 14`. Null for the whole file.' })
  where!: string | null;

  @Field(() => String, { description: 'What is wrong, and what was done about it.' })
  message!: string;
}

@Entity()
@ObjectType({
  description:
    'One run of `pressmark import` that changed the catalogue. Its counts are of records in the imported files.',
})
export class ImportRun {
  @PrimaryColumn('uuid')
  @ForeignKey(() => Changeset)
  @Field(() => ID, { description: 'Opaque and permanent.' })
  id!: string;

  @TextList('The files and folders that were named.')
  paths!: string[];

  @Count('How many were new.')
  createdCount!: number;

  @Count('How many had changed.')
  updatedCount!: number;

  @Count('How many were known already.')
  unchangedCount!: number;

  @Count('How many could not be imported.')
  failedCount!: number;

  @Column('jsonb')
  @Field(() => [ImportProblem], { description: 'Its errors and warnings.' })
  problems!: ImportProblem[];

  @OptionalTimestamp('When it was undone.')
  undoneAt!: Date | null;
}
