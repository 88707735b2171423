import type { JobHandler } from "../delivery/index.js";
import type { Cooperative } from "../harvest/scope.js";
import { attendanceConversation } from "./attendance.js";
import { confirmConversation } from "./confirm.js";
import type { Conversation } from "./conversation.js";
import { correctionConversation } from "./corrections.js";
import { crewConversation } from "./crew.js";
import { crewButtonsConversation } from "./crew-buttons.js";
import { helpConversation } from "./help.js";
import { joinConversation } from "./join.js";
import { pinConversation } from "./pins.js";
import { planConversation } from "./plan.js";
import { reportConversation } from "./report/index.js";
import { rosterConversation, rosterFileJob } from "./roster/index.js";
import { seasonConversation } from "./season.js";
import { settingsConversation } from "./settings/index.js";
import { todayConversation } from "./today.js";
import { totalsConversation, totalsJobs } from "./totals.js";

/** Menus and help list the commands in this order. */
export const CONVERSATIONS: Conversation[] = [
  planConversation,
  todayConversation,
  confirmConversation,
  reportConversation,
  crewConversation,
  crewButtonsConversation,
  attendanceConversation,
  correctionConversation,
  pinConversation,
  seasonConversation,
  totalsConversation,
  rosterConversation,
  settingsConversation,
  joinConversation,
  helpConversation,
];

/** The slow work that conversations hand over. */
export function conversationJobs(cooperative: Cooperative): JobHandler[] {
  return [...totalsJobs(cooperative), rosterFileJob(cooperative)];
}
