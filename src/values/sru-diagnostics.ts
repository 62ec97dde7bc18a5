// The standard diagnostics of SRU, as far as Pressmark gives them.

const NUMBERS = {
  'Unsupported operation': 4,
  'Unsupported version': 5,
  'Unsupported parameter value': 6,
  'Mandatory parameter not supplied': 7,
  'Unsupported parameter': 8,
  'Query syntax error': 10,
  'Too many characters in query': 12,
  'Invalid or unsupported use of parentheses': 13,
  'Invalid or unsupported use of quotes': 14,
  'Unsupported context set': 15,
  'Unsupported index': 16,
  'Unsupported relation': 19,
  'Unsupported relation modifier': 20,
  'Too many characters in term': 23,
  'Empty term unsupported': 27,
  'Masking character not supported': 28,
  'Masked words too short': 29,
  'Anchoring character not supported': 31,
  'Term in invalid format for index or relation': 36,
  'Too many boolean operators in query': 38,
  'Proximity not supported': 39,
  'Unsupported boolean modifier': 46,
  'Masking character in unsupported position': 49,
  'First record position out of range': 61,
  'Record does not exist': 65,
  'Unknown schema for retrieval': 66,
  'Record not available in this schema': 67,
  'Unsupported record packing': 71,
  'XPath retrieval unsupported': 72,
  'Sort not supported': 80,
  'Stylesheets not supported': 110,
};

/** It is reported inside the XML response, with HTTP status 200. `details` is the part of the request that is meant. */
export class Diagnostic extends Error {
  readonly uri: string;

  constructor(
    message: keyof typeof NUMBERS,
    readonly details?: string,
  ) {
    super(message);
    this.uri = `info:srw/diagnostic/1/${NUMBERS[message]}`;
  }
}
