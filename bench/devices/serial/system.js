// The few Linux calls that Node lacks.

import koffi from "koffi";

// From asm-generic, so right for x86, ARM and RISC-V.
const REQUESTS = { TCGETS2: 0x802c542a, TIOCNXCL: 0x540d };
const TERMIOS = { bytes: 44, outputSpeedOffset: 40 };
const INOTIFY = { open: 0x20, close: 0x08 | 0x10, eventBytes: 16 };
const [AF_UNIX, SOCK_DGRAM, SOCKET_ADDRESS_BYTES, TCIFLUSH, O_NONBLOCK] = [1, 2, 110, 0, 0o4000];
const O_CLOEXEC = 0o2000000;

const DECLARATIONS = {
  cfmakeraw: "void cfmakeraw(void *settings)",
  close: "int close(int descriptor)",
  inotify_add_watch: "int inotify_add_watch(int descriptor, const char *path, uint32_t mask)",
  inotify_init1: "int inotify_init1(int flags)",
  ioctl: "int ioctl(int descriptor, unsigned long request, void *argument)",
  ptsname: "const char *ptsname(int descriptor)",
  read: "long read(int descriptor, void *bytes, size_t count)",
  sendto: "long sendto(int descriptor, void *bytes, size_t count, int flags, void *address, int length)",
  socket: "int socket(int domain, int type, int protocol)",
  tcflush: "int tcflush(int descriptor, int queue)",
  tcgetattr: "int tcgetattr(int descriptor, void *settings)",
  tcsetattr: "int tcsetattr(int descriptor, int when, void *settings)",
  unlockpt: "int unlockpt(int descriptor)",
};

/** @type {Record<string, (...values: unknown[]) => any> | undefined} */
let functions;

// Loaded on first use, so that the rest of the rig can be imported on any system.
function libc() {
  if (!functions) {
    const library = koffi.load("libc.so.6");
    functions = Object.fromEntries(Object.entries(DECLARATIONS).map(([name, text]) => [name, library.func(text)]));
  }
  return functions;
}

/**
 * @param {keyof typeof DECLARATIONS} name
 * @param {unknown[]} values
 */
function call(name, ...values) {
  const result = libc()[name](...values);
  if (result === -1 || result === null) throw new Error(`${name} failed with errno ${koffi.errno()}`);
  return result;
}

/**
 * Unlocks the slave of a new pseudo-terminal, in raw mode, and gives its path.
 * @param {number} master
 * @returns {string}
 */
export function prepareSlave(master) {
  // Larger than any C library's `struct termios`.
  const settings = Buffer.alloc(256);
  call("tcgetattr", master, settings);
  call("cfmakeraw", settings);
  call("tcsetattr", master, 0, settings);
  call("unlockpt", master);
  return call("ptsname", master);
}

/** @param {number} terminal */
export function baudRateOf(terminal) {
  const settings = Buffer.alloc(TERMIOS.bytes);
  call("ioctl", terminal, REQUESTS.TCGETS2, settings);
  return settings.readUInt32LE(TERMIOS.outputSpeedOffset);
}

/** @param {number} terminal */
export function endExclusiveMode(terminal) {
  call("ioctl", terminal, REQUESTS.TIOCNXCL, null);
}

/** @param {number} terminal */
export function discardInput(terminal) {
  call("tcflush", terminal, TCIFLUSH);
}

/**
 * Follows who opens a file. `poll` gives 1 for each opening since the last call, and -1 for each closing.
 * @param {string} file
 */
export function watchOpenings(file) {
  /** @type {number} */
  const descriptor = call("inotify_init1", O_NONBLOCK | O_CLOEXEC);
  call("inotify_add_watch", descriptor, file, INOTIFY.open | INOTIFY.close);
  const events = Buffer.alloc(64 * INOTIFY.eventBytes);
  return {
    poll() {
      const changes = [];
      const byteCount = libc().read(descriptor, events, events.length);
      for (let offset = 0; offset < byteCount; offset += INOTIFY.eventBytes) {
        changes.push(events.readUInt32LE(offset + 4) & INOTIFY.open ? 1 : -1);
      }
      return changes;
    },
    close: () => void call("close", descriptor),
  };
}

/**
 * Sends to a Unix datagram socket. One that nobody reads any more is no error.
 * @param {string} socketPath
 * @param {Buffer} bytes
 */
export function sendDatagram(socketPath, bytes) {
  const address = Buffer.alloc(SOCKET_ADDRESS_BYTES);
  address.writeUInt16LE(AF_UNIX);
  address.write(socketPath, 2);
  const descriptor = call("socket", AF_UNIX, SOCK_DGRAM | O_NONBLOCK, 0);
  libc().sendto(descriptor, bytes, bytes.length, 0, address, address.length);
  call("close", descriptor);
}
