import type { Response } from 'express';

const isEmpty = (value: unknown): boolean =>
  value === null || value === '' || (Array.isArray(value) && value.length === 0);

/** IIIF allows no nulls, and prefers no list to an empty one. `items` is the exception. */
export function sendLinkedData(response: Response, context: string, body: object): void {
  const json = JSON.stringify({ '@context': context, ...body }, (key, value: unknown) =>
    isEmpty(value) && key !== 'items' ? undefined : value,
  );
  const isPlain = response.req.accepts('application/ld+json', 'json') === 'json';
  response
    .vary('Accept')
    .set({
      'Content-Type': isPlain ? 'application/json' : `application/ld+json;profile="${context}"`,
      'X-Content-Type-Options': 'nosniff',
    })
    .send(Buffer.from(json));
}
