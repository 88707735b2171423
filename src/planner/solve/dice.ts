/** Seeded, so that the same day gets the same plan. */
export class Dice {
  #state = 1;

  /** From 0 up to 1. */
  roll(): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    return (this.#state >>> 0) / 2 ** 32;
  }

  anyOf<T>(items: readonly T[] | undefined): T | undefined {
    return items?.[Math.floor(this.roll() * items.length)];
  }

  /** Simulated annealing's test: a change for the worse is taken more often the smaller it is and the more heat. */
  accepts(change: number, heat: number): boolean {
    return change <= 0 || (change < 20 * heat && change < -heat * Math.log(this.roll()));
  }
}
