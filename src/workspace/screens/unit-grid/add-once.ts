// The answer to a save may be lost although the units were added, and saving again would then double them. So the code that the
// first row is about to get is kept until an answer comes, and a second save looks there first.
import { request } from '../../api/client';
import { Refusal } from '../../api/failures';
import { readStored, store } from '../../browser/storage';
import { addUnits, PREVIEW_UNITS } from '../../records/new-units';
import { graphql, type Schema } from '../../schema/graphql';

const UNIT_AT = graphql(`
  query UnitWithCode($code: String!) {
    archivalUnit(code: $code) {
      id
      createdBy {
        id
      }
    }
    viewer {
      id
    }
  }
`);

/** Resolves to the id of the first unit. */
export async function addOnce(
  parentId: string,
  rows: Schema<'ArchivalUnitRowInput'>[],
  storageName: string,
): Promise<string | undefined> {
  const sent = readStored(storageName) as { code: string; rows: string } | null;
  const found = sent?.rows === JSON.stringify(rows) ? await request(UNIT_AT, { code: sent.code }) : undefined;
  let firstId =
    found?.archivalUnit?.createdBy?.id === found?.viewer?.id ? found?.archivalUnit?.id : undefined;
  if (!firstId) {
    const code = (await request(PREVIEW_UNITS, { parentId, rows: rows.slice(0, 1) })).preview.codes?.[0];
    store(storageName, code ? { code, rows: JSON.stringify(rows) } : null);
    const { units } = await addUnits(parentId, rows).catch((error: unknown) => {
      if (error instanceof Refusal) store(storageName, null);
      throw error;
    });
    firstId = units?.[0]?.id;
  }
  store(storageName, null);
  return firstId;
}
