import { shippingMethods } from './store.js';

// Data goes into the page only through `safe`, and never into a `bind:` attribute.
const safe = (text) => String(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }).format;

const renderOption = (text, chosen) => `<option${text === chosen ? ' selected' : ''}>${safe(text)}</option>`;

const renderLine = ({ name, price, quantity }) => `
  <tr bind:prerendered>
    <td>${safe(name)}</td><td>${money(price)}</td><td>${safe(quantity)}</td><td>${money(price * quantity)}</td><td></td>
  </tr>`;

export const renderPage = ({ customer, email, shipping, lines }) => `<!doctype html>
<html lang="en-US">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Order 1042</title>
  <link rel="stylesheet" href="/style.css">
  <script type="module" src="/editor.js"></script>
</head>
<body data-lines="${safe(JSON.stringify(lines))}">
  <header>
    <h1>Order 1042</h1>
    <nav bind:on.keydown.escape="menuOpen | set:false">
      <button type="button" bind:command="menuOpen | toggle" bind:aria-expanded="menuOpen">Actions</button>
      <menu class="choices" hidden bind:visibility="menuOpen" bind:on.click.outside="menuOpen | set:false">
        <li><a href="/order" download="order-1042.json">Download the saved order</a></li>
        <li><a href="/">Discard changes</a></li>
      </menu>
    </nav>
  </header>

  <form id="order" novalidate bind:command="save">
    <fieldset class="fields" bind:context="order" bind:disabled="$root.save.isRunning">
      <label>Customer
        <input id="customer" required value="${safe(customer)}" bind:value="customer">
        <small bind:text="#customer.errors | join"></small>
      </label>
      <label>Email
        <input id="email" type="email" required value="${safe(email)}" bind:value="email">
        <small bind:text="#email.errors | join"></small>
      </label>
      <label>Shipping
        <select bind:value="shipping">${shippingMethods.map((method) => renderOption(method, shipping)).join('')}</select>
      </label>
    </fieldset>

    <fieldset bind:disabled="save.isRunning">
      <table>
        <thead><tr><th>Product</th><th>Price</th><th>Quantity</th><th>Amount</th><td></td></tr></thead>
        <tbody bind:items="order.lines">
          ${lines.map(renderLine).join('')}
          <template>
            <tr>
              <td bind:text="name"></td>
              <td bind:text="price, StringFormat=C"></td>
              <td>
                <input type="number" required min="1" bind:name="box" bind:value="quantity"
                       bind:aria-label="name, StringFormat='Quantity of {0}'">
                <small bind:text="#box.errors | join"></small>
              </td>
              <td bind:text="quantity | multiply:{Binding price}, StringFormat=C"></td>
              <td>
                <button type="button" bind:command="$root.remove" bind:aria-label="name, StringFormat='Remove {0}'">×</button>
              </td>
            </tr>
          </template>
          <template bind:empty><tr><td colspan="5" class="muted">The order has no products.</td></tr></template>
        </tbody>
        <tfoot>
          <tr>
            <th colspan="3">Total</th>
            <td id="total" bind:text="total, StringFormat=C">${money(lines.reduce((sum, line) => sum + line.price * line.quantity, 0))}</td>
          </tr>
        </tfoot>
      </table>
    </fieldset>
  </form>

  <search bind:inert="save.isRunning" bind:on.keydown.escape="search | set:''">
    <input type="search" aria-label="Add a product" placeholder="Add a product, such as wool" bind:value="search, Delay=200">
    <template bind:if="search">
      <ul class="choices" bind:items="found.result" bind:key="code" bind:aria-busy="found.isLoading">
        <template>
          <li>
            <button type="button" bind:command="$root.add">
              <span bind:text="name"></span> <span class="muted" bind:text="price, StringFormat=C"></span>
            </button>
          </li>
        </template>
        <template bind:if="found.isLoading"><li class="muted">Searching…</li></template>
        <template bind:empty>
          <li class="muted" bind:visibility="{MultiBinding {Binding !found.isLoading}, {Binding !found.error}, Converter=all}">No product matches.</li>
          <li class="error" bind:visibility="found.error">The search failed.</li>
        </template>
      </ul>
    </template>
  </search>

  <footer>
    <p class="error" role="alert" bind:text="save.error | choose:'The server did not answer, so the order may not be saved.;'"></p>
    <button type="submit" form="order" class="primary" bind:text="save.isRunning | choose:'Saving…;Save order'">Save order</button>
  </footer>

  <div id="toasts" role="status" bind:items="toasts">
    <template><p bind:text="text" bind:class.failed="!ok" bind:animate.enter="enter" bind:animate.leave="leave"></p></template>
  </div>
</body>
</html>`;
