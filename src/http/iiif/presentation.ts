// Describes archival units in the IIIF Presentation API 3.0: an item as a manifest, and any other unit as a collection.
import { recordAddress } from '../../exchange/export/records';
import { present } from '../../values/collections';
import { DerivativeKind } from '../../values/derivatives';
import { plainText } from '../../values/html';
import { escapeHtml, joined } from '../../values/text';
import { endOf, MARKER_FIELDS, markersPath, type ShownMarker } from '../markers';
import { imageService } from './images';

export const manifestPath = (id: string): string => `/iiif/${id}/manifest`;

export const UNIT_QUERY = `
query IiifUnit($id: ID!, $after: String) {
  unit: node(id: $id) {
    ... on ArchivalUnit {
      ...Named code description accessConditions date { text } contributions { agent { label } } parentUnit { ...Named }
      children(first: 1000, after: $after) { nodes { ...Named ...Held } pageInfo { hasNextPage endCursor } }
      ...Held
      ... on Item { manifestation { label } ${MARKER_FIELDS} }
    }
  }
}
fragment Named on ArchivalUnit { __typename id label title ... on Item { language type { name } } }
fragment Held on Item {
  file {
    id url name mediaType openAccess durationSeconds playbackUrl conversion { width height durationSeconds }
    derivatives { derivativeKind url mediaType width height }
  }
}`;

type Dimensions = Record<'width' | 'height', number | null>;

export interface HeldFile extends Record<'id' | 'url' | 'name' | 'mediaType', string> {
  openAccess: boolean;
  durationSeconds: number | null;
  playbackUrl: string | null;
  conversion: (Dimensions & { durationSeconds: number | null }) | null;
  derivatives: (Dimensions & { derivativeKind: DerivativeKind; url: string; mediaType: string })[];
}

interface Named {
  __typename: string;
  id: string;
  label: string;
  title: string | null;
  language?: string | null;
  type?: { name: string } | null;
  file?: HeldFile | null;
}

export interface Unit extends Named, Record<'code' | 'description' | 'accessConditions', string | null> {
  date: { text: string } | null;
  contributions: { agent: { label: string } }[];
  parentUnit: Named | null;
  children: { nodes: Named[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } };
  manifestation?: { label: string } | null;
  markers?: ShownMarker[];
}

/** Viewers take a value that starts with `<` and ends with `>` for HTML. */
const inAnyLanguage = (...texts: (string | null | undefined)[]): object | null => {
  const given = texts
    .filter(present)
    .map((text) => (/^\s*<[^]*>\s*$/.test(text) ? `<span>${escapeHtml(text)}</span>` : text));
  return given.length > 0 ? { none: given } : null;
};

const labelOf = ({ title, type, language, label }: Named): string =>
  title ?? (type ? joined(', ', type.name, language) : label);

const derivativeOf = (
  file: HeldFile | null | undefined,
  kind: DerivativeKind,
): HeldFile['derivatives'][number] | undefined =>
  file?.derivatives.find(({ derivativeKind }) => derivativeKind === kind);

function pictureOf(file: HeldFile | null | undefined, kind: DerivativeKind): object | undefined {
  const picture = derivativeOf(file, kind);
  return (
    picture && {
      id: picture.url,
      type: 'Image',
      format: picture.mediaType,
      width: picture.width,
      height: picture.height,
    }
  );
}

const thumbnailOf = ({ file }: Named): object[] =>
  [pictureOf(file, DerivativeKind.THUMBNAIL)].filter(present);

export class Presentation {
  constructor(private readonly baseUrl: string) {}

  /** Undefined for an item that has no sound, video or picture that is ready. */
  describe(unit: Unit): object | undefined {
    const { id, code, date, contributions, description, accessConditions, parentUnit, children } = unit;
    const isItem = unit.__typename === 'Item';
    const items = isItem
      ? [unit, ...children.nodes].flatMap((one) => this.canvasOf(one, one === unit ? unit : undefined) ?? [])
      : children.nodes
          .filter((child) => child.__typename !== 'Item' || this.contentOf(child))
          .map((child) => this.referenceTo(child));
    if (isItem && items.length === 0) return undefined;
    const facts = {
      Code: inAnyLanguage(code),
      Contributors: inAnyLanguage(...contributions.map(({ agent }) => agent.label)),
      Date: inAnyLanguage(date?.text),
      'Copy of': inAnyLanguage(unit.manifestation?.label),
      Access: inAnyLanguage(accessConditions),
    };
    return {
      ...this.referenceTo(unit),
      summary: inAnyLanguage(description && plainText(description)),
      metadata: Object.entries(facts).flatMap(([name, value]) =>
        value ? { label: { en: [name] }, value } : [],
      ),
      homepage: [
        {
          id: recordAddress(this.baseUrl, id),
          type: 'Text',
          label: { en: ['Catalogue record'] },
          format: 'text/html',
        },
      ],
      partOf: parentUnit && parentUnit.__typename !== 'Item' ? [this.referenceTo(parentUnit)] : null,
      items,
      ...(isItem && {
        rendering: [unit, ...children.nodes].flatMap((one) => this.downloadOf(one) ?? []),
        structures: this.rangesOf(unit),
      }),
    };
  }

