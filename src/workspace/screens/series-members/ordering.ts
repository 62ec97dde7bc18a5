import { useRef, useState } from 'react';
import { mutate } from '../../api/client';
import type { ApiList } from '../../api/queries';
import { notify, notifyFailure } from '../../components/notifications';
import { graphql } from '../../schema/graphql';
import type { Member } from './membership';
import { t } from './messages';

const REORDER = graphql(`
  mutation ReorderSeries($id: ID!, $order: [ID!]!) {
    seriesMembersReorder(id: $id, order: $order) {
      __typename
    }
  }
`);

interface Ordering {
  members: Member[];
  move: (from: number, to: number) => void;
}

/** A move shows at once. Moves are saved one after the other, so that none is lost when keys are pressed quickly. */
export function useOrdering(id: string, { nodes, query }: ApiList<Member>): Ordering {
  const [unsaved, setUnsaved] = useState<Member[]>();
  const saving = useRef(Promise.resolve());
  const members = unsaved ?? nodes;
  const move = (from: number, to: number): void => {
    const member = members[from];
    if (!member || !members[to] || from === to) return;
    const moved = members.toSpliced(from, 1).toSpliced(to, 0, member);
    const save = (all: Member[]): Promise<unknown> =>
      mutate(REORDER, {
        id,
        order: all.slice(Math.min(from, to), Math.max(from, to) + 1).map(({ record }) => record.id),
      });
    setUnsaved(moved);
    saving.current = saving.current
      .then(() => save(moved))
      .then(
        () => notify(t('moved', { label: member.record.label }), { undo: () => save(members) }),
        notifyFailure,
      );
    void saving.current
      .then(() => query.refetch({ cancelRefetch: false }))
      .then(() => setUnsaved((latest) => (latest === moved ? undefined : latest)));
  };
  return { members, move };
}
