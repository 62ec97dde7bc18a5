// An import notes why it linked a work to another, or a line of contents to a text. Inputs have no such field.
import type { Draft } from '../writing/draft';

type Link = { reason?: string | null };

const withReasons = <Row extends Link>(
  rows: Row[],
  stored: Row[],
  targetOf: (row: Row) => string | null,
): Row[] =>
  rows.map((row) =>
    row.reason === undefined
      ? { ...row, reason: stored.find((old) => targetOf(old) === targetOf(row))?.reason ?? null }
      : row,
  );

/** When an editor sends a whole list, the links that stay in it keep their reasons. */
export function keepLinkReasons(drafts: Draft[]): void {
  for (const draft of drafts) {
    if (draft.is('Work') && draft.state.relations.length > 0)
      draft.derive({
        relations: withReasons(
          draft.state.relations,
          draft.stored.state.relations,
          (row) => row.relatedWorkId + row.relationType,
        ),
      });
    if (draft.is('Manifestation') && draft.state.contents.length > 0)
      draft.derive({
        contents: withReasons(draft.state.contents, draft.stored.state.contents, (row) => row.expressionId),
      });
  }
}
