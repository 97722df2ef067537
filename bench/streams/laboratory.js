// `myosyn serve` and Python's programs, which start only where scripts/loopback-only.sh has shut the network out.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { networkInterfaces } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { COMMAND, ROOT } from "../site.js";

const PYTHON = process.env.PYTHON ?? "python3";

export const isIsolated = () => Boolean(process.env.LSLAPICFG) && Object.keys(networkInterfaces()).join() === "lo";

export class Laboratory {
  /** @type {import("node:child_process").ChildProcess[]} */
  #children = [];

  /**
   * @param {string} command
   * @param {string[]} words
   */
  #start(command, words, env = process.env) {
    if (!isIsolated()) throw new Error("LSL would reach the network; run this with scripts/loopback-only.sh");
    const child = spawn(command, words, { env });
    this.#children.push(child);
    return child;
  }

  /**
   * The command finds liblsl as a user's would, in the Python that is first on its path. Without an address, it has ended.
   * @param {string} flags
   */
  async serve(flags, env = { ...process.env, PATH: `${path.dirname(PYTHON)}:${process.env.PATH}` }) {
    const child = this.#start(COMMAND, ["serve", "--port", "0", "--site", path.join(ROOT, "dist"), ...flags.split(" ").filter(Boolean)], env);
    const server = { address: "", said: "", child };
    child.stderr.on("data", (text) => (server.said += text));
    const [line] = await Promise.race([once(child.stdout, "data"), once(child, "close")]);
    server.address = /http\S+/.exec(String(line))?.[0] ?? "";
    return server;
  }

  /** @param {string[]} words */
  python(...words) {
    const child = this.#start(PYTHON, words);
    child.stderr.pipe(process.stderr);
    return child;
  }

  /**
   * Starts one of peer.py's roles.
   * @param {string} role
   */
  peer(role, options = {}) {
    const child = this.python(path.join(ROOT, "bench/streams/peer.py"), role, JSON.stringify(options));
    /** @type {any[]} */
    const answers = [];
    const lines = createInterface(child.stdout).on("line", (line) => answers.push(JSON.parse(line)));
    const ended = once(child, "close");
    return {
      answers,
      async first() {
        if (!answers.length) await Promise.race([once(lines, "line"), ended]);
        if (!answers.length) throw new Error(`the peer ${role} ended without an answer`);
        return answers[0];
      },
      tell: (/** @type {unknown} */ value) => child.stdin.write(`${JSON.stringify(value)}\n`),
      stop: () => (child.kill(), ended),
    };
  }

  async close() {
    const running = this.#children.filter((child) => child.exitCode === null && child.signalCode === null);
    await Promise.all(running.map((child) => (child.kill(), once(child, "close"))));
  }
}
