// The program that converts one file: see run-converter.ts. Users do not run it.
import type { ConverterName } from '../values/derivatives';
import { causeOf, PlainError } from '../values/errors';
import { Conversion, type ConversionRequest } from './conversion';

/** Each is loaded only when it is needed, since their libraries are slow to load. */
const CONVERTERS: Record<ConverterName, () => Promise<(conversion: Conversion) => Promise<void>>> = {
  picture: async () => (await import('./pictures.js')).convertPicture,
  recording: async () => (await import('./recordings.js')).convertRecording,
  pdf: async () => (await import('./pdf.js')).convertPdf,
  epub: async () => (await import('./texts.js')).convertEpub,
  text: async () => (await import('./texts.js')).convertText,
};

// Whoever started this process has been killed. It leads a process group, which has ffmpeg in it too.
const endGroup = (): void => void process.kill(-process.pid, 'SIGKILL');
process.on('disconnect', endGroup);
if (!process.connected) endGroup();

const conversion = new Conversion(JSON.parse(process.argv[2] ?? '') as ConversionRequest);
void CONVERTERS[conversion.request.converter]()
  .then((convert) => convert(conversion))
  .catch(
    (error: unknown) =>
      (conversion.result.problem =
        error instanceof PlainError ? causeOf(error) : `it may be damaged (${causeOf(error)})`),
  )
  .then(() => process.send?.(conversion.result, undefined, undefined, () => process.exit(0)));
