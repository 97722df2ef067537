// The frames of Myosyn's open protocol, written from docs/protocol.md alone.

const [HEADER_BYTES, CRC_BYTES] = [4, 4];
const LONGEST_RUN = 254;

/** @typedef {{type: number, session: number, sequence: number, body: Buffer}} Frame */

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** @type {(value: number, byteCount: number) => number[]} */
export const littleEndian = (value, byteCount) => Array.from({ length: byteCount }, (_, index) => (value >> (8 * index)) & 0xff);

/**
 * @param {Frame} frame
 * @returns {number[]} With a zero at either end.
 */
export function encodeFrame({ type, session, sequence, body }) {
  const content = Buffer.from([type, session, ...littleEndian(sequence, 2), ...body]);
  const wire = [0, 1];
  let codeIndex = 1;
  for (const byte of [...content, ...littleEndian(crc32(content), CRC_BYTES)]) {
    if (byte !== 0) {
      wire.push(byte);
      wire[codeIndex]++;
    }
    if (byte === 0 || wire[codeIndex] > LONGEST_RUN) codeIndex = wire.push(1) - 1;
  }
  return [...wire, 0];
}

/**
 * @param {number[]} piece What came between two zeros.
 * @returns {Frame | null} `null` if it is damaged.
 */
export function decodeFrame(piece) {
  const decoded = [];
  for (let index = 0; index < piece.length; ) {
    const code = piece[index];
    if (index + code > piece.length) return null;
    decoded.push(...piece.slice(index + 1, index + code));
    index += code;
    if (code <= LONGEST_RUN && index < piece.length) decoded.push(0);
  }
  if (decoded.length < HEADER_BYTES + CRC_BYTES) return null;
  const content = Buffer.from(decoded.slice(0, -CRC_BYTES));
  if (crc32(content) !== Buffer.from(decoded.slice(-CRC_BYTES)).readUInt32LE()) return null;
  return { type: content[0], session: content[1], sequence: content.readUInt16LE(2), body: content.subarray(HEADER_BYTES) };
}
