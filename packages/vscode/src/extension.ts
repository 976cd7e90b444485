// Starts the project's own server, so that the editor and `bindloom-check` are of one version.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  commands,
  type ExtensionContext,
  type TextDocument,
  WorkspaceEdit,
  type WorkspaceFolder,
  window,
  workspace,
} from 'vscode';
import { LanguageClient, type Middleware, TransportKind } from 'vscode-languageclient/node';

const languages = ['html', 'typescript', 'javascript'];
/** By the path of the workspace folder. */
const clients = new Map<string, LanguageClient>();
let hasExplained = false;

function serverAbove(folder: string): string | undefined {
  const script = join(folder, 'node_modules/bindloom/dist/bindloom-language-server.js');
  if (existsSync(script)) return script;
  return dirname(folder) === folder ? undefined : serverAbove(dirname(folder));
}

/** After a refusal VS Code would ask TypeScript, which renames the code and breaks the markup. So the user decides. */
const provideRenameEdits: Middleware['provideRenameEdits'] = async (
  document,
  position,
  name,
  token,
  next,
) => {
  try {
    return await next(document, position, name, token);
  } catch (error) {
    const choices = document.languageId === 'html' ? [] : ['Rename in code only'];
    const goesOn = await window.showWarningMessage((error as Error).message, { modal: true }, ...choices);
    return goesOn ? undefined : new WorkspaceEdit();
  }
};

function start(folder: WorkspaceFolder, module: string): LanguageClient {
  const settings = workspace.getConfiguration('bindloom', folder);
  const pattern = { baseUri: folder.uri.toString(), pattern: '**/*' };
  const client = new LanguageClient(
    'bindloom',
    'Bindloom',
    { module, transport: TransportKind.ipc },
    {
      workspaceFolder: folder,
      documentSelector: languages.map((language) => ({ scheme: 'file', language, pattern })),
      initializationOptions: { prefix: settings.get('prefix'), options: settings.get('options') },
      middleware: { provideRenameEdits },
    },
  );
  client.start();
  return client;
}

function serve(document: TextDocument): void {
  const folder = workspace.getWorkspaceFolder(document.uri);
  if (!folder || clients.has(folder.uri.fsPath) || !languages.includes(document.languageId)) return;
  const module = serverAbove(dirname(document.uri.fsPath));
  if (module) clients.set(folder.uri.fsPath, start(folder, module));
  else if (!hasExplained && document.languageId === 'html' && document.getText().includes(' bind:type=')) {
    hasExplained = true;
    window.showInformationMessage(
      'Bindings are not checked. Install bindloom in this project, and run "Bindloom: Restart the Language Server".',
    );
  }
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client.stop()));
}

async function restart(): Promise<void> {
  await deactivate();
  workspace.textDocuments.forEach(serve);
}

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('bindloom') && restart()),
    commands.registerCommand('bindloom.restart', restart),
  );
  workspace.textDocuments.forEach(serve);
}
