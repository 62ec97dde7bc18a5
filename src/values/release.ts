import { readFileSync } from 'node:fs';
import { packagePath } from './package-root';

export const { version: RELEASE, description: DESCRIPTION } = JSON.parse(
  readFileSync(packagePath('package.json'), 'utf8'),
) as { version: string; description: string };
