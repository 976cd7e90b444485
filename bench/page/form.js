import { settle, time } from './timing.js';

const fieldCount = 1000;
const keystrokes = 200;

/** Drives one library's form. */
export function driveForm(form) {
  return {
    /** Keeps a form of one field on the page, so that the engine keeps the code that it has optimised. */
    addNeighbour() {
      form(document.body.appendChild(document.createElement('div')), [{ cents: 1 }]);
    },
    async measure() {
      const container = document.body.appendChild(document.createElement('div'));
      const fields = Array.from({ length: fieldCount }, (_, index) => ({ cents: 123400 + index }));
      let library;
      const mount = await time(() => {
        library = form(container, fields);
      });
      const inputs = container.querySelectorAll('input');
      if (inputs.length !== fieldCount || inputs[500].value !== '1,239.00')
        throw new Error('The fields are wrong.');

      const typing = await time(async () => {
        for (let key = 1; key <= keystrokes; key++) {
          inputs[500].value = `${key}.25`;
          inputs[500].dispatchEvent(new Event('input', { bubbles: true }));
          await settle();
        }
      });
      if (library.centsAt(500) !== keystrokes * 100 + 25) throw new Error('The edit was not written.');
      library.dispose();
      container.remove();
      return { mount, keystroke: typing.script / keystrokes };
    },
  };
}
