import './series-members.css';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { ApiList } from '../../api/queries';
import { MenuButton } from '../../components/menu';
import { notifyFailure } from '../../components/notifications';
import { RecordLink } from '../../components/record-link';
import { t as forms } from '../../forms/messages';
import { kinds } from '../../messages/enums';
import { dotted } from '../../messages/format';
import { summaryOf } from '../../records/summaries';
import { type Member, removeMember } from './membership';
import { t } from './messages';
import { useOrdering } from './ordering';

const STEPS: Record<string, number | undefined> = { ArrowUp: -1, ArrowDown: 1 };

export function MemberList({ seriesId, list }: { seriesId: string; list: ApiList<Member> }): ReactNode {
  const { members, move } = useOrdering(seriesId, list);
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const [steppedId, setSteppedId] = useState<string>();
  const stepped = members.find(({ record }) => record.id === steppedId);
  const step = (index: number, by: number): void => {
    setSteppedId(members[index]?.record.id);
    move(index, index + by);
  };
  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    const by = STEPS[event.key];
    if (!by || !event.altKey || !event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    step(index, by);
  };
  return (
    <>
      <ol className="entries series-members" aria-label={t('members')}>
        {members.map((member, index) => (
          <li
            key={member.record.id}
            data-drop={
              drag?.to === index && drag.from !== index ? (index < drag.from ? 'before' : 'after') : undefined
            }
            onKeyDownCapture={(event) => onKeyDown(event, index)}
            onDragOver={(event) => {
              if (!drag) return;
              event.preventDefault();
              if (drag.to !== index) setDrag({ ...drag, to: index });
            }}
            onDrop={(event) => {
              event.preventDefault();
              if (drag) move(drag.from, index);
              setDrag(undefined);
            }}
          >
            {/* Only the handle drags, so that the text of the line can still be selected. */}
            <span
              className="handle"
              aria-hidden
              draggable
              onDragStart={({ dataTransfer, currentTarget }) => {
                dataTransfer.setData('text/plain', member.record.label);
                dataTransfer.setDragImage(currentTarget.parentElement ?? currentTarget, 12, 24);
                setDrag({ from: index, to: index });
              }}
              onDragEnd={() => setDrag(undefined)}
            >
              ⠿
            </span>
            <bdi className="number">{member.number}</bdi>
            <div>
              <RecordLink record={member.record} />
              <p className="quiet">{dotted(kinds[member.record.__typename], summaryOf(member.record))}</p>
            </div>
            <MenuButton
              symbol="⋮"
              label={forms('rowActions', { row: member.record.label })}
              entries={[
                index > 0 && { label: forms('moveUp'), shortcut: 'Alt ⇧ ↑', onAction: () => step(index, -1) },
                index < members.length - 1 && {
                  label: forms('moveDown'),
                  shortcut: 'Alt ⇧ ↓',
                  onAction: () => step(index, 1),
                },
                {
                  label: forms('remove'),
                  onAction: () => void removeMember(seriesId, member).catch(notifyFailure),
                },
              ]}
            />
          </li>
        ))}
      </ol>
      <p className="unseen" role="status">
        {stepped && t('place', { label: stepped.record.label, place: members.indexOf(stepped) + 1 })}
      </p>
    </>
  );
}
