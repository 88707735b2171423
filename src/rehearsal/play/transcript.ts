import type { Translator } from "../../language/messages.js";
import { type Phone, type ReceivedMessage, withoutDirectionMarks } from "../api/index.js";

export interface Terminal {
  write(text: string): unknown;
  hasColors?(): boolean;
}

const STYLES = { heading: "1;35", person: "1;33", bot: "36", aside: "2" };

/** Prints a play as the chat that it is. Without a terminal it prints nothing. */
export class Transcript {
  constructor(
    private readonly t: Translator,
    private readonly terminal?: Terminal,
  ) {}

  announce(text: string): void {
    this.print(text);
  }

  heading(text: string): void {
    this.print("", this.styled("heading", text));
  }

  aside(text: string): void {
    this.print(`  ${this.styled("aside", text)}`);
  }

  said({ name }: Phone, text: string): void {
    this.print("", `  ${this.styled("person", this.t("rehearsal-says", { name }))} ${text}`);
  }

  heard({ name }: Phone, { kind, text, buttons }: ReceivedMessage): void {
    const lines = [
      ...(kind === "text" ? [] : [this.styled("aside", this.t(`rehearsal-sent-${kind}`))]),
      ...(text ? text.split("\n") : []),
      ...buttons.map((row) => this.styled("aside", row.map((button) => `[${button.text}]`).join(" "))),
    ];
    const bar = this.styled("bot", "│");
    this.print(
      `  ${this.styled("bot", this.t("rehearsal-hears", { name }))}`,
      ...lines.map((line) => `  ${bar} ${line}`.trimEnd()),
    );
  }

  private styled(style: keyof typeof STYLES, text: string): string {
    return this.terminal?.hasColors?.() ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  /** Many terminals draw direction marks as boxes. */
  private print(...lines: string[]): void {
    this.terminal?.write(`${withoutDirectionMarks(lines.join("\n"))}\n`);
  }
}