  private referenceTo(unit: Named): object {
    const type = unit.__typename === 'Item' ? 'Manifest' : 'Collection';
    return {
      id: this.baseUrl + manifestPath(unit.id),
      type,
      label: inAnyLanguage(labelOf(unit)),
      thumbnail: thumbnailOf(unit),
    };
  }

  private addressOf({ id }: Named, part: string): string {
    return `${this.baseUrl}/iiif/${id}/${part}`;
  }

  private contentOf({
    file,
  }: Named): { body: object; extent: Partial<Dimensions> & { duration?: number } } | undefined {
    if (!file) return undefined;
    const { width = null, height = null, durationSeconds } = file.conversion ?? {};
    if (derivativeOf(file, DerivativeKind.TILES))
      return {
        extent: { width, height },
        body: { ...pictureOf(file, DerivativeKind.PREVIEW), service: [imageService(this.baseUrl, file.id)] },
      };
    const duration = durationSeconds ?? file.durationSeconds;
    if (!file.playbackUrl || !duration) return undefined;
    const format = file.derivatives.find(({ url }) => url === file.playbackUrl)?.mediaType ?? file.mediaType;
    const extent = { width, height, duration };
    return {
      extent,
      body: {
        id: file.playbackUrl,
        type: format.startsWith('video/') ? 'Video' : 'Sound',
        format,
        ...extent,
      },
    };
  }

  private canvasOf(item: Named, main?: Unit): object | undefined {
    const content = this.contentOf(item);
    if (!content) return undefined;
    const id = this.addressOf(item, 'canvas');
    const page = (name: string, annotations: object[]): object[] =>
      annotations.length === 0
        ? []
        : [
            {
              id: `${id}/${name}`,
              type: 'AnnotationPage',
              items: annotations.map((annotation, index) => ({
                id: `${id}/${name}/${index + 1}`,
                type: 'Annotation',
                target: id,
                ...annotation,
              })),
            },
          ];
    const timed = content.extent.duration ? main : undefined;
    return {
      id,
      type: 'Canvas',
      label: inAnyLanguage(labelOf(item)),
      ...content.extent,
      thumbnail: thumbnailOf(item),
      items: page('painting', [{ motivation: 'painting', body: content.body }]),
      annotations: timed && [
        ...page('transcripts', this.transcriptsOf(timed)),
        ...page('markers', this.markersOf(timed)),
      ],
      rendering: timed?.markers?.length
        ? [
            {
              id: this.baseUrl + markersPath(item.id),
              type: 'Text',
              label: { en: ['Markers'] },
              format: 'text/vtt',
            },
          ]
        : null,
    };
  }

  private transcriptsOf({ children }: Unit): object[] {
    return children.nodes.flatMap((child) => {
      const captions = derivativeOf(child.file, DerivativeKind.CAPTIONS);
      const text = captions ?? (child.file?.mediaType === 'text/plain' ? child.file : undefined);
      const label = inAnyLanguage(labelOf(child));
      return text
        ? {
            motivation: 'supplementing',
            body: { id: text.url, type: 'Text', format: text.mediaType, label, language: child.language },
          }
        : [];
    });
  }

  /** A marker may lie beyond the end of a file that has replaced another, but a canvas has no such time. */
  private markersWithin(unit: Unit): ShownMarker[] {
    const duration = this.contentOf(unit)?.extent.duration ?? 0;
    return (unit.markers ?? [])
      .filter(({ startSeconds }) => startSeconds < duration)
      .map((marker) => ({
        ...marker,
        endSeconds: marker.endSeconds && Math.min(marker.endSeconds, duration),
      }));
  }

  private markersOf(unit: Unit): object[] {
    return this.markersWithin(unit).map(({ startSeconds, endSeconds, title, note }) => ({
      motivation: 'commenting',
      body: { type: 'TextualBody', format: 'text/plain', value: joined('\n', title, note) },
      target: `${this.addressOf(unit, 'canvas')}#t=${[startSeconds, endSeconds].filter(present).join()}`,
    }));
  }

  /** Players show ranges as a table of contents. */
  private rangesOf(unit: Unit): object[] {
    const duration = this.contentOf(unit)?.extent.duration;
    return this.markersWithin(unit).map((marker, index, all) => ({
      id: this.addressOf(unit, `range/${index + 1}`),
      type: 'Range',
      label: inAnyLanguage(marker.title),
      items: [
        {
          id: `${this.addressOf(unit, 'canvas')}#t=${marker.startSeconds},${endOf(marker, all, duration)}`,
          type: 'Canvas',
        },
      ],
    }));
  }

  private downloadOf({ file }: Named): object | undefined {
    if (!file) return undefined;
    const type =
      { audio: 'Sound', video: 'Video', image: 'Image' }[file.mediaType.split('/')[0] ?? ''] ?? 'Text';
    return { id: file.url, type, label: inAnyLanguage(file.name), format: file.mediaType };
  }
}
