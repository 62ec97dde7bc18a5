// Reads a request of the IIIF Image API 3.0, at compliance level 2 with mirroring.
import { invalid } from './errors';
import { quoted } from './text';

export interface Size {
  width: number;
  height: number;
}

export interface ImageRequest {
  region: Size & { left: number; top: number };
  size: Size;
  isMirrored: boolean;
  degrees: number;
  isGray: boolean;
  format: 'jpg' | 'png';
}

/** A larger picture would take the server seconds. It is there in tiles, and as the original. */
export const MAX_SIDE = 4096;

const NUMBER = String.raw`\d{1,9}(?:\.\d{1,20})?`;

function regionIn(text: string, image: Size): ImageRequest['region'] {
  if (text === 'full') return { left: 0, top: 0, width: image.width, height: image.height };
  const side = Math.min(image.width, image.height);
  if (text === 'square')
    return { left: (image.width - side) >> 1, top: (image.height - side) >> 1, width: side, height: side };
  const isPercent = text.startsWith('pct:');
  if (!new RegExp(`^(?:pct:${NUMBER}(?:,${NUMBER}){3}|\\d{1,9}(?:,\\d{1,9}){3})$`).test(text))
    throw invalid('region', `The region ${quoted(text)} is none of full, square, x,y,w,h and pct:x,y,w,h.`);
  const [left = 0, top = 0, width = 0, height = 0] = text
    .replace('pct:', '')
    .split(',')
    .map((part, place) =>
      isPercent ? Math.round((Number(part) / 100) * (place % 2 ? image.height : image.width)) : Number(part),
    );
  const region = {
    left,
    top,
    width: Math.min(width, image.width - left),
    height: Math.min(height, image.height - top),
  };
  if (region.width < 1 || region.height < 1)
    throw invalid('region', 'The region is empty, or outside the picture.');
  return region;
}

function sizeIn(text: string, region: Size): Size {
  const scaled = (factor: number): Size => ({
    width: Math.max(Math.round(region.width * factor), Math.sign(factor)),
    height: Math.max(Math.round(region.height * factor), Math.sign(factor)),
  });
  const within = (width: number, height: number): Size =>
    scaled(Math.min(1, Math.min(width, MAX_SIDE) / region.width, Math.min(height, MAX_SIDE) / region.height));
  const [, percent] = new RegExp(`^pct:(${NUMBER})$`).exec(text) ?? [];
  const [, isBound, width, height] = /^(!?)(\d{0,9}),(\d{0,9})$/.exec(text) ?? [];
  if (text === 'max') return within(MAX_SIDE, MAX_SIDE);
  if (percent) return scaled(Number(percent) / 100);
  if (width && height)
    return isBound ? within(Number(width), Number(height)) : { width: Number(width), height: Number(height) };
  if (!isBound && (width || height))
    return scaled(width ? Number(width) / region.width : Number(height) / region.height);
  throw invalid(
    'size',
    `The size ${quoted(text)} is none of "max", "w,", ",h", "w,h", "!w,h" and "pct:n". Pictures are not enlarged.`,
  );
}

export function readImageRequest(
  parts: Record<'region' | 'size' | 'rotation' | 'file', string>,
  image: Size,
): ImageRequest {
  const region = regionIn(parts.region, image);
  const size = sizeIn(parts.size, region);
  const [widest, highest] = [Math.min(region.width, MAX_SIDE), Math.min(region.height, MAX_SIDE)];
  if (size.width < 1 || size.height < 1 || size.width > widest || size.height > highest)
    throw invalid('size', `The size must be from 1 × 1 to ${widest} × ${highest} pixels.`);
  const [, mirror, degrees] = /^(!?)(0|90|180|270|360)$/.exec(parts.rotation) ?? [];
  if (!degrees)
    throw invalid('rotation', `The rotation ${quoted(parts.rotation)} is none of 0, 90, 180 and 270.`);
  const [, quality, format] = /^(default|color|gray)\.(jpg|png)$/.exec(parts.file) ?? [];
  if (!format)
    throw invalid('quality', `${quoted(parts.file)} is not default, color or gray, with .jpg or .png.`);
  return {
    region,
    size,
    isMirrored: mirror === '!',
    degrees: Number(degrees) % 360,
    isGray: quality === 'gray',
    format: format as 'jpg' | 'png',
  };
}
