import { mount } from 'bindloom';
import { examples, loadExample } from './examples.js';

const $ = (selector) => document.querySelector(selector);

function element(tag, properties, ...children) {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

function listExamples(current) {
  for (const topic of new Set(examples.map((example) => example.topic))) {
    const links = examples
      .filter((example) => example.topic === topic)
      .map(({ name, title }) =>
        element('a', { href: `?example=${name}`, ariaCurrent: name === current ? 'page' : null }, title),
      );
    $('body > nav').append(element('h2', {}, topic), ...links);
  }
}

function showHeading(title, description) {
  document.title = `${title} · Bindloom`;
  $('header h1').textContent = title;
  $('header p').textContent = description;
}

function listing(file, code) {
  return element(
    'details',
    { open: true },
    element('summary', {}, file),
    element('pre', { tabIndex: 0 }, code),
  );
}

async function showExample({ name, title, description }) {
  showHeading(title, description);
  const { view, viewModel, exports } = await loadExample(name);
  $('footer').append(listing('view.html', view), listing('view-model.js', viewModel));
  $('main').innerHTML = view;
  mount($('main'), exports.default, exports.options);
}

const wanted = new URLSearchParams(location.search).get('example') ?? examples[0].name;
const example = examples.find(({ name }) => name === wanted);
listExamples(wanted);
if (example) showExample(example);
else showHeading('No such example', `There is no example named "${wanted}". Pick one from the list.`);
