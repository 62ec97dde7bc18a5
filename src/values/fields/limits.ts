// The most that an editor may put into one field: characters, and entries of a list.
export const LONGEST_LINE = 10_000;
export const LONGEST_PROSE = 200_000;
export const LONGEST_LIST = 1000;
