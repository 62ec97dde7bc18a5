// The ways to give a place to the files that fit nowhere.
import type { ReactNode } from 'react';
import { withoutExtension } from '../../../values/file-names';
import { type Picked, picker } from '../../forms/controls/pickers';
import { line, required } from '../../forms/controls/text';
import { addUnits } from '../../records/new-units';
import { levelOf, type Unit, unitAboveItems, unitLabel, units } from '../../records/units';
import type { Schema } from '../../schema/graphql';
import { t } from './messages';
import { makeMissingUnits, type Mend, missingUnitsOf, type Planned } from './plan';
import { ActionButton, Button } from '../../components/button';
import type { Values } from '../../forms/fields';
import { FormButton } from '../../forms/form-button';
import { formatList } from '../../messages/format';
import { useIsEditor } from '../../session/session';

const MOST_NAMED = 3;
const UNIT_PICKER = picker(unitAboveItems);

const ONE_FILE = {
  code: {
    control: line,
    label: t('itemCode'),
    appliesTo: ({ parentId }: Values) => !UNIT_PICKER.describe(parentId as Picked),
  },
  parentId: { control: UNIT_PICKER, label: t('orUnit') },
};
const ALL_FILES = { parentId: { control: required(UNIT_PICKER), label: t('unit') } };
const COLLECTION = {
  code: { control: required(line) },
  title: { control: line },
  parentId: { control: required(picker(units('CORPUS', 'COLLECTION'))) },
};

const pickedUnit = (unit: Unit | undefined): Values =>
  unit ? { parentId: { id: unit.id, label: unitLabel(unit) } } : {};

export function MendOne({
  planned: { input, placement },
  onMend,
}: {
  planned: Planned;
  onMend: (mend: Mend) => void;
}): ReactNode {
  return (
    <FormButton<Mend>
      look="quiet"
      label={t('change')}
      title={t('changeFile', { name: input.name })}
      help={t('changeHelp')}
      fields={ONE_FILE}
      initial={{ code: placement.code ?? input.code ?? withoutExtension(input.name) }}
      submitLabel={t('choose')}
      onSubmit={(mend) => Promise.resolve(onMend(mend))}
    />
  );
}

/** The folder's name if the file's name starts with it, and otherwise the name without its last number. */
function likelyCollectionCode({ path, input }: Planned): string {
  const folder = path.split('/').at(-2);
  return folder && input.name.startsWith(`${folder}_`)
    ? folder
    : withoutExtension(input.name).replace(/_[^_]*$/, '');
}

interface MendAllProps {
  misfits: Planned[];
  /** The unit that the files were dropped on. */
  target?: Unit;
  onMend: (files: Planned[], mend: Mend) => void;
  onLeaveOut: () => void;
}

export function MendAll({ misfits, target, onMend, onLeaveOut }: MendAllProps): ReactNode {
  const isEditor = useIsEditor();
  const missing = missingUnitsOf(misfits.map(({ placement }) => placement));
  const uncoded = misfits.filter(({ placement }) => placement.problemType === 'NO_CODE');
  const coded = misfits.find(
    ({ input, placement: { problemType } }) =>
      (problemType === 'NO_CODE' || problemType === 'OTHER') && /_\d/.test(input.name),
  );
  const makeCollection = ({
    parentId,
    ...row
  }: {
    parentId: string;
    code: string;
    title?: string;
  }): Promise<unknown> => addUnits(parentId, [{ level: 'COLLECTION', ...row }]);
  return (
    <div className="actions">
      {isEditor && missing.length > 0 && (
        <ActionButton action={() => makeMissingUnits(misfits.map(({ input }) => input))}>
          {missing.length > MOST_NAMED
            ? t('makeAllMissing', { count: missing.length })
            : t('makeMissing', { codes: formatList(missing.map(({ code }) => code)) })}
        </ActionButton>
      )}
      {isEditor && coded && (
        <FormButton
          label={t('makeCollection')}
          title={t('makeCollectionTitle')}
          help={t('makeCollectionHelp')}
          fields={COLLECTION}
          initial={{
            code: likelyCollectionCode(coded),
            ...pickedUnit(target && levelOf(target) !== 'FONDS' ? target : undefined),
          }}
          submitLabel={t('make')}
          onSubmit={makeCollection}
        />
      )}
      {uncoded.length > 0 && (
        <FormButton<Pick<Schema<'DepositFileInput'>, 'parentId'>>
          label={t('addTo')}
          title={t('addToTitle')}
          help={t('addToHelp')}
          fields={ALL_FILES}
          initial={pickedUnit(target)}
          submitLabel={t('choose')}
          onSubmit={(mend) => Promise.resolve(onMend(uncoded, mend))}
        />
      )}
      <Button look="quiet" onPress={onLeaveOut}>
        {t('leaveAllOut')}
      </Button>
    </div>
  );
}
