// Starts WebKitGTK's MiniBrowser and talks to it in classic WebDriver, the only protocol that drives it.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

const patience = 120_000;
// The toolbar would otherwise keep the window wider than a phone.
const narrowToolbar =
  '* { min-width: 0; padding-left: 0; padding-right: 0; margin-left: 0; margin-right: 0; }';
// Runs a command, and ends its process group when the input closes. So nothing outlives the tests, however they end.
const untilInputCloses = 'exec 3<&0; (read _ <&3; kill 0) & exec "$@"';

/** An Xauthority file with one new cookie, for any address and display. */
function authority() {
  const field = (bytes) => [0, bytes.length, ...bytes];
  const fields = [[], [], Buffer.from('MIT-MAGIC-COOKIE-1'), randomBytes(16)];
  return Buffer.from([0xff, 0xff, ...fields.flatMap(field)]);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class Session {
  #folder = mkdtempSync(join(tmpdir(), 'bindloom-webkit-'));
  #children = [];
  #log = '';
  #address;

  static async start(driverPath) {
    const session = new Session();
    process.once('exit', session.#stop);
    try {
      await session.#connect(driverPath, await session.#startDisplay());
    } catch (cause) {
      session.#stop();
      throw new Error(`WebKit did not start: ${cause.message}\n${session.#log}`, { cause });
    }
    return session;
  }

  /** Sends a command. A failure is thrown with WebDriver's name for it as `code`. */
  async send(path, body, method = 'POST') {
    const response = await fetch(this.#address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (response.ok) return value;
    throw Object.assign(new Error(`${path}: ${value.error}: ${value.message}`), { code: value.error });
  }

  async close() {
    // A browser that hangs or has crashed gives no answer.
    await Promise.race([this.send('', undefined, 'DELETE').catch(() => {}), delay(5000, 0, { ref: false })]);
    this.#stop();
  }

  #stop = () => {
    process.off('exit', this.#stop);
    for (const child of this.#children.splice(0)) child.stdin.destroy();
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  };

  /** Gives the process, and a promise that rejects when it ends. */
  #spawn(command, args, env) {
    const child = spawn('sh', ['-c', untilInputCloses, 'sh', command, ...args], { env, detached: true });
    this.#children.push(child);
    child.stderr.on('data', (text) => {
      this.#log = (this.#log + text).slice(-2000);
    });
    const ended = once(child, 'exit').then(() => Promise.reject(new Error(`${command} ended`)));
    ended.catch(() => {});
    return { output: child.stdout.resume(), ended };
  }

  /** WebKitGTK has no headless mode. Each browser gets a display, because one window on it has the focus. */
  async #startDisplay() {
    const XAUTHORITY = join(this.#folder, 'Xauthority');
    writeFileSync(XAUTHORITY, authority());
    const options = '-displayfd 1 -nolisten tcp -screen 0 1600x1200x24'.split(' ');
    const { output, ended } = this.#spawn('Xvfb', [...options, '-auth', XAUTHORITY], process.env);
    const [number] = await Promise.race([once(output, 'data'), ended]);
    return { DISPLAY: `:${Number.parseInt(number, 10)}`, XAUTHORITY };
  }

  async #connect(driverPath, display) {
    mkdirSync(join(this.#folder, 'gtk-3.0'));
    writeFileSync(join(this.#folder, 'gtk-3.0/gtk.css'), narrowToolbar);
    const port = await freePort();
    const { ended } = this.#spawn(driverPath, ['--host=127.0.0.1', `--port=${port}`], {
      ...process.env,
      ...display,
      GDK_BACKEND: 'x11',
      GDK_SCALE: '1',
      // WebKit takes this locale, which every system has, as en-US.
      LC_ALL: 'C',
      NO_AT_BRIDGE: '1',
      XDG_CACHE_HOME: this.#folder,
      XDG_CONFIG_HOME: this.#folder,
      XDG_DATA_HOME: this.#folder,
      // Without a graphics card, OpenGL is emulated, which is slower than drawing directly.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    });
    this.#address = `http://127.0.0.1:${port}`;
    const deadline = Date.now() + patience;
    while (!(await this.send('/status', undefined, 'GET').catch(() => false))) {
      if (Date.now() > deadline) throw new Error('its driver does not answer');
      await Promise.race([delay(50), ended]);
    }
    const alwaysMatch = { timeouts: { script: patience, pageLoad: patience } };
    const { sessionId } = await this.send('/session', { capabilities: { alwaysMatch } });
    this.#address += `/session/${sessionId}`;
  }
}
