export class Settings {
  pages = [
    { title: 'Display', setting: 'Use the graphics card', changed: false },
    { title: 'Network', setting: 'Connect through a proxy', changed: false },
  ];

  get hasPlugIn() {
    return this.pages.length > 2;
  }

  togglePlugIn() {
    if (this.hasPlugIn) this.pages.pop();
    else this.pages.push({ title: 'Plug-in', setting: 'Check spelling', changed: true });
  }
}

export default new Settings();
