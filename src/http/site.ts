import type { Profile } from '../catalogue/accounts/profile';

/** What the pages and the feeds say about the catalogue that they belong to. */
export interface Site {
  /** An admin can change it while the server runs, so read it for each request. */
  readonly name: string;
  readonly profile: Profile;
  readonly baseUrl: string;
  readonly isDemo: boolean;
  /** The pages' language for a browser that asks for none that we have. */
  readonly language: string;
}
