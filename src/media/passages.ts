// Divides text into passages, which are what a search inside files finds.
import { cleanLine } from '../values/text';
import type { Cue } from '../values/webvtt';
import type { TextPassage } from './conversion';

/** About a printed page. */
const LONGEST_PASSAGE = 3000;

/** Cuts after a sentence or else a word, if there is one in the second half. */
export function passagesOf(whole: string, place: Omit<TextPassage, 'text'> = {}): TextPassage[] {
  const text = cleanLine(whole);
  const passages: TextPassage[] = [];
  for (let start = 0; start < text.length;) {
    const rest = text.slice(start, start + LONGEST_PASSAGE);
    const cut =
      rest.length < LONGEST_PASSAGE
        ? undefined
        : ['. ', ' ']
            .map((gap) => rest.lastIndexOf(gap) + gap.length)
            .find((end) => end > LONGEST_PASSAGE / 2);
    const piece = rest.slice(0, cut).replace(/(?<=.)[\ud800-\udbff]$/, '');
    passages.push({ ...place, text: piece.trim() });
    start += piece.length;
  }
  return passages;
}

const LONGEST_SENTENCE = 300;
const LONGEST_PAUSE_SECONDS = 3;

/** Subtitles break a sentence over several cues, which are joined again so that a phrase is found across them. */
export function passagesOfCues(cues: Cue[]): TextPassage[] {
  const sentences: Cue[] = [];
  for (const cue of cues) {
    const last = sentences.at(-1);
    const goesOn =
      last &&
      last.text.length < LONGEST_SENTENCE &&
      cue.startSeconds - last.endSeconds < LONGEST_PAUSE_SECONDS;
    if (goesOn && !/[.?!。？！]["”»']?$/.test(last.text))
      Object.assign(last, { text: `${last.text} ${cue.text}`, endSeconds: cue.endSeconds });
    else sentences.push({ ...cue });
  }
  return sentences.flatMap(({ text, startSeconds }) => passagesOf(text, { startSeconds }));
}
