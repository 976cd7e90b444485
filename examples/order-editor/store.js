// Stands in for a database. The order is kept in memory until the server stops.
const products = [
  { code: 'LN-40', name: 'Linen thread, 40/2', price: 12.5, stock: 30 },
  { code: 'LN-16', name: 'Linen warp, 16/2', price: 18, stock: 12 },
  { code: 'WL-08', name: 'Shetland wool, moss', price: 9.25, stock: 8 },
  { code: 'WL-11', name: 'Merino wool, indigo', price: 14.75, stock: 20 },
  { code: 'SH-28', name: 'Boat shuttle, 28 cm', price: 42, stock: 3 },
  { code: 'RD-10', name: 'Steel reed, 10 dent', price: 56, stock: 5 },
];
const productOf = (code) => products.find((product) => product.code === code);
const lineOf = ({ code, quantity }) => ({
  code,
  name: productOf(code).name,
  price: productOf(code).price,
  quantity,
});

export const shippingMethods = ['Standard', 'Express', 'Pickup'];

export const order = {
  customer: 'Warp & Weft Studio',
  email: 'orders@example.com',
  shipping: 'Express',
  lines: [
    { code: 'LN-40', quantity: 4 },
    { code: 'WL-08', quantity: 6 },
  ].map(lineOf),
};

export function findProducts(search) {
  const word = search.trim().toLowerCase();
  return products.filter(({ code, name }) => word && `${code} ${name}`.toLowerCase().includes(word));
}

/** Saves the order if it is good. Gives its errors, each under the path of the value at fault. */
export function saveOrder({ customer, email, shipping, lines }) {
  const errors = {};
  if (typeof customer !== 'string' || !customer.trim()) errors.customer = 'Enter the customer’s name.';
  if (typeof email !== 'string' || !/^[^@\s]+@[^@\s.]+(\.[^@\s.]+)+$/.test(email))
    errors.email = 'Enter a whole address, such as name@example.com.';
  if (!shippingMethods.includes(shipping)) errors.shipping = 'Choose a shipping method.';
  if (!Array.isArray(lines) || !lines.length) return { ...errors, lines: 'Add at least one product.' };

  const taken = new Map();
  for (const [index, line] of lines.entries()) {
    const product = productOf(line?.code);
    const path = `lines[${index}].quantity`;
    if (!product) errors[path] = 'This product is not sold.';
    else if (!Number.isInteger(line.quantity) || line.quantity < 1) errors[path] = 'Enter 1 or more.';
    else {
      const left = product.stock - (taken.get(product) ?? 0);
      if (line.quantity > left) errors[path] = `Only ${left} in stock.`;
      else taken.set(product, product.stock - left + line.quantity);
    }
  }
  // Names and prices come from the store, never from the browser.
  if (!Object.keys(errors).length)
    Object.assign(order, { customer, email, shipping, lines: lines.map(lineOf) });
  return errors;
}
