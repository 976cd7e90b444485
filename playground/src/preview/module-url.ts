/** An address from which any origin can import this text. Stack traces call it `name`. */
export function moduleUrl(text: string, name: string): string {
  const bytes = new TextEncoder().encode(`${text}\n//# sourceURL=${name}`);
  // WebKit ignores `sourceURL` and shows the address, so that has the name too.
  return `data:text/javascript;name=${name};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}
