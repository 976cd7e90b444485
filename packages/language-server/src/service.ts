// Each feature, from the editor's question to the checker's analysis and back.
import { dirname, sep } from 'node:path';
import { type Analysis, type Page, projectAround } from '@bindloom/check/editor';
import type {
  CodeAction,
  CompletionItem,
  Diagnostic,
  Hover,
  Location,
  Range,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { complete } from './completion.js';
import { definitionsOf } from './definition.js';
import { type Cursor, type Files, rangeOf } from './files.js';
import { diagnosticOf, endOf, fixFor } from './findings.js';
import { describe } from './hover.js';
import { type Subject, subjectAt } from './subject.js';
import { type AskedMember, findOccurrences, memberAt, Refusal, renameEdits } from './uses.js';
import { type Settings, Workspace } from './workspace.js';

export type { Settings };

export class Service {
  readonly #workspaces = new Map<string, Workspace>();

  constructor(
    private readonly files: Files,
    private readonly settings: Settings,
  ) {}

  /** The outermost folder that has the file, so that a rename reaches every package in it. */
  #workspaceOf(file: string): Workspace {
    const [folder] = this.settings.folders
      .filter((each) => file.startsWith(each.replace(/[\\/]?$/, sep)))
      .sort();
    const root = folder ?? projectAround(dirname(file));
    if (!this.#workspaces.has(root))
      this.#workspaces.set(root, new Workspace(root, this.files, this.settings));
    return this.#workspaces.get(root) as Workspace;
  }

  hasChanged(): boolean {
    return [...this.#workspaces.values()].some((workspace) => workspace.hasChanged());
  }

  #read(file: string, text?: string): { analysis: Analysis; page: Page } {
    const analysis = this.#workspaceOf(file).analyse(file, text) as Analysis;
    return { analysis, page: analysis.pages.find((page) => page.file === file) as Page };
  }

  findings(file: string): Diagnostic[] {
    const { analysis, page } = this.#read(file);
    return analysis
      .checkOf(page)
      .run()
      .findings.map((finding) => diagnosticOf(finding, page));
  }

  quickFixes({ file, isMarkup }: Cursor, { start, end }: Range): CodeAction[] {
    const document = this.files.at(file);
    if (!isMarkup || !document) return [];
    const { analysis, page } = this.#read(file);
    const { findings } = analysis.checkOf(page).run();
    return findings
      .filter(
        (finding) =>
          finding.start <= document.offsetAt(end) && endOf(finding, page) >= document.offsetAt(start),
      )
      .flatMap((finding) => fixFor(finding, page, document.uri) ?? []);
  }

  complete(at: Cursor): CompletionItem[] {
    return at.isMarkup ? complete(at, this.settings.prefix, (text) => this.#read(at.file, text)) : [];
  }

  #subject({ file, offset, isMarkup }: Cursor): Subject | undefined {
    if (!isMarkup) return undefined;
    const { analysis, page } = this.#read(file);
    return subjectAt(analysis, page, offset);
  }

  hover(at: Cursor): Hover | null {
    const subject = this.#subject(at);
    const value = subject && describe(subject);
    return subject && value
      ? { contents: { kind: 'markdown', value }, range: rangeOf({ ...subject, text: at.text }) }
      : null;
  }

  definition(at: Cursor): Location[] {
    const subject = this.#subject(at);
    return subject ? definitionsOf(subject).map((place) => this.files.locationOf(place)) : [];
  }

  /** In markup or in code. */
  #member(at: Cursor): AskedMember | undefined {
    const workspace = this.#workspaceOf(at.file);
    const analysis = workspace.analyse(at.isMarkup ? at.file : undefined);
    return analysis && memberAt(at, this.#subject(at), analysis, workspace.surroundings.modules);
  }

  references(at: Cursor, withDeclaration: boolean): Location[] {
    const member = this.#member(at);
    const { uses = [] } = member ? findOccurrences(member) : {};
    return uses
      .filter(({ isDeclaration }) => withDeclaration || !isDeclaration)
      .map((use) => this.files.locationOf(use));
  }

  #renamed(at: Cursor): AskedMember | undefined {
    const member = this.#member(at);
    if (member || !this.#subject(at)) return member;
    throw new Refusal('Nothing is renamed: no type says which member of the app this is.');
  }

  prepareRename(at: Cursor): Range | null {
    const member = this.#renamed(at);
    return member ? rangeOf({ ...member.asked, text: at.text }) : null;
  }

  rename(at: Cursor, name: string): WorkspaceEdit | null {
    const member = this.#renamed(at);
    if (!member) return null;
    const changes: Record<string, TextEdit[]> = {};
    for (const { newText, ...place } of renameEdits(member, name)) {
      const { uri, range } = this.files.locationOf(place);
      changes[uri] = [...(changes[uri] ?? []), { range, newText }];
    }
    return { changes };
  }
}
