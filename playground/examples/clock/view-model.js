import { external } from 'bindloom';

export class Desk {
  shown = true;
  ticking = false;
}

const desk = new Desk();

const now = external(
  () => new Date(),
  (notify) => {
    const timer = setInterval(notify, 1000);
    desk.ticking = true;
    return () => {
      clearInterval(timer);
      desk.ticking = false;
    };
  },
);

export const options = { resources: { now } };
export default desk;
