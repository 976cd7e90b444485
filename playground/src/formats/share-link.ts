// People keep these links. Every release must open version 1: see docs/reference/playground.md and test/fixtures.
import { object, parse, string } from 'valibot';
import { type Code, FormatError } from './code.js';

export interface SharedCode extends Code {
  readonly title: string;
}

const version = 1;
const prefix = '#share=';
const maxPackedLength = 100_000;
const maxUnpackedBytes = 500_000;
const content = object({ title: string(), view: string(), viewModel: string() });

const limits = 'A link holds up to 500 kB of code, in up to 100,000 characters.';
const damaged = 'This link is damaged, perhaps cut short when it was copied. Ask for it again.';

export function isShareLink(fragment: string): boolean {
  return fragment.startsWith(prefix);
}

/** The fragment, `#` included, that holds this code. */
export async function packLink({ title, view, viewModel }: SharedCode): Promise<string> {
  const tooLarge = new FormatError(`This code is too large for a link. ${limits} Download it instead.`);
  const json = new Blob([JSON.stringify({ title, view, viewModel })]);
  if (json.size > maxUnpackedBytes) throw tooLarge;
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (data.length > maxPackedLength) throw tooLarge;
  return `${prefix}${version}.${data}`;
}

/** The code in a fragment, and an `id` that is the same for every spelling of the link. */
export async function unpackLink(fragment: string): Promise<SharedCode & { readonly id: string }> {
  // Mail programs wrap long lines, and a link is often copied with the punctuation after it.
  const tidy = fragment.slice(prefix.length).replace(/\s|%(20|0A|0D|09)/gi, '');
  const [, written, data] = /^(\d{1,9})\.([\w-]*)/.exec(tidy) ?? [];
  if (Number(written) > version) {
    throw new FormatError(
      `This link was made by a newer playground (format ${written}). Open it in an up-to-date one.`,
    );
  }
  if (Number(written) !== version || !data) throw new FormatError(damaged);
  if (data.length > maxPackedLength) throw new FormatError(`This link is too large. ${limits}`);
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    const json = await inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    return { ...parse(content, JSON.parse(json)), id: `shared/${fingerprint(data)}` };
  } catch (error) {
    throw error instanceof FormatError ? error : new FormatError(damaged, { cause: error });
  }
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  // A browser inflates a whole chunk at once, up to a thousandfold. Small chunks let the limit act in time.
  const chunkSize = 512;
  let offset = 0;
  const chunks = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset < packed.length) controller.enqueue(packed.subarray(offset, offset + chunkSize));
      else controller.close();
      offset += chunkSize;
    },
  });
  const reader = chunks.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > maxUnpackedBytes) {
      await reader.cancel();
      throw new FormatError(`This link is too large. ${limits}`);
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}

/** 64-bit FNV-1a. `crypto.subtle` is missing on plain HTTP. */
function fingerprint(data: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of data) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.charCodeAt(0))) * 0x100000001b3n);
  }
  return hash.toString(16);
}
