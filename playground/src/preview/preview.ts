import { Inspector, type SourceLink } from '@bindloom/inspector';
import { batch, observable } from 'bindloom';
import type { Sketch } from '../sketch.js';
import type { Place, Problem } from '../source-file.js';
import { readStored, store } from '../storage.js';
import { type FromFrame, readMessage } from './protocol.js';
import type { Run } from './run.js';

const typingPause = 400;
const startLimit = 10_000;
/** Timers and events that follow the start at once count as part of it. */
const settlingTime = 1000;
const maxProblems = 50;
const howToRun = 'Edit it, or choose Run.';

/**
 * Holds the sketch's id while its code starts. A frame may share this page's thread, and no guard stops a
 * runaway regular expression. If the page dies with this set, the next one waits to be told to run.
 */
const startingKey = 'bindloom-playground:starting';

/** Runs a sketch, and hears what goes wrong in it. */
export class Preview {
  /** `stale` still shows the last code that could load. */
  state: 'starting' | 'running' | 'stale' | 'paused' = 'starting';
  /** Why nothing is shown. */
  notice = '';
  problems: readonly Problem[] = [];
  /** The names that the running code offers to markup. */
  names: { members: readonly string[]; resources: readonly string[] } = { members: [], resources: [] };
  readonly inspector = new Inspector();
  #stage: HTMLElement | undefined;
  #sketch: Sketch | null = null;
  #shown: Run | undefined;
  /** Out of sight until it has started, so that typing does not make the preview flicker. */
  #starting: Run | undefined;
  /** The run whose problems count. */
  #newest: Run | undefined;
  #timer: number | undefined;
  #isMarked = false;

  constructor() {
    observable(this);
  }

  attach(stage: HTMLElement): void {
    this.#stage = stage;
    addEventListener('message', ({ source, data }) => {
      const run = [this.#starting, this.#shown].find((run) => source && run?.frame.contentWindow === source);
      const message = run && readMessage(data);
      if (message) batch(() => this.#hear(run, message));
    });
    // A page that can say goodbye has not hung.
    addEventListener('pagehide', () => this.#cancel());
    addEventListener('pageshow', ({ persisted }) => persisted && this.state === 'starting' && this.run());
  }

  open(sketch: Sketch | null): void {
    this.#sketch = sketch;
    this.#pause('');
    this.problems = [];
    this.inspector.forget();
    if (!sketch) return;
    if (new URLSearchParams(location.search).has('paused'))
      this.notice = `The address says to wait. ${howToRun}`;
    else if (sketch.isUntried && readStored(startingKey) === sketch.original.id) {
      this.notice = `This code did not finish starting last time, so it has not been run. ${howToRun}`;
    } else this.run();
  }

  runSoon(): void {
    this.#cancel();
    this.state = 'starting';
    this.#timer = window.setTimeout(() => this.run(), typingPause);
  }

  async run(): Promise<void> {
    const sketch = this.#sketch;
    this.state = 'starting';
    const module = await import('./run.js').catch(() => undefined);
    if (!sketch || sketch !== this.#sketch) return;
    if (!module) return this.#pause('The preview could not be loaded. Check the connection, and reload.');
    this.#cancel();
    const run = module.Run.of(sketch.original.title, sketch.code);
    if (!(run instanceof module.Run)) {
      this.problems = [run];
      this.state = 'stale';
      this.notice = this.#shown ? '' : 'The view model cannot load. See the problem below the code.';
      return;
    }
    this.problems = [];
    this.notice = '';
    this.#starting = this.#newest = run;
    this.#mark(sketch.isUntried ? sketch.original.id : null);
    run.frame.className = 'starting';
    run.frame.inert = true;
    this.#stage?.append(run.frame);
    this.#timer = window.setTimeout(
      () => this.#pause('This code did not start within ten seconds, and was stopped.'),
      startLimit,
    );
  }

  /** Shows a place of the code in its editor. */
  reveal({ file, from, to }: Place): void {
    if (this.#sketch) this.#sketch[file].revealed = { from, to };
  }

  /** Inspects an element that was made by the tag at this position of the view. */
  inspectAt(view: string, position: number): void {
    const { inspector } = this;
    const tag = this.#shown?.code.view === view ? this.#shown.tagAt(position) : -1;
    if (tag !== inspector.chosen?.tag)
      inspector.selected = inspector.entries.find((entry) => entry.tag === tag) ?? null;
  }

  #hear(run: Run, message: FromFrame): void {
    if (message.type === 'started') {
      if (run === this.#starting) this.#show(run, message);
    } else if (message.type === 'problem') {
      if (run !== this.#newest || this.problems.length >= maxProblems) return;
      const { severity, line, tag, attribute } = message;
      const place = line === undefined ? run.placeOfTag(tag, attribute) : run.placeOfLine(line);
      const isKnown = this.problems.some(
        (known) => known.message === message.message && known.place?.from === place?.from,
      );
      if (!isKnown) this.problems = [...this.problems, { severity, message: message.message, place }];
    } else if (run === this.#shown) this.inspector.hear(message);
  }

  #show(run: Run, names: Preview['names']): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#mark(null), settlingTime);
    this.#shown?.frame.remove();
    this.#starting = undefined;
    this.#shown = run;
    run.frame.className = '';
    run.frame.inert = false;
    this.names = names;
    this.state = 'running';
    this.inspector.connect({
      send: (message) => run.send(message),
      sourceOf: ({ tag }, target) => this.#linkTo(run.placeOfTag(tag, target)),
    });
  }

  #linkTo(place: Place | undefined): SourceLink | undefined {
    return place && { label: `line ${place.line}`, open: () => this.reveal(place) };
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#mark(null);
    this.#starting?.frame.remove();
    this.#starting = this.#newest = undefined;
  }

  #pause(notice: string): void {
    this.#cancel();
    this.#shown?.frame.remove();
    this.#shown = undefined;
    this.inspector.connect(undefined);
    this.state = 'paused';
    this.notice = notice;
  }

  /** Only this page's own mark is taken away: that of a page that hung stays until the code is run. */
  #mark(id: string | null): void {
    if (id !== null || this.#isMarked) store(startingKey, id);
    this.#isMarked = id !== null;
  }
}
