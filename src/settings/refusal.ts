import type { MessageValues } from "../language/messages.js";

/** A value that cannot be taken. Its `message` is the id of the words that say why. */
export class SettingError extends Error {
  constructor(
    id: string,
    readonly values?: MessageValues,
  ) {
    super(id);
  }
}
