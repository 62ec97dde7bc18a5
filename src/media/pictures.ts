// Makes thumbnails, previews and tiles.
import sharp, { type Sharp } from 'sharp';
import { DerivativeKind } from '../values/derivatives';
import type { Conversion } from './conversion';

const MOST_PIXELS = 500_000_000;
/** libvips refuses to read a small picture that has larger tiles. */
const STORED_TILE_SIZE = 256;

/** Twenty thumbnails must be light enough for a page of results. */
const SMALL_PICTURES = [
  { kind: DerivativeKind.THUMBNAIL, longestSide: 256, quality: 70 },
  { kind: DerivativeKind.PREVIEW, longestSide: 1000, quality: 80 },
];

// libvips chooses its loader by the content, and an SVG may name other files.
sharp.block({ operation: ['VipsForeignLoad'] });
sharp.unblock({
  operation: ['Jpeg', 'Png', 'Nsgif', 'Webp', 'Heif', 'Tiff'].map((format) => `VipsForeignLoad${format}`),
});

/** Turned as the camera says, and on white where it is transparent. Old scans often have harmless faults. */
const upright = (source: string | Buffer): Sharp =>
  sharp(source, { limitInputPixels: MOST_PIXELS, failOn: 'error', autoOrient: true }).flatten({
    background: 'white',
  });

export async function addSmallPictures(conversion: Conversion, source: string | Buffer): Promise<void> {
  for (const { kind, longestSide, quality } of SMALL_PICTURES)
    await conversion.addDerivative(kind, (file) =>
      upright(source)
        .resize(longestSide, longestSide, { fit: 'inside', withoutEnlargement: true })
        .jpeg({ quality, mozjpeg: true })
        .toFile(file),
    );
}

export async function convertPicture(conversion: Conversion): Promise<void> {
  const { input, isCover } = conversion.request;
  Object.assign(conversion.result, (await upright(input).metadata()).autoOrient);
  await addSmallPictures(conversion, input);
  if (isCover) return;
  await conversion.addDerivative(DerivativeKind.TILES, (file) =>
    upright(input)
      .tiff({
        compression: 'jpeg',
        quality: 85,
        pyramid: true,
        tile: true,
        tileWidth: STORED_TILE_SIZE,
        tileHeight: STORED_TILE_SIZE,
      })
      .toFile(file),
  );
}
