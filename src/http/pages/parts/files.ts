// Renders stored files: pictures, download links, players and viewers.
import { fileAddress, fileExtension } from '../../../values/file-names';
import { isPicture } from '../../../values/pictures';
import { type Content, localUrl, markup } from '../markup';
import { nofollowLink } from './links';
import { remark, joinWithDots, paragraph } from './sections';
import { bidiText } from './text';
import { formatDuration, formatSize } from './display-values';
import { rich, t } from '../messages';

export const FILE_FRAGMENT = `
fragment HeldFile on File { id name mediaType size durationSeconds openAccess }`;

export interface Picture {
  id: string;
  name: string;
}

export interface HeldFile extends Picture {
  mediaType: string;
  size: number;
  durationSeconds: number | null;
  openAccess: boolean;
}

/** The media types that are shown in an iframe, each with its CSS class. */
const FRAMED_TYPES: Record<string, string> = { 'application/pdf': 'document', 'text/plain': 'plain' };

/** Leave `altText` empty for a picture that stands next to text which says the same. */
export function picture(file: Picture | null | undefined, loading: 'eager' | 'lazy', altText = ''): Content {
  return file && markup`<img src="${localUrl(fileAddress('', file))}" alt="${altText}" loading="${loading}">`;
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

/**
 * A fallback under the viewer. The server cannot know which codecs a browser has, and a phone shows a PDF or a
 * large scan properly only in a tab of its own.
 */
export function viewingAdvice(file: HeldFile | null): Content {
  if (!file?.openAccess) return null;
  if (/^(audio|video)\//.test(file.mediaType))
    return paragraph('quiet', t('If your browser cannot play this format, download the file.'));
  const isShown = isPicture(file.mediaType) || file.mediaType in FRAMED_TYPES;
  return isShown && paragraph('line', nofollowLink(fileAddress('', file), t('Open at full size')));
}

/** A player or a viewer, if anyone may fetch the file and a browser can show it. */
export function mediaViewer(file: HeldFile | null, label: string): Content {
  if (!file?.openAccess) return null;
  const { mediaType } = file;
  const source = localUrl(fileAddress('', file));
  if (mediaType.startsWith('audio/'))
    return markup`<audio class="viewer" controls preload="metadata" src="${source}" aria-label="${label}"></audio>`;
  if (mediaType.startsWith('video/'))
    return markup`<video class="viewer" controls preload="metadata" src="${source}" aria-label="${label}"></video>`;
  if (isPicture(mediaType)) return markup`<img class="viewer" src="${source}" alt="${label}">`;
  const style = FRAMED_TYPES[mediaType];
  // Hides a PDF's thumbnail pane, which would take half of the frame.
  const view = style === 'document' && '#navpanes=0&view=FitH';
  return (
    style &&
    markup`<iframe class="viewer ${style}" loading="lazy" src="${source}${view}" title="${label}"></iframe>`
  );
}
