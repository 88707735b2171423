import { type Morning, type MorningOptions, startMorning } from "./morning.js";

/** Three full days' work: two on Well and one on Mill. Dawn's first three do it, and the rest are in reserve. */
export async function reportAll(morning: Morning): Promise<void> {
  const { Hasan, Zahra, Reza, Kobra } = morning.people;
  Hasan.phone.send("/report 5100 m2");
  Zahra.phone.send("/report Mill 2550 m2\nQanat 0");
  Reza.phone.send("/here all");
  Kobra.phone.send("/here all");
  await morning.settle();
  morning.skipNews();
}

/** That day, published at 04:00 on Monday 2 November. */
export async function publishedMorning(options: MorningOptions = {}): Promise<Morning> {
  const morning = await startMorning({ at: "2026-11-02 04:00", ...options });
  await reportAll(morning);
  await morning.people.Maryam.says("/plan");
  await morning.people.Maryam.says("/publish");
  morning.skipNews();
  return morning;
}
