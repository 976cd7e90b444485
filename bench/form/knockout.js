import ko from 'knockout';
import { read, show } from './money.js';

export default function form(container, data) {
  const fields = data.map((field) => {
    const cents = ko.observable(field.cents);
    return {
      cents,
      text: ko.pureComputed({ read: () => show(cents()), write: (text) => cents(read(text, cents())) }),
    };
  });
  container.innerHTML = '<form data-bind="foreach: fields"><input data-bind="textInput: text"></form>';
  ko.applyBindings({ fields }, container);
  return { centsAt: (index) => fields[index].cents(), dispose: () => ko.cleanNode(container) };
}
