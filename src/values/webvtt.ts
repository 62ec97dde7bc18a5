// Reads the cues of WebVTT and SRT, which differ in little but the comma in their times, and writes WebVTT.
import { readClockTime } from './clock-times';
import { plainText } from './html';
import { cleanLine } from './text';

export interface Cue {
  startSeconds: number;
  endSeconds: number;
  /** Plain text. It may have line breaks. */
  text: string;
}

const TIME = String.raw`(?:\d{1,4}:)?\d{1,2}:\d{2}[.,]\d{1,3}`;
const TIMING = new RegExp(String.raw`^ *(${TIME}) *--> *(${TIME})`);

/** Whether a text starts as WebVTT or SRT does. */
export const isTimedText = (text: string): boolean =>
  text.startsWith('WEBVTT') ||
  text
    .trimStart()
    .split('\n', 2)
    .some((line) => TIMING.test(line));

/** A voice tag keeps its speaker. Other tags go, as do the positions such as `{\an8}` that some SRT files have. */
const spokenText = (line: string): string =>
  cleanLine(plainText(line.replace(/<v(?:\.[\w.]*)? ([^<>]+)>/g, '$1: ').replace(/\{\\[^{}]*\}/g, '')));

/** In order of time. Comments, styles and cues without words are left out. */
export function readCues(text: string): Cue[] {
  const cues = text.split(/\n(?:[ \t]*\n)+/).flatMap((block) => {
    const lines = block.split('\n');
    const at = lines.findIndex((line) => TIMING.test(line));
    const [start, end] = (TIMING.exec(lines[at] ?? '')?.slice(1) ?? []).map(readClockTime);
    const spoken = lines
      .slice(at + 1)
      .map(spokenText)
      .filter(Boolean)
      .join('\n');
    if (start === undefined || end === undefined || !spoken) return [];
    return { startSeconds: start, endSeconds: Math.max(start, end), text: spoken };
  });
  return cues.sort((a, b) => a.startSeconds - b.startSeconds);
}

function timestamp(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0');
  return `${hours}:${new Date(milliseconds).toISOString().slice(14, 23)}`;
}

/** An empty line would end the cue, and an arrow would start another. */
const cueText = (text: string): string =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .split(/[\r\n]/)
    .map(cleanLine)
    .filter(Boolean)
    .join('\n');

export const writeWebVtt = (cues: Cue[]): string =>
  [
    'WEBVTT\n',
    ...cues.map(
      ({ startSeconds, endSeconds, text }) =>
        `${timestamp(startSeconds)} --> ${timestamp(endSeconds)}\n${cueText(text)}\n`,
    ),
  ].join('\n');
