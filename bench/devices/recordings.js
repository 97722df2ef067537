// Reads labelled recordings, which are MAT v5 files.

import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";

const HEADER_BYTES = 128;
const COMPRESSED = 15;
/** @type {Record<number, new (buffer: ArrayBuffer) => ArrayLike<number>>} By MAT's code for a data type. */
const ARRAYS = { 1: Int8Array, 2: Uint8Array, 3: Int16Array, 4: Uint16Array, 5: Int32Array, 7: Float32Array, 9: Float64Array };

/** The labels of the single motions. Test files go on with their combinations, from 8 to 21. */
export const MOTIONS = { rest: 0, flexion: 1, extension: 2, radial: 3, ulnar: 4, pronation: 5, supination: 6, close: 7 };

/**
 * @param {Buffer} bytes
 * @returns {Generator<{type: number, data: Buffer}>}
 */
function* elements(bytes) {
  for (let offset = 0; offset < bytes.length; ) {
    const [type, shortLength] = [bytes.readUInt16LE(offset), bytes.readUInt16LE(offset + 2)];
    const start = offset + (shortLength ? 4 : 8);
    const end = start + (shortLength || bytes.readUInt32LE(offset + 4));
    yield { type, data: bytes.subarray(start, end) };
    offset = type === COMPRESSED ? end : Math.ceil(end / 8) * 8;
  }
}

/**
 * @param {string} file
 * @returns {Record<string, ArrayLike<number>>} Each variable's values, column after column.
 */
function readVariables(file) {
  const variables = [...elements(readFileSync(file).subarray(HEADER_BYTES))].map((element) => {
    const [matrix] = element.type === COMPRESSED ? elements(inflateSync(element.data)) : [element];
    const [, , name, values] = elements(matrix.data);
    return [String(name.data), ARRAYS[values?.type] ? new ARRAYS[values.type](new Uint8Array(values.data).buffer) : []];
  });
  return Object.fromEntries(variables);
}

/**
 * Each function gives samples by channels, in counts.
 * @param {string} file
 */
export function readRecording(file) {
  const { emg, frequency, restimulus, rerepetition, scored } = readVariables(file);
  const indices = Array.from(restimulus, (_, index) => index);
  const channelCount = emg.length / indices.length;

  /**
   * @param {number} motion
   * @param {number | undefined} repetition
   * @param {boolean} steadyOnly
   */
  function select(motion, repetition, steadyOnly) {
    const chosen = indices
      .filter((index) => restimulus[index] === motion && (!steadyOnly || scored[index]))
      .filter((index) => repetition === undefined || rerepetition[index] === repetition);
    if (chosen.length === 0) throw new Error(`${file} has no motion ${motion} in repetition ${repetition ?? "any"}`);
    return chosen.map((index) => Array.from({ length: channelCount }, (_, channel) => emg[channel * indices.length + index]));
  }

  return {
    rateHz: frequency[0],
    /** As numbered in the file, where a test file continues from its training file. */
    repetitions: [...new Set(Array.from(rerepetition))],
    /** @type {(motion: number, repetition?: number) => number[][]} All that was cued, with the reaction time. */
    cued: (motion, repetition) => select(motion, repetition, false),
    /** @type {(motion: number, repetition?: number) => number[][]} Only the held part, which suits a loop. */
    steady: (motion, repetition) => select(motion, repetition, true),
  };
}
