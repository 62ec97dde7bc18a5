// A derivative is a smaller or plainer copy that is made from a file, and can be made again.

export enum DerivativeKind {
  THUMBNAIL = 'THUMBNAIL',
  PREVIEW = 'PREVIEW',
  TILES = 'TILES',
  AUDIO = 'AUDIO',
  VIDEO = 'VIDEO',
  WAVEFORM = 'WAVEFORM',
  CAPTIONS = 'CAPTIONS',
}

/** `name` is the last part of a derivative's address. */
export const DERIVATIVE_FORMATS: Record<DerivativeKind, { name: string; mediaType: string }> = {
  THUMBNAIL: { name: 'thumbnail.jpg', mediaType: 'image/jpeg' },
  PREVIEW: { name: 'preview.jpg', mediaType: 'image/jpeg' },
  TILES: { name: 'tiles.tif', mediaType: 'image/tiff' },
  AUDIO: { name: 'audio.mp3', mediaType: 'audio/mpeg' },
  VIDEO: { name: 'video.mp4', mediaType: 'video/mp4' },
  WAVEFORM: { name: 'waveform.json', mediaType: 'application/json' },
  CAPTIONS: { name: 'captions.vtt', mediaType: 'text/vtt' },
};

export const derivativeAddress = (baseUrl: string, fileId: string, kind: DerivativeKind): string =>
  `${baseUrl}/derivatives/${fileId}/${DERIVATIVE_FORMATS[kind].name}`;

/** The address of a picture in the IIIF Image API. */
export const imageServiceAddress = (baseUrl: string, fileId: string): string =>
  `${baseUrl}/iiif/images/${fileId}`;

/** The media types that each converter takes. PostgreSQL reads these patterns too. */
export const CONVERTED_TYPES = {
  picture: /^image\/(jpeg|png|apng|gif|webp|avif|tiff)$/,
  recording: /^(audio|video)\/|^application\/(ogg|mxf|vnd\.ms-asf)$/,
  pdf: /^application\/pdf$/,
  epub: /^application\/epub\+zip$/,
  text: /^text\/(plain|vtt)$/,
};

export type ConverterName = keyof typeof CONVERTED_TYPES;

/** The names of recordings whose type is not known from their content. ffmpeg reads more formats, or says what is wrong. */
export const RECORDING_NAME = /\.(wav|bwf|w64|rf64|aiff?|aifc|caf|au|snd|flac|mp[234]|m4a|dv|mov|mxf|avi)$/i;
export const UNKNOWN_TYPE = 'application/octet-stream';

export function converterFor({
  name,
  mediaType,
}: {
  name: string;
  mediaType: string;
}): ConverterName | undefined {
  if (mediaType === UNKNOWN_TYPE && RECORDING_NAME.test(name)) return 'recording';
  return (Object.keys(CONVERTED_TYPES) as ConverterName[]).find((one) =>
    CONVERTED_TYPES[one].test(mediaType),
  );
}

/** Whether most browsers play this type. Only a conversion can tell, since it depends on the codecs. */
export const isOftenPlayable = (mediaType: string): boolean =>
  /^audio\/(mpeg|wav|flac|ogg|mp4|aac)$|^video\/(mp4|webm)$/.test(mediaType);
