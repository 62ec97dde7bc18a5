// Renders stored files: pictures and download links.
import { fileAddress, fileExtension } from '../../../values/file-names';
import { derivativeAddress, type DerivativeKind } from '../../../values/derivatives';
import { type Content, localUrl, markup } from '../markup';
import { nofollowLink } from './links';
import { remark, joinWithDots } from './sections';
import { bidiText } from './text';
import { formatDuration, formatSize } from './display-values';
import { rich, t } from '../messages';

export const FILE_FRAGMENT = `
fragment HeldFile on File { id name mediaType size durationSeconds openAccess }
fragment Picture on File { id name derivatives { derivativeKind width height } }`;

interface NamedFile {
  id: string;
  name: string;
}

export interface Picture extends NamedFile {
  derivatives: { derivativeKind: DerivativeKind; width: number | null; height: number | null }[];
}

export interface HeldFile extends NamedFile {
  mediaType: string;
  size: number;
  durationSeconds: number | null;
  openAccess: boolean;
}

export const derivativeOf = (
  file: Picture,
  kind: DerivativeKind,
): Picture['derivatives'][number] | undefined =>
  file.derivatives.find(({ derivativeKind }) => derivativeKind === kind);

/** The original stands in until the derivative is made. Leave `altText` empty for a picture that stands next to text which says the same. */
export function picture(
  file: Picture | null | undefined,
  kind: DerivativeKind,
  loading: 'eager' | 'lazy',
  altText = '',
): Content {
  if (!file) return null;
  const small = derivativeOf(file, kind);
  const source = small ? derivativeAddress('', file.id, kind) : fileAddress('', file);
  return markup`<img src="${localUrl(source)}"${small && markup` width="${small.width}" height="${small.height}"`} alt="${altText}" loading="${loading}">`;
}

export const fileSummary = (file: HeldFile): Content =>
  joinWithDots(
    fileExtension(file.name)?.toUpperCase(),
    formatDuration(file.durationSeconds),
    formatSize(file.size),
    !file.openAccess && t('for members'),
  );

export const downloadLink = (file: HeldFile, content: Content): Content =>
  nofollowLink(`${fileAddress('', file)}?download`, content);

/** For a members-only file, a visitor without a session is asked to sign in when they follow the link. */
export const fileLink = (file: HeldFile): Content => [
  downloadLink(file, rich('Download {name}', { name: bidiText(file.name) })),
  remark(fileSummary(file)),
];
