import { computed, signal } from 'bindloom';

const count = 10_000;

export class Plot {
  turns = signal(4);
  markers = [0.25, 0.5, 0.75];

  // What a signal holds is not watched point by point, which suits data that is replaced as a whole.
  samples = computed(() =>
    Array.from({ length: count }, (_, index) => {
      const radius = (95 * index) / count;
      const angle = (2 * Math.PI * this.turns.value * index) / count;
      const y = radius * Math.sin(angle);
      return { x: radius * Math.cos(angle), y, noisyY: y + 8 * Math.sin(index ** 2) };
    }),
  );
}

export default new Plot();
