import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { draftKey, packDraft, unpackDraft } from '../src/formats/draft.js';
import { packLink, unpackLink } from '../src/formats/share-link.js';
// What version 1 wrote. Never edit it: a new format gets a new file.
import stored from './fixtures/version-1.json';

const linkOf = (content) => `#share=1.${deflateSync(content).toString('base64url')}`;
const text = fc.string({ unit: 'binary' });

describe('links', () => {
  test('version 1 opens, and finds its draft', async () => {
    const { id, ...shared } = await unpackLink(stored.link);
    expect(shared).toEqual({ title: stored.title, ...stored.code });
    expect(draftKey(id)).toBe(stored.linkDraftKey);
  });

  test('any text comes back', async () => {
    const comesBack = fc.asyncProperty(
      fc.record({ title: text, view: text, viewModel: text }),
      async (code) => {
        expect(await unpackLink(await packLink(code))).toMatchObject(code);
      },
    );
    await fc.assert(comesBack, { seed: 1, numRuns: 40 });
  });

  test.each([
    ['a full stop', `${stored.link}.`],
    ['a bracket', `${stored.link}),`],
    ['padding', `${stored.link}==`],
    ['a line break', `${stored.link.slice(0, 60)}%0D%0A%20${stored.link.slice(60)}`],
  ])('%s makes no difference', async (_, link) => {
    expect(await unpackLink(link)).toEqual(await unpackLink(stored.link));
  });

  test('a link that is cut short anywhere is damaged', async () => {
    for (let end = '#share='.length; end < stored.link.length; end++) {
      await expect(unpackLink(stored.link.slice(0, end))).rejects.toThrow('damaged');
    }
  });

  test.each([
    ['other letters', `${stored.link.slice(0, 80)}AAAA${stored.link.slice(84)}`, 'damaged'],
    ['no JSON', linkOf('hello'), 'damaged'],
    ['other JSON', linkOf('{"title":"","view":1,"viewModel":""}'), 'damaged'],
    ['a newer version', '#share=2.anything', 'newer playground (format 2)'],
    ['too many characters', `#share=1.${'A'.repeat(100_001)}`, 'too large'],
    ['50 MB inside', linkOf(Buffer.alloc(50_000_000, ' ')), 'too large'],
  ])('a link with %s is refused', async (_, link, message) => {
    await expect(unpackLink(link)).rejects.toThrow(message);
  });

  test('no link is made that would not open', async () => {
    const noise = createHash('shake256', { outputLength: 90_000 }).update('seed').digest('base64');
    for (const view of [' '.repeat(500_000), noise]) {
      await expect(packLink({ title: '', view, viewModel: '' })).rejects.toThrow('Download it instead');
    }
  });
});

describe('drafts', () => {
  test('version 1 opens, and is what is written', () => {
    expect(unpackDraft(stored.draft)).toEqual(stored.code);
    expect([draftKey('tour'), packDraft(stored.code)]).toEqual([stored.draftKey, stored.draft]);
  });

  test.each([
    ['{"version":1,"view":"', 'damaged'],
    ['null', 'damaged'],
    ['{"version":1,"view":""}', 'damaged'],
    ['{"version":2}', 'newer playground (format 2)'],
  ])('%s is refused', (draft, message) => {
    expect(() => unpackDraft(draft)).toThrow(message);
  });
});
