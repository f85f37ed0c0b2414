const SECONDS = 1;
const FRAME_MS = 20;
const SILENT_FRAME = 'f8fffe';
/** Version 1, one channel, nothing to skip, 48 kHz, no gain. */
const OPUS_HEAD = Buffer.from('OpusHead\x01\x01\0\0\x80\xbb\0\0\0\0\0', 'latin1');

// Matroska's ids.
const ID = {
  header: '1a45dfa3',
  docType: '4282',
  segment: '18538067',
  info: '1549a966',
  timestampScale: '2ad7b1',
  tracks: '1654ae6b',
  track: 'ae',
  trackNumber: 'd7',
  trackUid: '73c5',
  trackType: '83',
  codec: '86',
  codecPrivate: '63a2',
  audio: 'e1',
  sampleRate: 'b5',
  channels: '9f',
  cluster: '1f43b675',
  timestamp: 'e7',
  block: 'a3',
};

const hex = (digits: string) => Buffer.from(digits, 'hex');
const twoBytes = (value: number) => Buffer.of(value >> 8, value & 0xff);

function element(name: keyof typeof ID, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  return Buffer.concat([hex(ID[name]), twoBytes(0x4000 | content.length), content]);
}

/** Opus in WebM, as the game records, so that a test fails on a server that reads only WAV. */
export function silentRecording(): File {
  const track = element(
    'track',
    element('trackNumber', Buffer.of(1)),
    element('trackUid', Buffer.of(1)),
    element('trackType', Buffer.of(2)),
    element('codec', Buffer.from('A_OPUS')),
    element('codecPrivate', OPUS_HEAD),
    element('audio', element('sampleRate', hex('473b8000')), element('channels', Buffer.of(1))),
  );
  // Each names track 1 and its time, and is a key frame.
  const blocks = Array.from({ length: (SECONDS * 1000) / FRAME_MS }, (_, index) =>
    element('block', hex('81'), twoBytes(index * FRAME_MS), hex('80'), hex(SILENT_FRAME)),
  );
  const file = Buffer.concat([
    element('header', element('docType', Buffer.from('webm'))),
    element(
      'segment',
      element('info', element('timestampScale', hex('0f4240'))),
      element('tracks', track),
      element('cluster', element('timestamp', Buffer.of(0)), ...blocks),
    ),
  ]);
  return new File([file], 'speech.webm', { type: 'audio/webm' });
}
