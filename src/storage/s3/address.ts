/** Where in an S3 service a store is. The prefix is empty, or ends in a slash. */
export interface BucketAddress {
  bucket: string;
  prefix: string;
}

export const namesBucket = (path: string): boolean => /^s3:/i.test(path);

/** It admits nothing that needs escaping, and has no room for a host or a secret. */
export function bucketAddress(path: string): BucketAddress | undefined {
  const [, bucket, below = ''] =
    /^s3:\/\/([a-z\d][a-z\d.-]{1,61}[a-z\d])((?:\/\w[\w.-]*)*)\/?$/.exec(path) ?? [];
  return bucket ? { bucket, prefix: below && `${below.slice(1)}/` } : undefined;
}
