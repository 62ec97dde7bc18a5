import type { Response } from 'express';
import { jsonWithoutBlanks } from '../../values/json';

/** IIIF allows no nulls, and prefers no list to an empty one. `items` is the exception. */
export function sendLinkedData(response: Response, context: string, body: object): void {
  const json = jsonWithoutBlanks({ '@context': context, ...body }, ['items']);
  const isPlain = response.req.accepts('application/ld+json', 'json') === 'json';
  response
    .vary('Accept')
    .set({
      'Content-Type': isPlain ? 'application/json' : `application/ld+json;profile="${context}"`,
      'X-Content-Type-Options': 'nosniff',
    })
    .send(Buffer.from(json));
}
