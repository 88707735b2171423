import { createHash } from "node:crypto";

/** Random choices that follow from the seed alone. */
export function chanceOf(seed: string) {
  let draws = 0;
  const fraction = () => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const between = (least: number, most: number) => least + Math.floor(fraction() * (most - least + 1));
  const shuffled = <Item>(items: Item[]) =>
    items
      .map((item) => ({ item, place: fraction() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
  return { fraction, between, shuffled };
}

export type Chance = ReturnType<typeof chanceOf>;
