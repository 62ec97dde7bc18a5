// Shows an item's file on its page. The HTML is a plain player or picture, which player.js and zoom.js improve on.
import {
  derivativeAddress,
  DerivativeKind,
  imageServiceAddress,
  isOftenPlayable,
} from '../../../values/derivatives';
import { fileAddress } from '../../../values/file-names';
import { isPicture } from '../../../values/pictures';
import { formatClockTime, readClockTime } from '../../../values/clock-times';
import { manifestPath } from '../../iiif/presentation';
import { markersPath, type ShownMarker } from '../../markers';
import { type Content, localUrl, markup } from '../markup';
import { pageLanguage, t } from '../messages';
import { derivativeOf, fileLink, type HeldFile, picture, type Picture } from './files';
import { nofollowLink, recordPath } from './links';
import { joinWithDots, list, paragraph, section } from './sections';
import { bidiText, prose } from './text';

export const VIEWED_FILE_FRAGMENT = `
fragment ViewedFile on File { ...HeldFile ...Picture conversion { status playsAsItIs } }`;

export interface ViewedFile extends HeldFile, Picture {
  conversion: { status: string; playsAsItIs: boolean } | null;
}

/** A transcription or a translation. */
export interface Transcript {
  name: string;
  language: string | null;
  file: ViewedFile;
}

interface Viewed {
  itemId: string;
  label: string;
  file: ViewedFile;
  /** As the address gives it. */
  startTime: string | null;
  transcripts: Transcript[];
}

/** The media types that are shown in an iframe, each with its CSS class. */
const FRAMED_TYPES: Record<string, string> = { 'application/pdf': 'document', 'text/plain': 'plain' };
const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 2];

const addressOf = (file: ViewedFile, kind: DerivativeKind): string | undefined =>
  derivativeOf(file, kind) && derivativeAddress('', file.id, kind);

const attribute = (name: string, path: string | undefined): Content =>
  path && markup` ${name}="${localUrl(path)}"`;

const isRecording = (file: ViewedFile): boolean =>
  /^(audio|video)\//.test(file.mediaType) || derivativeOf(file, DerivativeKind.WAVEFORM) !== undefined;

/** The address of an item's page, with its player at a time. */
export const pathAtTime = (itemId: string, seconds: number): string =>
  `${recordPath(itemId)}?t=${Math.floor(seconds * 10) / 10}`;

function frame(file: ViewedFile, label: string): Content {
  const style = FRAMED_TYPES[file.mediaType];
  // Hides a PDF's thumbnail pane, which would take half of the frame.
  const view = style === 'document' && '#navpanes=0&view=FitH';
  return (
    style &&
    markup`<iframe class="viewer ${style}" loading="lazy" src="${localUrl(fileAddress('', file))}${view}" title="${label}"></iframe>`
  );
}

/** Until a copy is made, the original is offered only if browsers are likely to play it. */
function playbackPath(file: ViewedFile): string | undefined {
  const copy = addressOf(file, DerivativeKind.AUDIO) ?? addressOf(file, DerivativeKind.VIDEO);
  return (
    copy ??
    (file.conversion?.playsAsItIs || (file.conversion?.status !== 'FAILED' && isOftenPlayable(file.mediaType))
      ? fileAddress('', file)
      : undefined)
  );
}

function transcriptPane({ name, language, file }: Transcript, index: number): Content {
  const isTimed = derivativeOf(file, DerivativeKind.CAPTIONS) !== undefined;
  const text = isTimed
    ? markup`<ol class="cues" data-track="track-${index}"${language && markup` lang="${language}"`} dir="auto" hidden></ol>`
    : frame(file, name);
  return markup`<details class="transcript"${index < 2 && ' open'}><summary>${bidiText(name)}</summary>${text}${paragraph('line', fileLink(file))}</details>`;
}

function track({ name, language, file }: Transcript, index: number): Content {
  const captions = addressOf(file, DerivativeKind.CAPTIONS);
  return (
    captions &&
    markup`<track id="track-${index}" kind="subtitles" label="${name}" srclang="${language ?? 'und'}" src="${localUrl(captions)}">`
  );
}

function controls(itemId: string): Content {
  const speeds = SPEEDS.map(
    (speed) =>
      markup`<option value="${speed}"${speed === 1 && ' selected'}>${speed.toLocaleString(pageLanguage())}×</option>`,
  );
  return markup`<div class="player-tools" hidden><label>${t('Speed')} <select>${speeds}</select></label>
<a class="moment" rel="nofollow" href="${localUrl(pathAtTime(itemId, 0))}">${t('Link to this moment')}</a></div>`;
}

