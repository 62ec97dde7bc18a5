/** What is too slow for every run of CI is done when this is set. docs/development.md lists it. */
export const CHECKS_ALL = Boolean(process.env.PRESSMARK_CHECK_ALL);

export const slowTest = CHECKS_ALL ? test : test.skip;
