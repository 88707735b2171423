import type { Person } from "../../db/schema.js";
import { formatNames } from "../../language/format.js";
import type { Translator } from "../../language/messages.js";
import type { BotApi, Phone } from "../api/index.js";
import type { Seat } from "./view.js";

const FIRST_SPARE_ID = 6000000001;

/** Hands out the page's phones: one for each person, joined or not, and always one for a newcomer. */
export class Seats {
  private readonly phones = new Map<number, Phone>();
  private readonly spares = new Map<number | "newcomer", Phone>();
  private nextSpareId = FIRST_SPARE_ID;

  constructor(private readonly api: BotApi) {}

  phone(id: number): Phone | undefined {
    return this.phones.get(id);
  }

  /** Until a coordinator has joined, the newcomer holds `firstCode`. */
  list(people: Person[], firstCode: string | null, t: Translator): Seat[] {
    const joined = new Set(people.map((person) => person.chatId));
    const outsider = (phone: Phone, name: string): Seat => ({
      phoneId: phone.id,
      name,
      roles: [],
      hasJoined: false,
      caption: t("rehearsal-page-outsider"),
      phoneNumber: "",
      inviteCode: null,
      receivedCount: phone.received.length,
    });
    const seats = people.map(({ id, name, chatId, roles, phone, inviteCode }): Seat => {
      const handset = chatId === null ? this.spare(id, name, joined) : this.issue(chatId, name);
      const seat = { ...outsider(handset, name), roles, phoneNumber: phone ?? "" };
      if (chatId === null) return { ...seat, inviteCode };
      const titles = roles.map((role) => t(`rehearsal-page-${role}`));
      return { ...seat, hasJoined: true, caption: formatNames(titles, t.language).phrase };
    });
    const newcomer = t("rehearsal-newcomer");
    const seat = outsider(this.spare("newcomer", newcomer, joined), newcomer);
    seats.push({ ...seat, roles: firstCode ? ["coordinator"] : [], inviteCode: firstCode });

    // The phone of somebody who was removed still shows what the bot tells them.
    const listed = new Set(seats.map((seat) => seat.phoneId));
    const former = [...this.phones.values()].filter((phone) => !listed.has(phone.id) && phone.sent.length > 0);
    return [...seats, ...former.map((phone) => outsider(phone, phone.name))];
  }

  /** The owner keeps a spare phone until somebody joins with it. */
  private spare(owner: number | "newcomer", name: string, joined: Set<number | null>): Phone {
    const kept = this.spares.get(owner);
    const phone = kept && !joined.has(kept.id) ? kept : this.issue(this.nextSpareId++, name);
    this.spares.set(owner, phone);
    return phone;
  }

  private issue(id: number, name: string): Phone {
    const phone = this.api.phone({ id, name });
    this.phones.set(id, phone);
    return phone;
  }
}
