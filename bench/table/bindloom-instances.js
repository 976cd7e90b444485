import plainTable from './bindloom-plain.js';
import { instancesFrom } from './plain-model.js';

export default function table(container, makeRows) {
  return plainTable(container, instancesFrom(makeRows));
}
