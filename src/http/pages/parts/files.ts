import { fileAddress, fileExtension } from '../../../values/file-names';
import { isPicture } from '../../../values/pictures';
import { type Content, local, markup } from '../markup';
import { unfollowedLink } from './links';
import { aside, dotted } from './sections';
import { phrase } from './text';
import { duration, size } from './wording';

export const FILE = `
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

/** Without `meaning`, it stands beside words that say the same. */
export function picture(file: Picture | null | undefined, loading: 'eager' | 'lazy', meaning = ''): Content {
  return file && markup`<img src="${local(fileAddress('', file))}" alt="${meaning}" loading="${loading}">`;
}

export const fileSummary = (file: HeldFile): Content =>
  dotted(
    fileExtension(file.name)?.toUpperCase(),
    duration(file.durationSeconds),
    size(file.size),
    !file.openAccess && 'for members',
  );

/** A member's browser is asked for a token when it follows the link. */
export const fileLink = (file: HeldFile): Content => [
  unfollowedLink(`${fileAddress('', file)}?download`, ['Download ', phrase(file.name)]),
  aside(fileSummary(file)),
];

/** A player or a viewer, if anyone may fetch the file and a browser can show it. */
export function viewer(file: HeldFile | null, label: string): Content {
  if (!file?.openAccess) return null;
  const { mediaType } = file;
  const source = local(fileAddress('', file));
  if (mediaType.startsWith('audio/'))
    return markup`<audio class="viewer" controls preload="metadata" src="${source}" aria-label="${label}"></audio>`;
  if (mediaType.startsWith('video/'))
    return markup`<video class="viewer" controls preload="metadata" src="${source}" aria-label="${label}"></video>`;
  if (isPicture(mediaType)) return markup`<img class="viewer" src="${source}" alt="${label}">`;
  const style = { 'application/pdf': 'document', 'text/plain': 'plain' }[mediaType];
  return (
    style && markup`<iframe class="viewer ${style}" loading="lazy" src="${source}" title="${label}"></iframe>`
  );
}
