/** @typedef {{ kind: 'file', name: string, icon: string | Blob, size: number }} Leaf */
/** @typedef {{ kind: 'folder', name: string, icon: string, children: (Folder | Leaf)[] }} Folder */

/** @type {(path: string, colour: string) => string} */
const svg = (path, colour) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="${path}" fill="${colour}"/></svg>`;
const folderIcon = `data:image/svg+xml,${encodeURIComponent(svg('M0 2h6l2 2h8v10H0z', 'goldenrod'))}`;
const fileIcon = `data:image/svg+xml,${encodeURIComponent(svg('M2 0h8l4 4v12H2z', 'lightslategray'))}`;

/** @type {(name: string, size: number, icon?: string | Blob) => Leaf} */
const file = (name, size, icon = fileIcon) => ({ kind: 'file', name, size, icon });
/** @type {(name: string, ...children: (Folder | Leaf)[]) => Folder} */
const folder = (name, ...children) => ({ kind: 'folder', name, icon: folderIcon, children });

export class Project {
  pictures = folder('pictures');
  children = [folder('site', this.pictures, file('index.html', 4200)), file('README.md', 950)];

  addPicture() {
    const number = this.pictures.children.length + 1;
    const picture = new Blob([svg('M0 15 6 2l4 8 2-3 4 8z', `hsl(${number * 70} 60% 45%)`)], {
      type: 'image/svg+xml',
    });
    this.pictures.children.push(file(`hills-${number}.svg`, picture.size, picture));
  }
}

export default new Project();
