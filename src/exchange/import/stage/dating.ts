import type { Draft } from '../../../catalogue/writing/draft';
import type { Dating } from '../../../values/dating';

/** The two fields mean something only together, so if an editor has changed either, both are left alone. */
export function setDating(draft: Draft<'Work' | 'Expression'>, { date, dateFollowsEditions }: Dating): void {
  if (draft.editedFields.has('date') || draft.editedFields.has('dateFollowsEditions'))
    return date ? draft.decline('date', date) : undefined;
  // The write path keeps a date that follows the editions, and knows of editions that no source lists.
  const staysFollowing = dateFollowsEditions && draft.state.dateFollowsEditions && !draft.isNew;
  if (!staysFollowing) draft.set({ date, dateFollowsEditions });
}
