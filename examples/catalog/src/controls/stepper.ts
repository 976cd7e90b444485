import { command } from 'bindloom';

/** Each `<count-stepper>` gets one of these. Its inputs are `label` and `value`. */
export class Stepper {
  label = '';
  value = 0;

  readonly increase = command(() => this.value++);
  readonly decrease = command(
    () => this.value--,
    () => this.value > 0,
  );
}
