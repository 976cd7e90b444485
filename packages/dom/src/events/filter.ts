// What follows `on.`: an event's name, and what says which of those events count.

/** Events that come in a stream while someone types, points or watches. Saving on each would defeat `Delay`. A
 * commit has just saved all, and tells every row that it wrote. */
const streaming =
  /^((before)?input|key|composition|select|scroll|wheel|timeupdate|progress|animation|transition|edit-committed$|(mouse|pointer|touch|drag)(move|over|out|enter|leave))/;

export interface Filter {
  readonly type: string;
  readonly modifiers: ReadonlySet<string>;
  /** It is about keys, which do not come in a stream. */
  readonly hasKeys?: boolean;
  /** It listens somewhere other than on its element. */
  readonly isElsewhere?: boolean;
  passes?(event: Event): boolean;
}

export function isStreaming(type: string): boolean {
  return streaming.test(type);
}
