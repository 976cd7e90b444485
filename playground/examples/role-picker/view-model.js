import { command } from 'bindloom';

/** @typedef {{ id: number, title: string }} Role */

export class Account {
  user = { name: 'Ada', role: { id: 2, title: 'Editor' } };
  /** @type {Role[]} */
  roles = [];

  // Like a server, this gives new objects each time.
  load = command(async () => {
    await new Promise((resolve) => setTimeout(resolve, 400));
    this.roles = ['Reader', 'Editor', 'Owner'].map((title, index) => ({ id: index + 1, title }));
  });
}

export default new Account();
