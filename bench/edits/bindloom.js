import { mount, setErrors } from 'bindloom';

function show(container, markup, model) {
  container.innerHTML = markup;
  return mount(container, model).dispose;
}

export default {
  setErrors,
  /** Four fields a row. `novalidate` leaves out the browser's own prompt, which is not the library's work. */
  form: (container, model, isGroup) =>
    show(
      container,
      `<form id="f" novalidate bind:command="save" ${isGroup ? 'bind:edit-group' : ''}>
        <div bind:items="rows"><template><p>
          <input required bind:value="name"><input bind:value="quantity">
          <input bind:value="price, StringFormat=N2"><input type="checkbox" bind:checked="taxed">
        </p></template></div>
        <button>Save</button>
      </form>
      <b bind:text="#f.valid"></b><i bind:text="#f.dirty"></i><u bind:text="#f.errors.length"></u>`,
      model,
    ),
  boxes: (container, model) =>
    show(
      container,
      `<form bind:items="offered"><template>
        <input type="checkbox" bind:value="." bind:group="$root.chosen">
      </template></form>`,
      model,
    ),
  rowForms: (container, model) =>
    show(
      container,
      '<div bind:items="rows"><template><form><input bind:value="name"></form></template></div>',
      model,
    ),
};
