import { root } from '../../scripts/lib/workspace.js';

/** Those that take part, each with the way to open a page of it. */
export function contestantsOf(session, suite, files, only) {
  return Object.entries(files)
    .flatMap(([name, file]) => [
      // Beside another checkout both are built packages, since the same code runs a little faster built.
      { name, open: () => session.open(suite, file, { checkout: session.beside && root }) },
      ...(session.beside && file.startsWith('bindloom')
        ? [
            {
              name: `${name}, other checkout`,
              open: () => session.open(suite, file, { checkout: session.beside }),
            },
          ]
        : []),
    ])
    .filter(({ name }) => only.test(name));
}

export async function openAll(session, suite, files, only) {
  const contestants = [];
  for (const { name, open } of contestantsOf(session, suite, files, only))
    contestants.push({ name, page: await open() });
  return contestants;
}
