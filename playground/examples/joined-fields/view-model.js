import { DoNothing } from 'bindloom';

/** @param {string[]} parts */
function Address(parts) {
  const trimmed = parts.map((part) => part.trim());
  return trimmed.includes('') ? DoNothing : trimmed.join('@');
}

export class Account {
  user = 'ada';
  domain = 'example.org';
}

// `{local:Address}` is the resource named Address. The prefix needs no declaration.
export const options = { resources: { Address } };
export default new Account();
