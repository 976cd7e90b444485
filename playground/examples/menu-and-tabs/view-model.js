export class Page {
  tab = 'details';
  open = false;
  watched = false;
}

export default new Page();
