// What the library tells the development build. Each call is behind `DEV`, and none changes what the library does.
// This folder knows no engine, so the bindings, editors and diagnostics here are plain objects.

export interface DevHooks {
  /** A diagnostic is about to be delivered, to the app or to the console. */
  diagnostic(diagnostic: object): void;
  /** An edit is lost: its field left the page, or a filter hid a row whose text was refused. */
  editDropped(editor: object, cause: 'closed' | 'filtered'): void;
  /** A binding on an element has been given its target. */
  targetMade(binding: object): void;
  /** A binding starts to read its source. */
  runStarted(binding: object): void;
  /** It is done. `prepared` is what its target is given for `value`. */
  runEnded(binding: object, value: unknown, prepared: unknown): void;
  bindingEnded(binding: object): void;
  /** A step of a path has read a member, which is `UnsetValue` if there is none. */
  stepRead(site: object, holder: unknown, key: unknown, value: unknown): void;
  /** A `OneTime` binding inside another is being read, which later changes are not meant to reach. */
  readOnce(site: object): void;
  /** Code has been handed a watched object, and may read anything in it. */
  handedOver(value: object): void;
  /** A member of a watched object has been written. */
  written(): void;
  /** The binding of a control is about to make that control's model; then, with no binding, it has. */
  makingModel(binding: object | undefined): void;
  /** Gives what `inspect` returns, with anything that the tools have to add. */
  inspected(binding: object, inspection: object): object;
}

export const devHooks: Partial<DevHooks> = {};
