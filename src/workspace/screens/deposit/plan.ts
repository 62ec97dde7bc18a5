// Where each chosen file will go: by its name, or as the user has mended it.
import { useState } from 'react';
import { mutate, request } from '../../api/client';
import { readStored, store } from '../../browser/storage';
import type { ChosenFile } from '../../components/file-drop';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { t } from './messages';
import { notify } from '../../components/notifications';
import { formatList } from '../../messages/format';
import { addUnits } from '../../records/new-units';
import { sendToItems } from '../../transfers/queue';

export const MOST_FILES = 5000;

const PLACEMENT = graphql(`
  fragment Placement on DepositPlacement {
    code
    problem
    problemType
    warning
    missingUnit {
      level
      code
      parentId
      extension
    }
    type {
      name
    }
    parent {
      id
      title
    }
    item {
      id
      title
      file {
        name
        size
        sha256
        openAccess
        lastCheck {
          condition
        }
      }
    }
  }
`);

/** It stores nothing, so it is sent like a query. */
export const PLAN = graphql(
  `
    mutation PlanDeposit($files: [DepositFileInput!]!) {
      plan: depositPrepare(files: $files, dryRun: true) {
        placements {
          ...Placement
        }
        userErrors {
          message
        }
      }
    }
  `,
  [PLACEMENT],
);

const PREPARE = graphql(
  `
    mutation PrepareDeposit($files: [DepositFileInput!]!) {
      depositPrepare(files: $files) {
        placements {
          ...Placement
        }
      }
    }
  `,
  [PLACEMENT],
);

export type Placement = ResultOf<typeof PLACEMENT>;
export type Mend = Pick<Schema<'DepositFileInput'>, 'code' | 'parentId'>;
export type Planned = ChosenFile & { input: Schema<'DepositFileInput'>; placement: Placement };

/** What an operating system leaves in folders, and nobody means to deposit. */
const isSystemFile = ({ path }: ChosenFile): boolean =>
  /(^|\/)(\.[^/]*|thumbs\.db|desktop\.ini|__MACOSX)(\/|$)/i.test(path);

const collator = new Intl.Collator(undefined, { numeric: true });

/** Each file once, in the order of their paths, which is the order in which new items are numbered. */
export const toDeposit = (files: ChosenFile[]): ChosenFile[] =>
  [...new Map(files.map((one) => [keyOf(one), one])).values()]
    .filter((one) => !isSystemFile(one))
    .sort((one, other) => collator.compare(one.path, other.path));

export const keyOf = ({ path, file }: ChosenFile): string => `${path} ${file.size} ${file.lastModified}`;

/** The user's corrections are kept like a draft, also after the deposit, and apply again when the same files are chosen again. */
export function useMends(
  userId: string,
): [Record<string, Mend | undefined>, (files: ChosenFile[], mend?: Mend) => void] {
  const name = `drafts/${userId}/deposit`;
  const [mends, setMends] = useState(() => (readStored(name) ?? {}) as Record<string, Mend | undefined>);
  const mend = (files: ChosenFile[], to?: Mend): void => {
    const changed = { ...mends, ...Object.fromEntries(files.map((one) => [keyOf(one), to])) };
    setMends(changed);
    store(name, Object.fromEntries(Object.entries(changed).slice(-MOST_FILES)));
  };
  return [mends, mend];
}

export const fits = ({ placement }: Planned): boolean => placement.code !== null;

/** The checksum of the item's file, if that may be this one. A file that is known to be damaged is sent again, which repairs it. */
export function likelyChecksum({ file, input, placement }: Planned): string | undefined {
  const present = placement.item?.file;
  const isSound = (present?.lastCheck?.condition ?? 'INTACT') === 'INTACT';
  return isSound && present?.size === file.size && present.name === input.name ? present.sha256 : undefined;
}

/** Makes the missing units that the names imply. A new corpus may bring a missing collection to light. */
export async function makeMissingUnits(files: Schema<'DepositFileInput'>[]): Promise<void> {
  const codes: string[] = [];
  for (;;) {
    const missing = missingUnitsOf((await request(PLAN, { files })).plan.placements ?? []);
    if (missing.length === 0) return notify(t('made', { codes: formatList(codes) }));
    for (const { parentId, level, extension, code } of missing) {
      await addUnits(parentId, [{ level, extension }]);
      codes.push(code);
    }
  }
}

export const missingUnitsOf = (placements: Placement[]): NonNullable<Placement['missingUnit']>[] => [
  ...new Map(
    placements.flatMap(({ missingUnit: unit }) => (unit ? [[unit.code.toLowerCase(), unit] as const] : [])),
  ).values(),
];

/** Makes the items, and hands the files on to be sent. Resolves to those that were. */
export async function deposit(
  planned: Planned[],
  openAccess: boolean,
  isEditor: boolean,
): Promise<Planned[]> {
  const { placements } = await mutate(PREPARE, { files: planned.map(({ input }) => input) });
  const sent = planned
    .map((one, index) => ({ ...one, placement: placements?.[index] ?? one.placement }))
    .filter(({ placement }) => placement.item);
  sendToItems(
    sent.map((one) => ({
      file: one.file,
      itemId: one.placement.item?.id ?? '',
      // A replacement is as open as the file that it replaces.
      openAccess: openAccess || (isEditor && one.placement.item?.file?.openAccess),
      // The upload is also what opens a file that is there already.
      presentChecksum: openAccess ? undefined : likelyChecksum(one),
    })),
  );
  if (sent.length < planned.length) notify(t('changedMeanwhile'), { tone: 'warning' });
  return sent;
}
