// The moments and spans of an item's recording. Each change is saved at once, as a version of the item.
import './markers.css';
import { type ReactNode, useState } from 'react';
import { formatClockTime, readClockTime } from '../../../values/clock-times';
import { derivativeAddress, DerivativeKind } from '../../../values/derivatives';
import { mutate } from '../../api/client';
import { useApiQuery } from '../../api/queries';
import { serverPath } from '../../browser/addresses';
import { ActionButton, Button } from '../../components/button';
import { Dialog } from '../../components/dialog';
import { Entry } from '../../components/entry';
import { Loaded } from '../../components/loading';
import { Notice } from '../../components/notice';
import { notify, notifyFailure } from '../../components/notifications';
import type { Control } from '../../forms/control';
import { line, prose, required } from '../../forms/controls/text';
import { valuesOfRecord } from '../../forms/fields';
import { ShortForm } from '../../forms/short-form';
import { t as common } from '../../messages/common';
import { graphql, type ResultOf, type Schema } from '../../schema/graphql';
import { t } from './messages';
import { type Span, Waveform } from './waveform';

const MARKERS = graphql(`
  query ItemMarkers($id: ID!) {
    item(id: $id) {
      id
      version
      markers {
        startSeconds
        endSeconds
        title
        note
      }
      file {
        id
        playbackUrl
        conversion {
          durationSeconds
        }
        derivatives {
          derivativeKind
        }
      }
    }
  }
`);

const SAVE = graphql(`
  mutation SaveMarkers($id: ID!, $expectedVersion: Int!, $markers: [MarkerInput!]!) {
    itemUpdate(id: $id, expectedVersion: $expectedVersion, input: { markers: $markers }) {
      __typename
    }
  }
`);

type Item = NonNullable<ResultOf<typeof MARKERS>['item']>;
type Marker = Schema<'MarkerInput'>;

const time: Control<string> = {
  ...line,
  fromRecord: (seconds) => formatClockTime(seconds as number, true),
  toInput: (value) => readClockTime(value) ?? null,
  check: (value) =>
    value.trim() && readClockTime(value) === undefined ? [{ path: [], message: t('notATime') }] : [],
};

const fields = {
  title: { control: required(line) },
  startSeconds: { control: required(time), width: 6 },
  endSeconds: { control: time, width: 6, hint: t('endHint') },
  note: { control: prose },
};

function addressesOf({ file }: Item): { playback?: string; peaks?: string; isVideo: boolean } {
  const of = (kind: DerivativeKind): string | undefined =>
    file?.derivatives.some(({ derivativeKind }) => derivativeKind === (kind as string))
      ? serverPath(derivativeAddress('', file.id, kind))
      : undefined;
  const original = file?.playbackUrl ? serverPath(`/files/${file.id}`) : undefined;
  return {
    playback: of(DerivativeKind.AUDIO) ?? of(DerivativeKind.VIDEO) ?? original,
    peaks: of(DerivativeKind.WAVEFORM),
    isVideo: of(DerivativeKind.PREVIEW) !== undefined,
  };
}

function MarkerEditor({ item }: { item: Item }): ReactNode {
  const { id, version, markers } = item;
  const { playback, peaks, isVideo } = addressesOf(item);
  const [media, setMedia] = useState<HTMLMediaElement | null>(null);
  // It holds the list as it was when the form opened, so that another editor's change is a conflict and is not overwritten.
  const [edited, setEdited] = useState<{ marker: Partial<Marker>; others: Marker[]; version: number }>();
  const close = (): void => setEdited(undefined);
  const save = async (all: Marker[], expectedVersion = version): Promise<void> => {
    await mutate(SAVE, {
      id,
      expectedVersion,
      markers: all.toSorted((a, b) => a.startSeconds - b.startSeconds),
    });
    notify(t('saved'));
  };
  const add = (span: Span): void => setEdited({ marker: span, others: markers, version });
  const playFrom = (seconds: number): void => {
    if (!media) return;
    media.currentTime = seconds;
    media.play().catch(notifyFailure);
  };
  const Media = isVideo ? 'video' : 'audio';
  return (
    <div className="stack">
      {media && peaks && (
        <Waveform
          {...{ media, markers, peaksUrl: peaks, onSelect: add }}
          onMove={(index, span) =>
            void save(markers.map((one, at) => (at === index ? { ...one, ...span } : one))).catch(
              notifyFailure,
            )
          }
        />
      )}
      {playback && (
        <Media
          className="marked-media"
          ref={setMedia}
          src={playback}
          controls
          preload="metadata"
          aria-label={t('recording')}
        />
      )}
      {peaks ? <p className="quiet">{t('help')}</p> : <Notice>{t('noWaveform')}</Notice>}
      <div className="actions">
        <Button
          look="primary"
          onPress={() =>
            add({ startSeconds: Math.floor((media?.currentTime ?? 0) * 10) / 10, endSeconds: null })
          }
        >
          {t('add')}
        </Button>
        {markers.length > 0 && (
          <a className="button" href={serverPath(`/items/${id}/markers.vtt`)} download>
            {t('export')}
          </a>
        )}
      </div>
      <p className="quiet">{markers.length === 0 ? t('none') : t('arePublic')}</p>
      <ul className="entries">
        {markers.map((marker, index) => {
          const { startSeconds, endSeconds, title, note } = marker;
          const others = markers.toSpliced(index, 1);
          const times = [startSeconds, endSeconds]
            .flatMap((seconds) => (seconds === null ? [] : formatClockTime(seconds)))
            .join('–');
          const actions = (
            <>
              <Button
                aria-label={t('editMarker', { title })}
                onPress={() => setEdited({ marker, others, version })}
              >
                {common('edit')}
              </Button>
              <ActionButton aria-label={t('removeMarker', { title })} action={() => save(others)}>
                {common('remove')}
              </ActionButton>
            </>
          );
          return (
            <li key={index}>
              <Entry actions={actions}>
                <Button
                  look="quiet"
                  aria-label={t('playFrom', { time: times })}
                  onPress={() => playFrom(startSeconds)}
                >
                  {times}
                </Button>{' '}
                <bdi>{title}</bdi>
                {startSeconds >= (item.file?.conversion?.durationSeconds ?? Infinity) && (
                  <Notice tone="warning">{t('afterTheEnd')}</Notice>
                )}
                {note && <p className="quiet">{note}</p>}
              </Entry>
            </li>
          );
        })}
      </ul>
      {edited && (
        <Dialog
          title={edited.marker.title ? t('editMarker', { title: edited.marker.title }) : t('newMarker')}
          onClose={close}
        >
          <ShortForm<Marker>
            fields={fields}
            initial={valuesOfRecord(fields, edited.marker)}
            placeOf={(path) => path.slice(-1)}
            submitLabel={common('save')}
            onSubmit={(marker) => save([...edited.others, marker], edited.version).then(close)}
            onCancel={close}
          />
        </Dialog>
      )}
    </div>
  );
}

export default function Markers({ record: { id } }: { record: { id: string } }): ReactNode {
  return (
    <Loaded query={useApiQuery(MARKERS, { id })}>{({ item }) => item && <MarkerEditor item={item} />}</Loaded>
  );
}
