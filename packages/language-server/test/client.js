// An editor, as far as tests and the benchmark need one.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const documentOf = (text) => TextDocument.create('', '', 0, text);

export class Client {
  /** What the server has written to standard error. */
  errors = '';
  #open = new Map();
  #published = new Map();
  #waiting = new Set();

  /** `args` are Node's: any flags, then the server's script. */
  static async start(args, folder, initializationOptions) {
    const client = new Client(args, folder);
    const workspaceFolders = [{ uri: pathToFileURL(folder).href, name: 'app' }];
    await client.connection.sendRequest('initialize', {
      processId: process.pid,
      capabilities: {},
      workspaceFolders,
      initializationOptions,
    });
    await client.connection.sendNotification('initialized', {});
    return client;
  }

  constructor(args, folder) {
    this.folder = folder;
    this.process = spawn(process.execPath, [...args, '--stdio'], { stdio: ['pipe', 'pipe', 'pipe', 'ipc'] });
    this.process.stderr.on('data', (text) => (this.errors += text));
    this.connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
    );
    this.connection.onNotification('textDocument/publishDiagnostics', (published) => {
      this.#published.set(this.nameOf(published.uri), published);
      for (const wake of this.#waiting) wake();
      this.#waiting.clear();
    });
    this.connection.listen();
  }

  async stop() {
    const ended = new Promise((resolve) => this.process.once('exit', resolve));
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    await ended;
    this.connection.dispose();
  }

  uriOf(name) {
    return pathToFileURL(join(this.folder, name)).href;
  }

  nameOf(uri) {
    return relative(this.folder, fileURLToPath(uri)).replaceAll('\\', '/');
  }

  /** As an editor shows it, which is without a byte-order mark. */
  textOf(name) {
    return this.#open.get(name)?.text ?? readFileSync(join(this.folder, name), 'utf8').replace(/^\uFEFF/, '');
  }

  textAt(name, range) {
    return documentOf(this.textOf(name)).getText(range);
  }

  /** Opens a file or changes it, and saves nothing. Gives the place of the `‸` in the text, which is left out. */
  type(name, marked = this.textOf(name)) {
    const text = marked.replace('‸', '');
    const version = (this.#open.get(name)?.version ?? 0) + 1;
    const textDocument = { uri: this.uriOf(name), version };
    const languageId = name.endsWith('.html') ? 'html' : 'typescript';
    if (version > 1)
      this.connection.sendNotification('textDocument/didChange', {
        textDocument,
        contentChanges: [{ text }],
      });
    else
      this.connection.sendNotification('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId, text },
      });
    this.#open.set(name, { text, version });
    return { textDocument, position: documentOf(text).positionAt(marked.indexOf('‸')) };
  }

  /** Opens a file as it is, with the cursor at the `‸` of a piece of its text. */
  at(name, piece) {
    const text = this.textOf(name);
    if (!text.includes(piece.replace('‸', ''))) throw new Error(`${name} has no ${piece}`);
    return this.type(
      name,
      text.replace(piece.replace('‸', ''), () => piece),
    );
  }

  closeAll() {
    for (const name of this.#open.keys())
      this.connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.uriOf(name) } });
    this.#open.clear();
    this.#published.clear();
  }

  ask(method, parameters) {
    return this.connection.sendRequest(`textDocument/${method}`, parameters);
  }

  /** The newest diagnostics for the file's present text. */
  async diagnostics(name) {
    while (this.#published.get(name)?.version !== this.#open.get(name).version)
      await new Promise((wake) => this.#waiting.add(wake));
    return this.#published.get(name).diagnostics;
  }

  /** The new text of each file that a workspace edit changes. */
  edited({ changes }) {
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [
        this.nameOf(uri),
        TextDocument.applyEdits(documentOf(this.textOf(this.nameOf(uri))), edits),
      ]),
    );
  }
}
