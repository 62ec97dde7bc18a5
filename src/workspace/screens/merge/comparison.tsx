import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { FIELD_CHANGE } from '../../changes/change-table';
import { unmerge } from '../../changes/unmerge';
import { useAction } from '../../components/action';
import { Button } from '../../components/button';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { notify } from '../../components/notifications';
import { notifyWarnings } from '../../components/warnings';
import { graphql, type ResultOf } from '../../schema/graphql';
import { ComparisonTable } from './comparison-table';
import { COMPARED, type Compared } from './facts';
import { hasDuplicateCheck } from '../../records/merging';
import { markDifferent, unmarkDifferent } from './marking';
import { t } from './messages';

const PREVIEW = graphql(
  `
    fragment Preview on MergePreview {
      refusal
      choices {
        ...Change
      }
    }
  `,
  [FIELD_CHANGE],
);

// Both directions are read at once, so that swapping needs no request.
const PAIR = graphql(
  `
    query ComparedPair($first: ID!, $second: ID!) {
      first: node(id: $first) {
        ...Compared
      }
      second: node(id: $second) {
        ...Compared
      }
      intoFirst: mergePreview(id: $second, intoId: $first) {
        ...Preview
      }
      intoSecond: mergePreview(id: $first, intoId: $second) {
        ...Preview
      }
    }
  `,
  [COMPARED, PREVIEW],
);

const MERGE = graphql(`
  mutation MergeRecords($id: ID!, $intoId: ID!, $takeFields: [String!], $expectedVersion: Int) {
    recordMerge(id: $id, intoId: $intoId, takeFields: $takeFields, expectedVersion: $expectedVersion) {
      __typename
    }
  }
`);

interface Handlers {
  survivorId: string;
  onSurvivorChange: (id: string) => void;
  onMerged: (mergedId: string) => void;
  onMarkedDifferent: () => void;
  onSkip?: () => void;
}

interface DecisionProps extends Handlers {
  records: [Compared, Compared];
  preview: ResultOf<typeof PREVIEW>;
}

function Decision({
  records,
  preview: { choices, refusal },
  survivorId,
  onSkip,
  ...on
}: DecisionProps): ReactNode {
  const [survivor, merged] = records[0].id === survivorId ? records : [records[1], records[0]];
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const { run, isPending } = useAction((action: () => Promise<void>) => action());
  // The keys work only while the focus is in here, so that they do not get in the way of speech input or a screen reader.
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!document.activeElement?.matches('input, select')) element.current?.focus({ preventScroll: true });
  }, [survivorId]);

  const merge = async (): Promise<void> => {
    const { id, label, version: expectedVersion } = merged;
    const takeFields = choices.map(({ field }) => field).filter((field) => chosen[field] === id);
    const { warnings } = await mutate(MERGE, { id, intoId: survivor.id, takeFields, expectedVersion });
    notify(t('merged', { label, survivor: survivor.label }), { undo: () => unmerge(id) });
    notifyWarnings(warnings);
    on.onMerged(id);
  };
  const mark = async (): Promise<void> => {
    await markDifferent(merged.id, survivor.id);
    notify(t('markedDifferent', { label: merged.label, other: survivor.label }), {
      undo: () => unmarkDifferent(merged.id, survivor.id),
    });
    on.onMarkedDifferent();
  };
  const swap = (): void => on.onSurvivorChange(merged.id);
  const commands = [
    ...(refusal ? [] : [{ key: 'M', label: t('merge'), act: () => run(merge) }]),
    ...(hasDuplicateCheck(merged.__typename) && merged.__typename === survivor.__typename
      ? [{ key: 'D', label: t('different'), act: () => run(mark) }]
      : []),
    ...(onSkip ? [{ key: 'S', label: t('skip'), act: onSkip }] : []),
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || isPending) return;
    [...commands, { key: 'K', act: swap }].find(({ key }) => key === event.key.toUpperCase())?.act();
  };

  return (
    <div ref={element} className="stack decision" tabIndex={-1} onKeyDownCapture={onKeyDown}>
      <ComparisonTable
        records={records}
        survivorId={survivor.id}
        onSwap={swap}
        choices={choices}
        chosen={chosen}
        onChoose={(field, id) => setChosen({ ...chosen, [field]: id })}
      />
      {refusal ? <Notice tone="warning">{refusal}</Notice> : <p className="quiet">{t('help')}</p>}
      <div className="save-bar">
        <div className="actions">
          {commands.map(({ key, label, act }) => (
            <Button
              key={key}
              look={key === 'M' ? 'primary' : 'plain'}
              aria-keyshortcuts={key}
              isPending={isPending}
              onPress={act}
            >
              {label} <kbd aria-hidden>{key}</kbd>
            </Button>
          ))}
        </div>
      </div>
    </div>
  );
}

/** Shows two records side by side, and merges them or marks them as different. */
export function Comparison({
  ids: [first, second],
  ...handlers
}: Handlers & { ids: [string, string] }): ReactNode {
  return (
    <Loaded query={useApiQuery(PAIR, { first, second })}>
      {(pair) => {
        const preview = handlers.survivorId === first ? pair.intoFirst : pair.intoSecond;
        if (!pair.first?.id || !pair.second?.id || !preview)
          return <Notice tone="warning">{t('missing')}</Notice>;
        if (pair.first.id === pair.second.id) return <Notice>{t('same')}</Notice>;
        // The id of a record that has been merged meanwhile leads to another, which the preview is not about.
        if (pair.first.id !== first || pair.second.id !== second)
          return <Notice tone="warning">{t('missing')}</Notice>;
        return (
          <Decision
            key={first + second}
            records={[pair.first, pair.second]}
            preview={preview}
            {...handlers}
          />
        );
      }}
    </Loaded>
  );
}
