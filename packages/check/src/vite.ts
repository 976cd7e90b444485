import { resolve, sep } from 'node:path';
import type { ErrorPayload, Plugin, ResolvedConfig } from 'vite';
import { check } from './check.js';
import { asText, describeUnchecked, headline, Misuse } from './finding.js';
import { findFiles } from './html/files.js';

/** The command's arguments. Paths start at Vite's root. */
export interface CheckOptions {
  /** The files and folders to check. The default is the root. */
  readonly include?: readonly string[];
  /** Modules that call `mount` or export its `options`. */
  readonly options?: readonly string[];
  /** What binding attributes start with, instead of `bind:`. */
  readonly prefix?: string;
}

const name = 'bindloom-check';

/** Saving one file can make several events. */
const settleTime = 50;

interface Failure {
  /** All findings, for a terminal. */
  readonly text: string;
  readonly overlay: ErrorPayload['err'];
}

function findFailure(
  { root, build, resolve: { alias } }: ResolvedConfig,
  { include = ['.'], options = [], prefix }: CheckOptions,
  tell: (unchecked: string) => void,
): Failure | undefined {
  const fromRoot = (path: string): string => resolve(root, path);
  const output = fromRoot(build.outDir) + sep;
  const isBuilt = (file: string): boolean =>
    file.startsWith(output) && !(fromRoot('.') + sep).startsWith(output);
  try {
    const paths = include.map(fromRoot);
    const files = findFiles(paths).filter((file) => !isBuilt(file));
    const { findings, unchecked } = check(files, {
      options: options.map(fromRoot),
      prefix,
      paths,
      isBuilt,
      aliases: alias,
    });
    tell(describeUnchecked(unchecked));
    if (!findings[0]) return undefined;
    const { file, line, column, frame } = findings[0];
    const message = findings.map(headline).join('\n');
    return {
      text: asText(findings),
      overlay: { plugin: name, message, stack: '', frame, loc: { file, line, column } },
    };
  } catch (error) {
    if (!(error instanceof Misuse)) throw error;
    return { text: error.message, overlay: { plugin: name, message: error.message, stack: '' } };
  }
}

/** A Vite plugin that shows the findings of `bindloom-check` in the overlay, and fails a build that has any. */
export default function bindloomCheck(options: CheckOptions = {}): Plugin {
  let config: ResolvedConfig;
  let timer: NodeJS.Timeout | undefined;
  let told = '';
  const tell = (unchecked: string): void => {
    if (unchecked && unchecked !== told) config.logger.warn(`${name}: ${unchecked}`);
    told = unchecked;
  };
  return {
    name,
    configResolved(resolved) {
      config = resolved;
    },
    buildStart() {
      const failure = config.command === 'build' && findFailure(config, options, tell);
      if (failure) this.error(failure.text);
    },
    configureServer({ ws, watcher }) {
      let failure: Failure | undefined;
      const show = (): void => failure && ws.send({ type: 'error', err: failure.overlay });
      const update = (): void => {
        const before = failure;
        failure = findFailure(config, options, tell);
        if (failure && failure.text !== before?.text) config.logger.error(failure.text);
        // Vite does nothing of its own for a file that holds only types. An update closes the overlay.
        if (before && !failure) ws.send({ type: 'update', updates: [] });
        show();
      };
      update();
      ws.on('connection', show);
      watcher.on('all', (_event, file) => {
        if (!/\.(html?|[cm]?[jt]sx?|json)$/i.test(file)) return;
        clearTimeout(timer);
        timer = setTimeout(update, settleTime);
      });
    },
    closeBundle: () => clearTimeout(timer),
  };
}
