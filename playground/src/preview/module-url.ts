/** An address from which any origin can import this text. Stack traces call it `name`. */
export function moduleUrl(text: string, name: string): string {
  const bytes = new TextEncoder().encode(`${text}\n//# sourceURL=${name}`);
  return `data:text/javascript;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}
