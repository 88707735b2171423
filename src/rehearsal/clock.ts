import { TZDate } from "@date-fns/tz";
import { addDays, format, set } from "date-fns";

/** Runs at the real pace from a made-up start, and can jump forward but never back. */
export class PracticeClock {
  private aheadMs: number;

  constructor(
    start: Date,
    readonly timeZone: string,
  ) {
    this.aheadMs = start.getTime() - Date.now();
  }

  readonly now = (): Date => new Date(Date.now() + this.aheadMs);

  /** The next moment at which the local time is HH:MM. */
  next(time: string): Date {
    const now = new TZDate(this.now(), this.timeZone);
    const [hours, minutes] = time.split(":").map(Number);
    const today = set(now, { hours, minutes, seconds: 0, milliseconds: 0 });
    return today > now ? today : addDays(today, 1);
  }

  jumpTo(moment: Date): void {
    this.aheadMs = Math.max(this.aheadMs, moment.getTime() - Date.now());
  }

  /** A moment as a local ISO date and HH:MM. */
  read(moment = this.now()): { date: string; time: string } {
    const local = new TZDate(moment, this.timeZone);
    return { date: format(local, "yyyy-MM-dd"), time: format(local, "HH:mm") };
  }
}
