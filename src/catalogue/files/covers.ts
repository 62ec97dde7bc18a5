import { ownersOf } from '../../entities/attachments/attachment';
import { Cover } from '../../entities/attachments/cover';
import type { Database } from '../../database/database';
import { inspect } from '../../storage/inspection';
import { invalid } from '../../values/errors';
import { isPicture, LARGEST_PICTURE_MB } from '../../values/pictures';
import { UserRole } from '../../values/user-roles';
import { requireRole, type Viewer } from '../access/viewer';
import type { Draft } from '../writing/draft';
import { type UnitOfWork, write } from '../writing/unit-of-work';
import { checkedName, type NewFile, type Upload } from './deposit';
import { claimBytes, Intake } from './loose-bytes';
import { type Place, placesFor } from './placement';

type PicturedKind = 'Work' | 'Manifestation' | 'Series' | 'Agent';
const OWNERS = ownersOf(Cover) as PicturedKind[];

export type NewPicture = Omit<NewFile, 'openAccess'>;

function checkSize(size: number): void {
  if (size > LARGEST_PICTURE_MB * 2 ** 20)
    throw invalid([], `A cover may have at most ${LARGEST_PICTURE_MB} MB.`);
}

async function* atMostLargest(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of bytes) {
    checkSize((size += chunk.length));
    yield chunk;
  }
}

/** Stores bytes that turn out to be a picture, and refuses any others. */
export async function receivePicture(
  intake: Intake,
  place: Place,
  name: string,
  bytes: AsyncIterable<Buffer> | Buffer,
): Promise<NewPicture> {
  const [whole, checked] = Buffer.isBuffer(bytes) ? [bytes, bytes] : [undefined, atMostLargest(bytes)];
  checkSize(whole?.length ?? 0);
  const received = await intake.receive(place.storeId, name, checked, async (path) => {
    const media = await inspect(path, whole);
    if (isPicture(media.mediaType)) return media;
    throw invalid([], `A cover is a JPEG, PNG, GIF, WebP or AVIF picture, and this is ${media.mediaType}.`);
  });
  return { ...place, ...received, name };
}

/** Makes it the first cover. The caller claims its bytes. */
export function attachCover(
  unit: UnitOfWork,
  owner: Draft<PicturedKind>,
  picture: NewPicture,
  sourceUrl: string | null = null,
): string {
  const { id } = unit.create('File', { ...picture, pictureOfId: owner.id, openAccess: true });
  const others = owner.state.covers.filter((cover) => sourceUrl === null || cover.sourceUrl !== sourceUrl);
  owner.set({ covers: [{ fileId: id, sourceUrl }, ...others] });
  return id;
}

/** Sending a picture that the record has among its covers changes nothing. */
export async function uploadCover(
  database: Database,
  viewer: Viewer,
  request: Upload & { sourceUrl?: string },
  bytes: AsyncIterable<Buffer>,
): Promise<{ fileId: string; isNew: boolean }> {
  requireRole(viewer, UserRole.EDITOR);
  const name = checkedName(request.name);
  const place = await write(database, { viewer, dryRun: true }, async (unit) => {
    const { id } = await unit.edit(request, OWNERS);
    return (await placesFor(unit.sql, [id])).get(id);
  });
  if (!place) throw new Error('There is no default folder');
  return Intake.run(database, async (intake) => {
    const picture = await receivePicture(intake, place, name, bytes);
    if ((request.sha256?.toLowerCase() ?? picture.sha256) !== picture.sha256)
      throw invalid('sha256', `What arrived has the checksum ${picture.sha256}.`);
    return write(database, { viewer }, async (unit) => {
      const owner = await unit.edit(request, OWNERS);
      const held = await unit.openAll(
        'File',
        owner.state.covers.map(({ fileId }) => fileId ?? ''),
      );
      const same = held.find(({ state }) => state.sha256 === picture.sha256 && !state.deleted);
      if (same) return { fileId: same.id, isNew: false };
      await claimBytes(unit.sql, [picture]);
      return { fileId: attachCover(unit, owner, picture, request.sourceUrl), isNew: true };
    });
  });
}
