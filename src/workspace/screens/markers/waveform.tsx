// A waveform on which markers are drawn, made and moved.
import { type ReactNode, useEffect, useRef, useState } from 'react';
import WaveSurfer from 'wavesurfer.js';
import Regions, { type Region } from 'wavesurfer.js/plugins/regions';
import { notifyFailure } from '../../components/notifications';
import { t } from './messages';

export interface Span {
  startSeconds: number;
  endSeconds: number | null;
}

interface WaveformProps {
  media: HTMLMediaElement;
  peaksUrl: string;
  markers: (Span & { title: string })[];
  onSelect: (span: Span) => void;
  onMove: (index: number, span: Span) => void;
}

const MOST_PIXELS_A_SECOND = 100;
const SPAN_COLOUR = '#8884';

const rounded = (seconds: number): number => Math.round(seconds * 10) / 10;

function spanOf({ start, end }: Region): Span {
  const [startSeconds, endSeconds] = [rounded(start), rounded(end)];
  return { startSeconds, endSeconds: endSeconds > startSeconds ? endSeconds : null };
}

export function Waveform({ media, peaksUrl, markers, ...handlers }: WaveformProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState<{ waveform: WaveSurfer; regions: InstanceType<typeof Regions> }>();
  const latest = useRef(handlers);
  latest.current = handlers;

  useEffect(() => {
    const stopping = new AbortController();
    const draw = async (element: HTMLElement): Promise<void> => {
      const response = await fetch(peaksUrl, { signal: stopping.signal });
      const { peaks, durationSeconds } = (await response.json()) as {
        peaks: number[];
        durationSeconds: number;
      };
      const style = getComputedStyle(element);
      const regions = Regions.create();
      const waveform = WaveSurfer.create({
        ...{
          container: element,
          media,
          peaks: [peaks],
          duration: durationSeconds,
          normalize: true,
          plugins: [regions],
        },
        waveColor: style.getPropertyValue('--bar'),
        progressColor: style.getPropertyValue('--accent'),
        cursorColor: style.getPropertyValue('--ink'),
      });
      stopping.signal.addEventListener('abort', () => waveform.destroy());
      regions.enableDragSelection({ id: 'selection', color: SPAN_COLOUR });
      regions.on('region-created', (region) => {
        if (region.id !== 'selection') return;
        latest.current.onSelect(spanOf(region));
        region.remove();
      });
      regions.on('region-updated', (region) => latest.current.onMove(Number(region.id), spanOf(region)));
      waveform.once('decode', () => setDrawn({ waveform, regions }));
    };
    if (container.current)
      draw(container.current).catch((error: unknown) => stopping.signal.aborted || notifyFailure(error));
    return () => stopping.abort();
  }, [media, peaksUrl]);

  useEffect(() => {
    drawn?.regions.clearRegions();
    markers.forEach(({ startSeconds: start, endSeconds: end, title }, index) =>
      drawn?.regions.addRegion({
        id: String(index),
        start,
        end: end ?? start,
        content: Object.assign(document.createElement('span'), { textContent: title }),
        color: end === null ? 'var(--ink)' : SPAN_COLOUR,
      }),
    );
  }, [drawn, markers]);

  const zoom = (share: number): void => {
    const whole = (container.current?.clientWidth ?? 0) / (drawn?.waveform.getDuration() ?? 1);
    drawn?.waveform.zoom(whole * Math.max(MOST_PIXELS_A_SECOND / whole, 1) ** share);
  };
  return (
    <>
      <div className="waveform" ref={container} />
      <label className="waveform-zoom">
        {t('zoom')}{' '}
        <input
          type="range"
          min={0}
          max={1}
          step={0.05}
          defaultValue={0}
          onChange={({ target }) => zoom(target.valueAsNumber)}
        />
      </label>
    </>
  );
}
