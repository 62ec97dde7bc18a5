// Warnings for a write after which the public sees more, or less, than the editor may expect.
import type { Fields } from '../../catalogue/records/states';
import type { Draft } from '../../catalogue/writing/draft';
import { Visibility } from '../../entities/records/record-values';
import type { UserWarning } from './payloads';

interface Outcome {
  /** Every draft of the write. */
  drafts: Draft[];
  /** The record that the mutation returns, as read after the write. */
  record: Fields | null;
  /** Whether the caller gave a visibility. */
  choseVisibility: boolean;
}

export function visibilityWarnings({ drafts, record, choseVisibility }: Outcome): UserWarning[] {
  const subject = drafts.find(({ id }) => id === record?.id);
  if (!record || !subject || subject.state.deleted) return [];
  const messages: string[] = [];
  if (record.isPublic) {
    const wasHidden = !subject.isNew && !subject.stored.isPublic && !subject.stored.state.deleted;
    if (wasHidden && !choseVisibility) messages.push('The record was hidden, and is public now.');
  } else if (choseVisibility && record.visibility === Visibility.PUBLIC) {
    messages.push('The record stays hidden, because a record above it is hidden.');
  } else if (record.hiddenUntilCited && subject.is('Agent') && subject.stored.isPublic) {
    messages.push('The agent is hidden now, because only hidden records credit them.');
  }
  return messages.map((message) => ({ field: null, message }));
}
