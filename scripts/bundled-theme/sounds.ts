const RATE = 22_050;
const VOLUME = 0.13;

/** Soft bell-like notes, by frequency, one after another. */
const TUNES: Record<string, number[]> = {
  scroll: [1320],
  systembrowse: [880],
  quicksysselect: [740, 880],
  select: [660, 990],
  back: [660, 495],
  favorite: [990, 1320, 1760],
  launch: [523, 659, 784, 1047],
};

const NOTE_GAP_SECONDS = 0.06;
const ATTACK_SECONDS = 0.003;
const MONO_PCM = 0x0001_0001;
const TWO_BYTES_OF_16_BITS = 0x0010_0002;

function noteLevel(frequency: number, time: number, ringSeconds: number): number {
  if (time < 0) return 0;
  const attack = Math.min(1, time / ATTACK_SECONDS);
  const decay = Math.exp((-6 * time) / ringSeconds);
  return Math.sin(2 * Math.PI * frequency * time) * attack * decay;
}

function samplesOf(notes: number[]): Int16Array {
  const ringSeconds = notes.length > 1 ? 0.22 : 0.05;
  const seconds = (notes.length - 1) * NOTE_GAP_SECONDS + ringSeconds;
  return Int16Array.from({ length: Math.round(seconds * RATE) }, (_, at) => {
    let level = 0;
    for (const [note, frequency] of notes.entries())
      level += noteLevel(frequency, at / RATE - note * NOTE_GAP_SECONDS, ringSeconds);
    return level * VOLUME * 32_767;
  });
}

function wave(notes: number[]): Buffer {
  const samples = samplesOf(notes);
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  return Buffer.concat([
    Buffer.from('RIFF'),
    words(36 + samples.byteLength),
    Buffer.from('WAVEfmt '),
    words(16, MONO_PCM, RATE, RATE * 2, TWO_BYTES_OF_16_BITS),
    Buffer.from('data'),
    words(samples.byteLength),
    Buffer.from(samples.buffer),
  ]);
}

export const soundFiles = (): [name: string, content: Buffer][] =>
  Object.entries(TUNES).map(([name, notes]) => [`${name}.wav`, wave(notes)]);
