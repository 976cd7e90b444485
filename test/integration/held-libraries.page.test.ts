// Other libraries' objects, held in a view model and read by bindings, are watched in place and must not notice.
import { expect, test } from '../support/page.js';
import { scriptOf } from './support.js';

const canvas = '<div style="width: 300px"><canvas></canvas></div>';
const chartOf = (data) =>
  `new Chart(document.querySelector('canvas'), { type: 'bar', options: { animation: false },
    data: { labels: ['a', 'b', 'c', 'd'], datasets: [{ data: ${data} }] } })`;
const bars = 'chart.getDatasetMeta(0).data.length';

test.for([
  ['a reactive array', '{ points: [1, 2] }', 'vm.points', 'points', false],
  [
    'an array of an instance',
    '{ model: new (class { points = [1, 2] })() }',
    'vm.model.points',
    'model.points',
    false,
  ],
  [
    'an array that it had first',
    '{ model: new (class { points = [1, 2] })() }',
    'vm.model.points',
    'model.points',
    true,
  ],
  ['a root array that it had first', '{ points: [1, 2] }', 'vm.points', 'points', true],
])('Chart.js and the page both follow %s', async ([, vm, points, path, chartFirst], { page }) => {
  const steps = ['mount(document.body, vm)', `window.chart = ${chartOf(points)}`];
  await page.open(
    `${scriptOf(page, 'chart.js/dist/chart.umd.js')}${canvas}<p bind:text="${path} | join"></p>`,
    `import { mount } from 'bindloom'; window.vm = ${vm}; ${(chartFirst ? steps.reverse() : steps).join(';')}`,
  );
  expect(await page.evaluate(`${points}.push(3); chart.update(); ${bars}`)).toBe(3);
  expect(await page.text('p')).toBe('1, 2, 3');
  await page.evaluate(`chart.destroy(); ${points}.shift()`);
  expect(await page.text('p')).toBe('2, 3');
});

test('a chart can be read by bindings and updated by an effect', async ({ page }) => {
  await page.open(
    `${scriptOf(page, 'chart.js/dist/chart.umd.js')}${canvas}<p bind:text="chart.data.datasets[0].data | sum"></p><b bind:text="top"></b>`,
    `import { effect, mount, signal } from 'bindloom';
    window.chart = ${chartOf('[]')};
    const vm = { chart, get top() { return this.chart.scales.y.max + ':' + this.chart.getDatasetMeta(0).data.length; } };
    mount(document.body, vm);
    window.points = signal([1]);
    window.runs = 0;
    effect(() => { runs++; chart.data.datasets[0].data = points.value; chart.update(); });`,
  );
  await page.evaluate('points.value = [10, 30, 40]');
  expect([await page.text('p'), await page.text('b')]).toEqual(['80', '40:3']);
  expect(await page.evaluate('runs')).toBe(2);
});

test('a Leaflet map keeps working, and its many layers are not walked', async ({ page }) => {
  await page.open(
    `${scriptOf(page, 'leaflet/dist/leaflet.js')}<div id="map" style="height: 200px"></div><p bind:text="place"></p>`,
    `import { mount } from 'bindloom';
    window.map = L.map('map', { zoomAnimation: false, fadeAnimation: false }).setView([50, 8], 5);
    window.dots = Array.from({ length: 200 }, (_, n) => L.circleMarker([50, n / 20]).addTo(map));
    mount(document.body, { map, get place() { return this.map.getZoom() + '@' + Math.round(this.map.getCenter().lat); } });`,
  );
  expect(await page.text('p')).toBe('5@50');
  await page.evaluate('void map.setView([40, 8], 7, { animate: false })');
  expect(await page.text('p')).toBe('7@40');
  expect(
    await page.evaluate("dots.filter((dot) => Object.getOwnPropertyDescriptor(dot, '_latlng').get).length"),
  ).toBe(0);
  await page.evaluate('void map.remove()');
});

test('Luxon and decimal.js values show, compare and are replaced', async ({ page }) => {
  await page.open(
    `${scriptOf(page, 'luxon/build/global/luxon.js')}${scriptOf(page, 'decimal.js/decimal.js')}
    <p bind:text="order.due.weekNumber"></p><p bind:text="order.label"></p><p bind:text="order.total"></p>`,
    `import { mount } from 'bindloom';
    class Order {
      due = luxon.DateTime.fromISO('2025-06-15');
      price = new Decimal('0.1');
      get label() { return this.due.toFormat('ccc d LLL') + ' ' + this.due.localWeekNumber; }
      get total() { return this.price.times(3); }
    }
    window.order = new Order();
    mount(document.body, { order });`,
  );
  expect(await page.texts('p')).toEqual(['24', 'Sun 15 Jun 25', '0.3']);
  await page.evaluate(
    "order.due = order.due.plus({ days: 1 }); void (order.price = order.price.plus('0.2'))",
  );
  expect(await page.texts('p')).toEqual(['25', 'Mon 16 Jun 25', '0.9']);
  expect(
    await page.evaluate("[order.due.equals(luxon.DateTime.fromISO('2025-06-16')), order.price.eq('0.3')]"),
  ).toEqual([true, true]);
});

test('an RxJS subject reaches its subscribers and the page', async ({ page }) => {
  await page.open(
    `${scriptOf(page, 'rxjs/dist/bundles/rxjs.umd.js')}<p bind:text="subject.value"></p><p bind:text="latest"></p>`,
    `import { mount } from 'bindloom';
    window.subject = new rxjs.BehaviorSubject(1);
    const latest = (source) => { let last; source.subscribe((value) => { last = value; }).unsubscribe(); return last; };
    mount(document.body, { subject, get latest() { return latest(this.subject); } });
    window.heard = [];
    subject.subscribe((value) => heard.push(value));`,
  );
  await page.evaluate('subject.next(2); subject.next(3)');
  expect([await page.texts('p'), await page.evaluate('heard')]).toEqual([
    ['3', '3'],
    [1, 2, 3],
  ]);
});
