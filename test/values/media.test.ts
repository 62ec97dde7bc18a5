import fc from 'fast-check';
import { passagesOf } from '../../src/media/passages';
import { Peaks } from '../../src/media/peaks';
import { formatClockTime, readClockTime } from '../../src/values/clock-times';
import { Refusal } from '../../src/values/errors';
import { readImageRequest } from '../../src/values/iiif-image';
import { readCues, writeWebVtt } from '../../src/values/webvtt';

const holds = (property) => fc.assert(property, { seed: 25, numRuns: 200 });
const seconds = fc.nat(999_999_999).map((milliseconds) => milliseconds / 1000);
const textFrom = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength, size: 'max' }).map((all) => all.join(''));

test.each([
  ['1:02:03.5', 3723.5],
  ['62:03,5', 3723.5],
  [' 90 ', 90],
  ['1:60', undefined],
  ['-1', undefined],
  ['1e3', undefined],
  ['', undefined],
])('the time "%s" is %s seconds', (text, expected) => expect(readClockTime(text)).toBe(expected));

test('a time is read as it was written', () =>
  holds(fc.property(seconds, (time) => readClockTime(formatClockTime(time, true)) === time)));

test('WebVTT keeps speakers, and loses notes, styles and positions', () =>
  expect(
    readCues(
      'WEBVTT\n\nNOTE a remark\n\nSTYLE\n::cue { color: red }\n\nlater\n01:00:00.000 --> 01:00:01.000 line:0\n{\\an8}Tom &amp; <b>Jo</b>\n\n00:01.000 --> 00:02.000\n<v.loud Ann>Hush\n',
    ),
  ).toEqual([
    { startSeconds: 1, endSeconds: 2, text: 'Ann: Hush' },
    { startSeconds: 3600, endSeconds: 3601, text: 'Tom & Jo' },
  ]));

test('no text of a cue makes markup or another cue', () =>
  holds(
    fc.property(
      seconds,
      textFrom(['a', '<b>', '&amp;', '&', '\n', '\n\n', '00:01.000 --> 00:02.000'], 8),
      (startSeconds, text) => {
        const cue = { startSeconds, endSeconds: startSeconds, text: `x${text}x` };
        expect(readCues(writeWebVtt([cue]))).toEqual([{ ...cue, text: cue.text.replace(/\n+/g, '\n') }]);
      },
    ),
  ));

test('passages are at most 3,000 characters, and lose or split none', () =>
  holds(
    fc.property(textFrom(['word ', 'End. ', '𝄞'.repeat(701), 'x'.repeat(999)], 20), (text) => {
      const pieces = passagesOf(text).map((passage) => passage.text);
      expect(pieces.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      expect(pieces.filter((piece) => piece.length > 3000 || /\p{Cs}/u.test(piece))).toEqual([]);
    }),
  ));

test('a waveform keeps one click in its place, however long the sound and however it arrives', () => {
  const [samples, peaks] = [Buffer.alloc(6_000_000), new Peaks()];
  samples.writeInt16LE(-32768, 4_500_000);
  for (let at = 0; at < samples.length; at += 65_535) peaks.add(samples.subarray(at, at + 65_535));
  const { levels } = peaks;
  expect([levels.length <= 32_768, levels.filter(Boolean)]).toEqual([true, [1]]);
  expect(levels.indexOf(1) / levels.length).toBeCloseTo(0.75, 3);
});

test('a request for a picture is refused, or lies within the picture and does not enlarge it', () => {
  const number = fc.constantFrom('0', '1', '50', '99.9', '100', '700', '5000', '999999999', '-1', '', 'x');
  const numbers = (length) => fc.array(number, { minLength: length, maxLength: length }).map(String);
  const prefixed = (prefixes, rest) =>
    fc.tuple(fc.constantFrom(...prefixes), rest).map((all) => all.join(''));
  const parts = fc.record({
    region: fc.oneof(fc.constantFrom('full', 'square'), prefixed(['', 'pct:'], numbers(4))),
    size: fc.oneof(fc.constant('max'), prefixed(['', '!', '^'], numbers(2)), prefixed(['pct:'], number)),
  });
  const side = fc.integer({ min: 1, max: 30_000 });
  let acceptedCount = 0;
  holds(
    fc.property(parts, side, side, (given, width, height) => {
      let request;
      try {
        request = readImageRequest({ ...given, rotation: '0', file: 'default.jpg' }, { width, height });
      } catch (error) {
        return error instanceof Refusal;
      }
      acceptedCount++;
      const { region, size } = request;
      return (
        region.left + region.width <= width &&
        region.top + region.height <= height &&
        ['width', 'height'].every((one) => size[one] >= 1 && size[one] <= Math.min(region[one], 4096))
      );
    }),
  );
  expect(acceptedCount).toBeGreaterThan(30);
});
