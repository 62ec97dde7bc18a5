// Makes the listening or viewing copy of a recording, its waveform, and a still of a video.
import { writeFile } from 'node:fs/promises';
import sharp from 'sharp';
import { formatClockTime } from '../values/clock-times';
import { DerivativeKind } from '../values/derivatives';
import { PlainError } from '../values/errors';
import type { Conversion } from './conversion';
import { inputArguments, outputOf, probe, type Probe, runProgram, type Stream } from './ffmpeg';
import { Peaks } from './peaks';
import { addSmallPictures } from './pictures';

const WAVEFORM_SAMPLE_RATE = 8000;
/** Above this, an original is too heavy to watch over an ordinary line. */
const HIGHEST_BIT_RATE = 6_000_000;
/** At most 720 lines, with square pixels, and even sides, which H.264 needs. */
const VIDEO_FILTER =
  "yadif=deint=interlaced,scale='2*round(min(720,ih)*dar/2)':'2*trunc(min(720,ih)/2)',setsar=1";

function playsAsItIs({ format }: Probe, sound?: Stream, picture?: Stream): boolean {
  if (!picture && format.format_name === 'mp3') return sound?.codec_name === 'mp3';
  return (
    format.format_name.includes('mp4') &&
    // ffmpeg reads QuickTime as the same format, but browsers do not.
    /^(?:iso|mp4|avc|M4)/.test(format.tags?.major_brand ?? '') &&
    Number(format.bit_rate) < HIGHEST_BIT_RATE &&
    (!sound || sound.codec_name === 'aac') &&
    (!picture || (picture.codec_name === 'h264' && picture.pix_fmt === 'yuv420p'))
  );
}

const chosen = (stream?: Stream): string[] => (stream ? ['-map', `0:${stream.index}`] : []);

/** The tags of a master may name an informant, so a copy has none. */
const WITHOUT_TAGS = ['-map_metadata', '-1', '-map_chapters', '-1'];

/** On a field recorder each channel is a microphone. ffmpeg would take them for surround sound, and drop one as the subwoofer's. */
function mixedDown({ channels = 1 }: Stream): string[] {
  const sum = Array.from(
    { length: channels },
    (_, channel) => `${(channels ** -0.5).toFixed(3)}*c${channel}`,
  );
  return channels > 2 ? ['-af', `pan=mono|c0=${sum.join('+')}`] : [];
}

/** MP3 at a constant bit rate needs no index, so a player seeks exactly without loading anything first. */
const audioArguments = (sound: Stream): string[] => [
  ...chosen(sound),
  ...mixedDown(sound),
  '-c:a',
  'libmp3lame',
  '-b:a',
  sound.channels === 2 ? '192k' : '96k',
];

const videoArguments = (picture: Stream, sound?: Stream): string[] => [
  ...[
    ...chosen(picture),
    '-vf',
    VIDEO_FILTER,
    '-c:v',
    'libx264',
    '-preset',
    'veryfast',
    '-pix_fmt',
    'yuv420p',
  ],
  ...(sound ? [...chosen(sound), ...mixedDown(sound)] : []),
  ...['-ar', '48000', '-c:a', 'aac', '-b:a', '160k', '-movflags', '+faststart'],
];

async function addWaveform(conversion: Conversion, sound: Stream): Promise<void> {
  // The channels are not mixed, since two that are out of phase would cancel out.
  const peaks = new Peaks();
  const samples = ['-ar', String(WAVEFORM_SAMPLE_RATE), '-f', 's16le', 'pipe:1'];
  await runProgram(
    'ffmpeg',
    [...inputArguments(conversion.request.input), ...chosen(sound), ...samples],
    (chunk) => peaks.add(chunk),
  );
  if (peaks.sampleCount === 0) throw new PlainError('its sound is empty, or cannot be decoded');
  const durationSeconds = peaks.sampleCount / WAVEFORM_SAMPLE_RATE / (sound.channels ?? 1);
  conversion.result.durationSeconds ??= durationSeconds;
  await conversion.addDerivative(DerivativeKind.WAVEFORM, async (file) => {
    await writeFile(file, JSON.stringify({ durationSeconds, peaks: peaks.levels }));
    return undefined;
  });
}

/** The still is taken a little way in, since many films start in the dark. */
async function addStill(conversion: Conversion, picture: Stream, seconds: number): Promise<void> {
  const stillAt = (start: number): Promise<Buffer> =>
    outputOf('ffmpeg', [
      ...['-ss', start.toFixed(3), ...inputArguments(conversion.request.input), ...chosen(picture)],
      ...['-vf', VIDEO_FILTER, '-frames:v', '1', '-c:v', 'png', '-f', 'image2pipe', 'pipe:1'],
    ]);
  const later = await stillAt(Math.min(seconds / 10, 30));
  const still = later.length > 0 ? later : await stillAt(0);
  const { width, height } = await sharp(still).metadata();
  Object.assign(conversion.result, { width, height });
  await addSmallPictures(conversion, still);
}

export async function convertRecording(conversion: Conversion): Promise<void> {
  const { request, result } = conversion;
  const probed = await probe(request.input);
  const sound = probed.streams.find(({ codec_type }) => codec_type === 'audio');
  // The sleeve of a record is a video stream too.
  const picture = probed.streams.find(
    ({ codec_type, disposition }) => codec_type === 'video' && !disposition?.attached_pic,
  );
  if (!sound && !picture) throw new PlainError('it has neither sound nor video');
  const encode = (kind: DerivativeKind, args: string[]): Promise<void> =>
    conversion.addDerivative(kind, async (file) => {
      await runProgram('ffmpeg', [
        ...inputArguments(request.input),
        ...args,
        ...WITHOUT_TAGS,
        `file:${file}`,
      ]);
      return result;
    });

  if (picture) {
    result.durationSeconds = Number(probed.format.duration) || undefined;
    await addStill(conversion, picture, result.durationSeconds ?? 0);
  }
  if (sound) await addWaveform(conversion, sound);
  result.playsAsItIs = playsAsItIs(probed, sound, picture);
  const copy = picture ? videoArguments(picture, sound) : audioArguments(sound as Stream);
  if (!result.playsAsItIs) await encode(picture ? DerivativeKind.VIDEO : DerivativeKind.AUDIO, copy);
  // The length of an MP3 is often only estimated.
  const [stated, found] = [
    probed.format.format_name === 'mp3' ? 0 : (request.statedSeconds ?? 0),
    result.durationSeconds ?? Infinity,
  ];
  if (found < stated * 0.98 - 1)
    throw new PlainError(
      `it seems to be cut short, since it ends at ${formatClockTime(found)} and should last ${formatClockTime(stated)}`,
    );
}
