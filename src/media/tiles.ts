// Cuts a picture out of the pyramidal TIFF that pictures.ts made. That file is our own, so this needs no process of its own.
// iiif-processor would read the whole file for every tile, where sharp reads only the tiles that it needs.
import sharp from 'sharp';
import type { ImageRequest, Size } from '../values/iiif-image';

// The cache would keep purged files open.
sharp.cache(false);

/** Each page of the pyramid is half as wide as the one before. */
export async function cutPicture(
  tiles: string | Buffer,
  image: Size,
  { region, size, ...wanted }: ImageRequest,
): Promise<Buffer> {
  const open = (page: number): sharp.Sharp => sharp(tiles, { page, limitInputPixels: false });
  const { pages = 1 } = await open(0).metadata();
  const page = Math.min(
    Math.floor(Math.log2(Math.min(region.width / size.width, region.height / size.height))),
    pages - 1,
  );
  const level = page === 0 ? image : await open(page).metadata();
  const span = (start: number, length: number, side: keyof Size): [number, number] => {
    const first = Math.min(Math.floor((start * level[side]) / image[side]), level[side] - 1);
    return [
      first,
      Math.max(Math.min(Math.round((length * level[side]) / image[side]), level[side] - first), 1),
    ];
  };
  const [[left, width], [top, height]] = [
    span(region.left, region.width, 'width'),
    span(region.top, region.height, 'height'),
  ];
  return open(page)
    .extract({ left, top, width, height })
    .resize({ ...size, fit: 'fill' })
    .flop(wanted.isMirrored)
    .rotate(wanted.degrees)
    .grayscale(wanted.isGray)
    .toFormat(wanted.format, wanted.format === 'jpg' ? { quality: 85 } : {})
    .toBuffer();
}
