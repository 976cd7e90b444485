import { Inspector, inView, type Layer, Probe } from '@bindloom/inspector';
import { batch, mount, observable, type View } from 'bindloom';
import { type Problem, problems } from './problems.js';
import { panelView } from './view.js';

interface ProblemRow {
  readonly problem: Problem;
  readonly show: () => void;
}

/** The inspector's window in the app's page. It has no bindings and no timers while it is closed. */
export class Panel {
  readonly inspector = new Inspector();
  rows: readonly ProblemRow[] = [];
  /** The problem whose element was asked for in vain. */
  lost: Problem | null = null;
  isLeft = false;
  readonly #layer: Layer;
  readonly #probe: Probe;
  #shown: { readonly element: HTMLElement; readonly view: View } | undefined;

  constructor(layer: Layer) {
    this.#layer = layer;
    this.#probe = new Probe({
      layer,
      sharesLayer: true,
      send: (message) => batch(() => this.inspector.hear(message)),
    });
    observable(this);
    problems.addEventListener('change', () => {
      // A new warning may be that a binding is stale, which no signal tells of.
      this.#probe.refresh();
      this.#listProblems();
    });
  }

  get isOpen(): boolean {
    return !!this.#shown;
  }

  get status(): string {
    const { isPicking, chosen } = this.inspector;
    return isPicking ? 'Click an element. Escape cancels.' : (chosen?.label ?? '');
  }

  open(close: () => void): void {
    const element = panelView({
      pick: () => this.inspector.togglePicking(),
      move: () => {
        this.isLeft = !this.isLeft;
      },
      clear: () => problems.remove(problems.all),
      close,
    });
    this.#layer.element.append(element);
    this.#listProblems();
    this.#shown = { element, view: mount(element, this, { targets: { inView } }) };
    this.inspector.connect({ send: (message) => this.#probe.hear(message) });
    this.#probe.start();
  }

  close(): void {
    this.#probe.stop();
    this.#shown?.view.dispose();
    this.#shown?.element.remove();
    this.#shown = undefined;
    this.inspector.connect(undefined);
  }

  focus(): void {
    this.#shown?.element.querySelector('button')?.focus();
  }

  select(element: Element): void {
    this.inspector.select(this.#probe.entryOf(element), true);
  }

  #listProblems(): void {
    this.rows = problems.all.map((problem) => ({ problem, show: () => this.#show(problem) }));
  }

  #show(problem: Problem): void {
    const element = problem.find();
    this.lost = element ? null : problem;
    if (element) this.select(element);
  }
}
