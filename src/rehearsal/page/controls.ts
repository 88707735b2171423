import { z } from "zod";
import { localDigits } from "../../language/format.js";
import { LANGUAGES, type Language } from "../../language/language.js";
import { messageSources, translator } from "../../language/messages.js";
import { listPeople } from "../../roster/people.js";
import { loadSettings, type Settings, TIME_NAMES } from "../../settings/settings.js";
import type { Phone } from "../api/index.js";
import type { Stage } from "../stage.js";
import { screenOf, spokenMoment } from "./screen.js";
import { Seats } from "./seats.js";
import type { PageAction, PageView, PhoneAction } from "./view.js";

const phoneId = z.number();
export const actionSchema: z.ZodType<PageAction> = z.discriminatedUnion("do", [
  z.object({ do: z.literal("send"), phoneId, text: z.string().trim().min(1).max(4096) }),
  z.object({ do: z.literal("tap"), phoneId, messageId: z.number(), data: z.string().max(64) }),
  z.object({ do: z.literal("contact"), phoneId, phoneNumber: z.string().min(1).max(32), own: z.boolean() }),
  z.object({
    do: z.literal("location"),
    phoneId,
    latitude: z.number().min(-90).max(90),
    longitude: z.number().min(-180).max(180),
  }),
  z.object({ do: z.literal("voice"), phoneId }),
  z.object({ do: z.literal("file"), phoneId, name: z.string().min(1).max(255), base64: z.string() }),
  z.object({ do: z.literal("advance") }),
  z.object({ do: z.literal("language"), language: z.enum(LANGUAGES) }),
]);

/** The browser gets every message named rehearsal-page-*, by the rest of its name. */
function pageWords(language: Language): Record<string, string> {
  const source = messageSources(language).get("rehearsal.ftl") ?? "";
  const t = translator(language);
  return Object.fromEntries([...source.matchAll(/^rehearsal-page-([\w-]+)/gm)].map(([id, word]) => [word, t(id)]));
}

function usePhone(phone: Phone, action: PhoneAction): unknown {
  switch (action.do) {
    case "send":
      return phone.send(action.text);
    case "tap":
      return phone.tapData(
        action.data,
        phone.received.find((message) => message.id === action.messageId),
      );
    case "contact":
      return phone.sendContact({ phone: action.phoneNumber, userId: action.own ? phone.id : undefined });
    case "location":
      return phone.sendLocation(action.latitude, action.longitude);
    case "voice":
      return phone.sendMedia("voice");
    case "file":
      return phone.sendFile(action.name, Buffer.from(action.base64, "base64"));
  }
}

/** What the page shows of a rehearsal, and what it can do to it. It reaches the bot only through the phones. */
export class Controls {
  readonly seats: Seats;
  private language: Language;
  private words: Record<string, string>;

  constructor(private readonly stage: Stage) {
    this.seats = new Seats(stage.api);
    this.language = stage.language;
    this.words = pageWords(stage.language);
  }

  async view(phoneIds: number[]): Promise<PageView> {
    const { db, clock } = this.stage;
    const [people, settings] = [await listPeople(db), await loadSettings(db)];
    const { language, words } = this;
    const t = translator(language);
    const step = this.nextStep(settings);
    const seats = this.seats.list(people, t);
    return {
      language,
      words,
      clock: {
        ...spokenMoment(clock, t),
        nextStep: t(`rehearsal-step-${step}`),
        nextTime: localDigits(settings.times[step], language),
        seasonOn: settings.seasonOn,
      },
      seats,
      screens: phoneIds.flatMap((id) => this.seats.phone(id) ?? []).map((phone) => screenOf(phone, clock, t)),
    };
  }

  /** False if the action names a phone that does not exist. */
  async act(action: PageAction): Promise<boolean> {
    if (action.do === "advance") await this.advance();
    else if (action.do === "language") await this.switchLanguage(action.language);
    else {
      const phone = this.seats.phone(action.phoneId);
      if (!phone) return false;
      usePhone(phone, action);
    }
    return true;
  }

  private nextStep({ times }: Settings) {
    const { clock } = this.stage;
    return TIME_NAMES.reduce((soonest, name) =>
      clock.next(times[name]) < clock.next(times[soonest]) ? name : soonest,
    );
  }

  private async advance(): Promise<void> {
    // What was typed just before the jump must be handled at its own time.
    await this.stage.settle();
    const settings = await loadSettings(this.stage.db);
    this.stage.clock.advanceTo(settings.times[this.nextStep(settings)]);
    await this.stage.runDueSteps();
  }

  private async switchLanguage(language: Language): Promise<void> {
    this.language = language;
    this.words = pageWords(language);
    for (const { chatId, name, language: own } of await listPeople(this.stage.db)) {
      if (chatId === null || (own ?? this.stage.language) === language) continue;
      this.stage.api.phone({ id: chatId, name }).send(`/language ${language}`);
    }
  }
}
