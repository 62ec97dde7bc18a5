// The S3 endpoint and its keys are settings, and are never in the database. So no query, revision or export can show them,
// and no mutation can send them to another host.
import { setting } from '../../database/settings';
import { StoreFault } from '../../storage/file-store';
import type { S3Service } from '../../storage/s3/client';
import { causeOf, PlainError } from '../../values/errors';

const NEEDED = ['PRESSMARK_S3_ENDPOINT', 'PRESSMARK_S3_ACCESS_KEY_ID', 'PRESSMARK_S3_SECRET_ACCESS_KEY'];

export const hasS3Settings = (): boolean => NEEDED.some(setting);

export function s3Service(): S3Service {
  const [endpoint, accessKeyId, secretAccessKey] = NEEDED.map(setting);
  if (!endpoint || !accessKeyId || !secretAccessKey)
    throw new StoreFault(
      `an S3 store needs ${NEEDED.filter((name) => !setting(name)).join(' and ')} to be set`,
    );
  if (!/^https?:\/\/[^\s/?#@]+\/?$/i.test(endpoint) || !URL.canParse(endpoint))
    throw new StoreFault(
      'PRESSMARK_S3_ENDPOINT must look like https://s3.example, with no bucket, path or password',
    );
  const region = setting('PRESSMARK_S3_REGION') ?? 'us-east-1';
  if (!/^[!-~]+$/.test(region + accessKeyId))
    throw new StoreFault('PRESSMARK_S3_REGION and PRESSMARK_S3_ACCESS_KEY_ID must be ASCII, without spaces');
  return { endpoint: new URL(endpoint), region, credentials: { accessKeyId, secretAccessKey } };
}

/** For a process that runs for long: it should refuse bad settings when it starts, and not at the first upload. */
export function checkS3Settings(): void {
  try {
    if (hasS3Settings()) s3Service();
  } catch (error) {
    throw new PlainError(`Cannot use the settings: ${causeOf(error)}.`);
  }
}
