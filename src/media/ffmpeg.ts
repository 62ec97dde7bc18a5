// Runs ffmpeg and ffprobe on one file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { PlainError } from '../values/errors';

export const hasFfmpeg = (): boolean =>
  ['ffmpeg', 'ffprobe'].every((program) =>
    (process.env.PATH ?? '').split(path.delimiter).some((folder) => existsSync(path.join(folder, program))),
  );

/** These hold their own streams. Playlists, such as hls and concat, would have ffmpeg open other files and addresses. */
const CONTAINERS = `aac ac3 aiff amr ape asf au avi caf dsf dv flac flv iff matroska mov mp3 mpc mpc8 mpeg mpegts mpegvideo mxf ogg rm voc w64 wav wv`;

/** That of 8K video. */
const MOST_PIXELS = 8192 * 4320;

export const inputArguments = (file: string): string[] => [
  ...['-protocol_whitelist', 'file', '-format_whitelist', CONTAINERS.replaceAll(' ', ',')],
  ...['-max_pixels', String(MOST_PIXELS), '-i', `file:${file}`],
];

/** `onOutput` gets what the program writes to its standard output. If it fails, the error has the last line of its log. */
export async function runProgram(
  program: 'ffmpeg' | 'ffprobe',
  args: string[],
  onOutput: (chunk: Buffer) => void = () => undefined,
): Promise<void> {
  const child = spawn(program, ['-v', 'error', ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  child.stdout.on('data', onOutput);
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-2000)));
  const [status] = (await once(child, 'close')) as [number | null];
  if (status === 0) return;
  const reason = log
    .trim()
    .split('\n')
    .at(-1)
    ?.replace(/^(?:file:.*: |\[.*?\] )/, '');
  throw new PlainError(
    reason
      ? `it is damaged, or of a kind that ffmpeg cannot read (${reason})`
      : 'ffmpeg was stopped, perhaps for lack of memory',
  );
}

export async function outputOf(program: 'ffmpeg' | 'ffprobe', args: string[]): Promise<Buffer> {
  const chunks: Buffer[] = [];
  await runProgram(program, args, (chunk) => chunks.push(chunk));
  return Buffer.concat(chunks);
}

export interface Stream {
  index: number;
  codec_type?: string;
  codec_name?: string;
  channels?: number;
  pix_fmt?: string;
  disposition?: { attached_pic?: number };
}

export interface Probe {
  format: { format_name: string; duration?: string; bit_rate?: string; tags?: { major_brand?: string } };
  streams: Stream[];
}

export async function probe(file: string): Promise<Probe> {
  const json = await outputOf('ffprobe', [
    '-of',
    'json',
    '-show_format',
    '-show_streams',
    ...inputArguments(file),
  ]);
  return JSON.parse(json.toString()) as Probe;
}
