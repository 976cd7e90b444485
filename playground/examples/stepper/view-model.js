import { command } from 'bindloom';

export class Stepper {
  value = 0;
  step = 1;
  less = command(
    () => {
      this.value -= this.step;
    },
    () => this.value > this.step,
  );

  more() {
    this.value += this.step;
  }
}

export class Booking {
  guests = 2;
  minutes = 60;
}

export const options = { controls: { countStepper: { model: Stepper, inputs: ['value', 'step'] } } };
export default new Booking();
