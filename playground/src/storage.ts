/** What the browser refused to store. It lasts as long as the page, and hides what is stored. */
const unsaved = new Map<string, string | null>();

export function readStored(key: string): string | null {
  if (unsaved.has(key)) return unsaved.get(key) ?? null;
  try {
    return localStorage.getItem(key);
  } catch {
    // Blocked storage holds nothing. The first write says so.
    return null;
  }
}

/** Stores a text, or removes it for null. Gives false if storage is blocked or full. */
export function store(key: string, text: string | null): boolean {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, text);
    return false;
  }
}

export function isUnsaved(key: string): boolean {
  return typeof unsaved.get(key) === 'string';
}
