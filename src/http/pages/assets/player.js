// Gives the plain player of an item's page a waveform, keys, a choice of speed, and transcripts that follow the sound.
import WaveSurfer from './wavesurfer.esm.js';
import Regions from './regions.esm.js';

const STEPS = {
  ArrowLeft: -5,
  ArrowRight: 5,
  ArrowDown: -5,
  ArrowUp: 5,
  PageDown: -60,
  PageUp: 60,
  Home: -Infinity,
  End: Infinity,
};

const player = document.querySelector('.player');
const media = player?.querySelector('audio, video');
const colour = (name) => getComputedStyle(player).getPropertyValue(name);

const clockTime = (seconds) =>
  new Date(seconds * 1000)
    .toISOString()
    .slice(11, 19)
    .replace(/^00:0?|^0/, '');

function playFrom(seconds) {
  media.currentTime = seconds;
  media.play().catch(() => undefined);
}

/** A browser that has loaded nothing yet only notes the time, and tells nobody. */
function seek(seconds) {
  media.currentTime = seconds;
  if (media.readyState === 0) media.preload = 'metadata';
}

function addTools() {
  const tools = player.querySelector('.player-tools');
  tools.querySelector('select').addEventListener('change', ({ target }) => {
    media.playbackRate = media.defaultPlaybackRate = Number(target.value);
  });
  const moment = tools.querySelector('.moment');
  media.addEventListener('timeupdate', () => (moment.search = `?t=${Math.floor(media.currentTime)}`));
  // Following the link would load the page again, and stop the sound.
  moment.addEventListener('click', (event) => {
    event.preventDefault();
    history.replaceState(null, '', moment.href);
  });
  tools.hidden = false;
}

function linkMarkers(markers) {
  for (const marker of markers)
    marker.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      playFrom(Number(marker.dataset.start));
    });
}

async function addWaveform(markers) {
  const response = await fetch(player.dataset.waveform);
  if (!response.ok) return;
  const { peaks, durationSeconds } = await response.json();
  const container = player.querySelector('.waveform');
  container.hidden = false;
  const regions = Regions.create();
  const waveform = WaveSurfer.create({
    container,
    media,
    peaks: [peaks],
    duration: durationSeconds,
    height: media.localName === 'video' ? 48 : 96,
    normalize: true,
    waveColor: colour('--bar'),
    progressColor: colour('--accent'),
    cursorColor: colour('--ink'),
    plugins: [regions],
  });
  waveform.on('interaction', seek);
  waveform.once('decode', () => {
    for (const { start, end } of markers.map(({ dataset }) => dataset))
      regions.addRegion({
        start: Number(start),
        end: Number(end || start),
        color: end ? '#8883' : colour('--quiet'),
        drag: false,
        resize: false,
      });
  });

  const showPosition = () => {
    container.ariaValueNow = Math.floor(media.currentTime);
    container.ariaValueText = `${clockTime(media.currentTime)} / ${clockTime(durationSeconds)}`;
  };
  container.ariaValueMax = Math.ceil(durationSeconds);
  showPosition();
  media.addEventListener('timeupdate', showPosition);
  container.addEventListener('keydown', (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === ' ') waveform.playPause().catch(() => undefined);
    else if (event.key in STEPS)
      seek(Math.min(Math.max(media.currentTime + STEPS[event.key], 0), durationSeconds));
    else return;
    event.preventDefault();
  });
}

function lineFor(cue, list) {
  const line = Object.assign(document.createElement('button'), { type: 'button', tabIndex: -1 });
  const time = Object.assign(document.createElement('span'), {
    className: 'time',
    textContent: clockTime(cue.startTime),
  });
  line.append(
    time,
    Object.assign(document.createElement('span'), { textContent: cue.getCueAsHTML().textContent }),
  );
  line.addEventListener('click', () => playFrom(cue.startTime));
  list.appendChild(document.createElement('li')).append(line);
  return line;
}

function followTranscript(list) {
  const element = document.getElementById(list.dataset.track);
  const { track } = element;
  element.addEventListener(
    'load',
    () => {
      const cues = [...track.cues];
      const lines = cues.map((cue) => lineFor(cue, list));
      if (lines.length === 0) return;
      // One line takes the Tab key, and the arrow keys lead to the others.
      lines[0].tabIndex = 0;
      list.addEventListener('keydown', (event) => {
        const next = lines[lines.indexOf(event.target) + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)];
        if (!next) return;
        event.preventDefault();
        next.focus();
      });
      list.hidden = false;
      let current;
      const follow = () => {
        const line = lines[cues.findLastIndex(({ startTime }) => startTime <= media.currentTime + 0.05)];
        if (line === current) return;
        current?.removeAttribute('aria-current');
        (current = line)?.setAttribute('aria-current', 'true');
        // Only the list scrolls, and not while the reader is in it.
        if (line && !list.matches(':hover, :has(:focus-visible)'))
          list.scrollTop = line.offsetTop - list.clientHeight / 3;
      };
      media.addEventListener('timeupdate', follow);
      follow();
    },
    { once: true },
  );
  track.mode = 'hidden';
}

if (media) {
  const markers = [...document.querySelectorAll('.markers .time')];
  addTools();
  linkMarkers(markers);
  document.querySelectorAll('.cues').forEach(followTranscript);
  if (player.dataset.waveform) await addWaveform(markers);
}
