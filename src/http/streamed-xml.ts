import type { Response } from 'express';
import { senderTo } from '../exchange/export/stream';
import { markupOf, Xml, type XmlContent } from '../formats/xml/write';

/** Stands in a document where its streamed content goes. No text can be mistaken for it, since text is escaped. */
export const STREAMED = new Xml('<?streamed?>');

export const isStreamed = <T>(content: XmlContent | AsyncGenerator<T>): content is AsyncGenerator<T> =>
  Symbol.asyncIterator in Object(content);

/** Nothing is sent until the first piece has been read, so that an early failure can still be answered as an error. */
export async function sendXml(
  response: Response,
  document: string,
  content: AsyncIterable<XmlContent>,
): Promise<void> {
  const [start = '', end = ''] = document.split(STREAMED.markup);
  const send = senderTo(response);
  let unsent = start;
  for await (const piece of content) {
    if (!(await send(unsent + markupOf(piece)))) return;
    unsent = '';
  }
  response.end(unsent + end);
}