function player({ itemId, label, file, startTime, transcripts }: Viewed): Content {
  const source = playbackPath(file);
  if (!source)
    return paragraph(
      'line',
      file.conversion
        ? t('Browsers cannot play this format. Download the file to play it.')
        : t('A copy for playing is being made. Until then, download the file.'),
    );
  const start = readClockTime(startTime ?? '');
  const waveform = addressOf(file, DerivativeKind.WAVEFORM);
  const isVideo =
    (derivativeOf(file, DerivativeKind.AUDIO) === undefined && file.mediaType.startsWith('video/')) ||
    derivativeOf(file, DerivativeKind.VIDEO) !== undefined;
  const tag = isVideo ? 'video' : 'audio';
  // To learn the length of a long recording a browser loads megabytes of it, and the waveform has that length.
  const preload = waveform && !start ? 'none' : 'metadata';
  return markup`<div class="player"${attribute('data-waveform', waveform)}>
<div class="waveform" role="slider" tabindex="0" aria-label="${t('Position. The arrow keys seek, and Space plays or pauses.')}" aria-valuemin="0" aria-valuenow="0" hidden></div>
<${tag} class="viewer" controls preload="${preload}" src="${localUrl(source)}${start ? `#t=${start}` : ''}"${attribute('poster', addressOf(file, DerivativeKind.PREVIEW))} aria-label="${label}">${transcripts.map(track)}</${tag}>
${controls(itemId)}</div>
${!waveform && !file.conversion?.playsAsItIs && paragraph('quiet', t('If your browser cannot play this format, download the file.'))}
${transcripts.length > 0 && markup`<div class="transcripts">${transcripts.map(transcriptPane)}</div>`}`;
}

function zoomingPicture({ file, label }: Viewed): Content {
  const service = derivativeOf(file, DerivativeKind.TILES) && `${imageServiceAddress('', file.id)}/info.json`;
  const button = (action: string, text: string): Content =>
    markup`<button type="button" data-action="${action}">${text}</button>`;
  return markup`<div class="zoom viewer"${attribute('data-service', service)}>${picture(file, DerivativeKind.PREVIEW, 'eager', label)}
<div class="player-tools" hidden>${button('in', t('Zoom in'))}${button('out', t('Zoom out'))}${button('whole', t('Whole picture'))}${button('turn', t('Turn'))}${button('screen', t('Full screen'))}</div></div>`;
}

/** The viewer of a file that the reader may download, and the script that improves it. */
export function viewerOf(viewed: Viewed): { html: Content; script?: string } {
  const { itemId, file, label } = viewed;
  const hasTiles = derivativeOf(file, DerivativeKind.TILES) !== undefined;
  const manifest =
    (hasTiles || file.conversion?.playsAsItIs || derivativeOf(file, DerivativeKind.WAVEFORM)) &&
    nofollowLink(manifestPath(itemId), t('IIIF manifest'));
  if (isRecording(file))
    return {
      html: [player(viewed), paragraph('line', joinWithDots(fileLink(file), manifest))],
      script: 'player.js',
    };
  const isShown = isPicture(file.mediaType) || file.mediaType in FRAMED_TYPES;
  // A phone shows a PDF or a large scan properly only in a tab of its own.
  const links = paragraph(
    'line',
    joinWithDots(
      fileLink(file),
      isShown && nofollowLink(fileAddress('', file), t('Open at full size')),
      manifest,
    ),
  );
  if (hasTiles) return { html: [zoomingPicture(viewed), links], script: 'zoom.js' };
  return { html: [isPicture(file.mediaType) ? zoomingPicture(viewed) : frame(file, label), links] };
}

export function markersSection(itemId: string, markers: ShownMarker[]): Content {
  const entries = markers.map(({ startSeconds, endSeconds, title, note }) => {
    const time =
      endSeconds === null
        ? formatClockTime(startSeconds)
        : `${formatClockTime(startSeconds)}–${formatClockTime(endSeconds)}`;
    return markup`<a class="time" rel="nofollow" href="${localUrl(pathAtTime(itemId, startSeconds))}" data-start="${startSeconds}" data-end="${endSeconds}">${time}</a><div>${bidiText(title)}${prose(note)}</div>`;
  });
  return section(
    t('Markers'),
    markers.length > 0 && [
      list('markers', entries),
      paragraph('line', nofollowLink(markersPath(itemId), t('Markers as WebVTT'))),
    ],
  );
}
