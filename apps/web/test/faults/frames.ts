const END_OF_HEADERS = '\r\n\r\n';
const EVENT_OR_ANSWER = /^4([23])\/[^,]*,(\d*)\[(?:"(\w+)")?/;
const TEXT_READ = 400;

/** `text` is the beginning of what it says. */
export type Frame = { bytes: Buffer; text: string };

function firstFrame(bytes: Buffer): Frame | undefined {
  const shortLength = bytes[1] & 0x7f;
  const lengthBytes = { 126: 2, 127: 8 }[shortLength] ?? 0;
  const maskBytes = bytes[1] & 0x80 ? 4 : 0;
  const start = 2 + lengthBytes + maskBytes;
  if (bytes.length < start) return undefined;

  let length = shortLength;
  if (lengthBytes === 2) length = bytes.readUInt16BE(2);
  if (lengthBytes === 8) length = Number(bytes.readBigUInt64BE(2));
  if (bytes.length < start + length) return undefined;

  const mask = bytes.subarray(start - maskBytes, start);
  const beginning = bytes.subarray(start, start + Math.min(length, TEXT_READ));
  const text = beginning.map((byte, index) => byte ^ (mask[index % 4] ?? 0)).toString();
  return { bytes: bytes.subarray(0, start + length), text };
}

/** Cuts one direction of a WebSocket into its HTTP head and then whole frames. */
export class FrameReader {
  private unread = Buffer.alloc(0);
  private isUpgraded = false;

  *read(bytes: Buffer): Generator<Frame> {
    this.unread = Buffer.concat([this.unread, bytes]);
    for (let frame = this.next(); frame; frame = this.next()) {
      this.unread = this.unread.subarray(frame.bytes.length);
      yield frame;
    }
  }

  private next(): Frame | undefined {
    if (this.isUpgraded) return firstFrame(this.unread);
    const end = this.unread.indexOf(END_OF_HEADERS);
    if (end === -1) return undefined;
    this.isUpgraded = true;
    return { bytes: this.unread.subarray(0, end + END_OF_HEADERS.length), text: '' };
  }
}

/** Undefined for socket.io's own packets. An answer has only the id of its request. */
export function packetIn({ text }: Frame) {
  const [, type, id, name] = EVENT_OR_ANSWER.exec(text) ?? [];
  return type && { part: type === '2' ? 'request' : 'answer', id, name };
}
