export async function developmentSuite(session) {
  const rows = [];
  for (const build of ['production', 'development']) {
    for (const count of [1000, 10_000]) {
      const page = await session.open('development', `${build}.js`, {
        isDevelopment: build === 'development',
      });
      const create = await page.call('create', count);
      // The first wait takes in the painting of the new rows.
      await page.call('lag');
      const lag = await page.call('lag');
      rows.push([
        build,
        String(count),
        create,
        lag,
        build === 'production' ? '' : await page.call('untilWarning'),
      ]);
      await page.close();
    }
  }
  const head = ['build', 'rows', 'create, ms', 'worst lag, ms', 'until the warning, ms'];
  return [{ title: 'The development build', head, rows }];
}
