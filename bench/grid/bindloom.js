import { mount } from 'bindloom';

const markup = `<form><table><tbody bind:items="lines"><template><tr>
  <td><input required bind:value="name"></td>
  <td><input bind:value="quantity"></td>
  <td><input bind:value="price, StringFormat=N2"></td>
  <td><input type="checkbox" bind:checked="isPacked"></td>
  <td bind:text="total, StringFormat=N2"></td>
</tr></template></tbody></table><output bind:text="total, StringFormat=N2"></output></form>`;

export default function grid(container, order) {
  container.innerHTML = markup;
  mount(container, order);
}
