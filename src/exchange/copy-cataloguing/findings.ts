import type { Publication } from '../../formats/interchange';

/** What another catalogue has under an ISBN. */
export interface Findings {
  records: { publication: Publication; warnings: string[] }[];
  /** How many it has in all, which may be more than it sent. */
  total: number;
  problems: string[];
}
