export type { ReceivedMessage } from "./chat.js";
export { type Phone, type SentMessage, withoutDirectionMarks } from "./phone.js";
export { type BotApi, type BotApiOptions, type Call, type Fault, startBotApi } from "./server.js";
