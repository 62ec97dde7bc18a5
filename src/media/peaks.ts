/** Few enough to load at once. Two hours then have about three peaks a second. */
const MOST_PEAKS = 32_768;

/** Reduces a stream of samples to the loudest of each stretch. The stretches double as the stream grows, so memory does not. */
export class Peaks {
  sampleCount = 0;
  private peaks: number[] = [];
  private samplesPerPeak = 16;
  private oddByte: Buffer = Buffer.alloc(0);

  /** `chunk` has 16-bit samples, the low byte first. */
  add(chunk: Buffer): void {
    const bytes = Buffer.concat([this.oddByte, chunk]);
    for (let at = 0; at + 1 < bytes.length; at += 2) {
      if (this.sampleCount === MOST_PEAKS * this.samplesPerPeak) this.halve();
      const index = Math.floor(this.sampleCount++ / this.samplesPerPeak);
      this.peaks[index] = Math.max(this.peaks[index] ?? 0, Math.abs(bytes.readInt16LE(at)));
    }
    this.oddByte = bytes.subarray(bytes.length & ~1);
  }

  /** From 0 to 1, which is full scale. */
  get levels(): number[] {
    return this.peaks.map((peak) => Math.round(peak / 32.768) / 1000);
  }

  private halve(): void {
    const { peaks } = this;
    this.peaks = Array.from({ length: peaks.length / 2 }, (_, n) =>
      Math.max(...peaks.slice(2 * n, 2 * n + 2)),
    );
    this.samplesPerPeak *= 2;
  }
}
