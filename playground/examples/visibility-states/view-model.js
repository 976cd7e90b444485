export class Boxes {
  states = ['Visible', 'Hidden', 'Collapsed'];
  state = 'Visible';
}

export default new Boxes();
