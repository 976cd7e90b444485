import { mount, observable } from 'bindloom';

export default function form(container, fields) {
  const model = observable({ fields });
  container.innerHTML =
    '<form bind:items="fields"><template><input bind:value="cents | divide:100, StringFormat=N2"></template></form>';
  const view = mount(container, model);
  return { centsAt: (index) => model.fields[index].cents, dispose: view.dispose };
}
