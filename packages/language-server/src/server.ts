// The protocol. It loads no compiler, so that it can say when there is none.
import { statSync } from 'node:fs';
import { findCompiler } from '@bindloom/check/find-compiler';
import {
  type CodeActionParams,
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { type Cursor, Files, isMarkup, rangeOf } from './files.js';
import type { Service, Settings } from './service.js';

/** In milliseconds: the pause in typing after which findings are sent, and how often the disk is looked at. */
const typingPause = 15;
const diskInterval = 1000;

export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  const files = new Files(documents);
  let settings: Settings = { folders: [], prefix: 'bind:', options: [] };
  let service: Promise<Service> | undefined;
  let timer: NodeJS.Timeout | undefined;
  /** What each document was last sent, so that the same is not sent again for a change elsewhere. */
  const sent = new Map<string, string>();

  /** Throws if the project has no compiler, until one is installed. */
  function start(): Promise<Service> {
    if (!service) findCompiler();
    service ??= import('./service.js').then(({ Service }) => new Service(files, settings));
    return service;
  }

  /** A control's tag is all that a page needs to have findings. */
  function mayHaveFindings(text: string): boolean {
    return text.toLowerCase().includes(settings.prefix) || /<\w+-/.test(text);
  }

  async function findingsOf(document: TextDocument): Promise<Diagnostic[]> {
    const text = document.getText();
    try {
      return mayHaveFindings(text) ? (await start()).findings(files.pathOf(document)) : [];
    } catch (error) {
      const start = text.toLowerCase().indexOf(settings.prefix);
      const range = rangeOf({ text, start, end: start + settings.prefix.length });
      const message = `The bindings are not checked. ${(error as Error).message}`;
      return start < 0 ? [] : [{ range, message, source: 'bindloom', severity: DiagnosticSeverity.Warning }];
    }
  }

  async function publish(): Promise<void> {
    for (const document of files.open.filter(isMarkup)) {
      const diagnostics = await findingsOf(document);
      const { uri, version } = document;
      const state = JSON.stringify([version, diagnostics]);
      if (sent.get(uri) === state || !documents.get(uri)) continue;
      sent.set(uri, state);
      connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }

  function publishSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(publish, typingPause);
  }

  /** Not every editor watches files, so the server looks for itself. */
  async function lookAtDisk(): Promise<void> {
    if (!service || (await service).hasChanged()) publishSoon();
  }

  /** Where nothing can be known, the answer is none. The findings say why. */
  function answering<P extends TextDocumentPositionParams, R>(
    answer: (service: Service, at: Cursor, asked: P) => R,
  ) {
    return async (asked: P): Promise<R | null> => {
      const document = documents.get(asked.textDocument.uri);
      if (!document) return null;
      const cursor = {
        file: files.pathOf(document),
        text: document.getText(),
        offset: document.offsetAt(asked.position),
        isMarkup: isMarkup(document),
      };
      try {
        return answer(await start(), cursor, asked);
      } catch (error) {
        const { name, message } = error as Error;
        if (name === 'Refusal') throw new ResponseError(LSPErrorCodes.RequestFailed, message);
        if (name === 'NoCompiler' || name === 'Misuse') return null;
        throw new ResponseError(ErrorCodes.InternalError, (error as Error).stack ?? message);
      }
    };
  }

  connection.onInitialize(({ workspaceFolders, rootUri, initializationOptions: given }) => {
    const folders = (workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []))
      .filter(({ uri }) => uri.startsWith('file:'))
      .map((folder) => files.pathOf(folder))
      .filter((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory());
    // The compiler is looked for from there, and messages name files from there.
    if (folders[0]) process.chdir(folders[0]);
    settings = {
      folders,
      prefix: String(given?.prefix || 'bind:').toLowerCase(),
      options: [given?.options ?? []].flat(),
    };
    setInterval(lookAtDisk, diskInterval).unref();
    return {
      serverInfo: { name: 'bindloom' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: [...':."\'|#$={<[/;, !'] },
        hoverProvider: true,
        definitionProvider: true,
        referencesProvider: true,
        renameProvider: { prepareProvider: true },
        codeActionProvider: { codeActionKinds: ['quickfix'] },
      },
    };
  });

  documents.onDidChangeContent(publishSoon);
  documents.onDidSave(publishSoon);
  documents.onDidClose(({ document: { uri } }) => {
    if (sent.delete(uri)) connection.sendDiagnostics({ uri, diagnostics: [] });
    publishSoon();
  });
  connection.onDidChangeWatchedFiles(publishSoon);
  connection.onCompletion(answering((service, at) => service.complete(at)));
  connection.onHover(answering((service, at) => service.hover(at)));
  connection.onDefinition(answering((service, at) => service.definition(at)));
  connection.onReferences(
    answering((service, at, { context }) => service.references(at, context.includeDeclaration)),
  );
  connection.onPrepareRename(answering((service, at) => service.prepareRename(at)));
  connection.onRenameRequest(answering((service, at, { newName }) => service.rename(at, newName)));
  const quickFixes = answering((service, at, { range }: TextDocumentPositionParams & CodeActionParams) =>
    service.quickFixes(at, range),
  );
  connection.onCodeAction((asked) => quickFixes({ ...asked, position: asked.range.start }));
  documents.listen(connection);
  connection.listen();
}
