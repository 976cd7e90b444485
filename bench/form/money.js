// What `cents | divide:100, StringFormat=N2` does, for libraries that need it written out. It is lenient:
// it does not check where group marks stand, nor keep the text that is being typed.
const format = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function show(cents) {
  return format.format(cents / 100);
}

export function read(text, otherwise) {
  const amount = Number(text.replaceAll(',', ''));
  return Number.isNaN(amount) ? otherwise : Math.round(amount * 100);
}
