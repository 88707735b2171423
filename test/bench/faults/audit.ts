import { isDeepStrictEqual } from "node:util";
import { desc, eq, isNotNull } from "drizzle-orm";
import type { Database } from "../../../src/db/database.js";
import { changes, fields, people, plans, reports } from "../../../src/db/schema.js";
import type { Phone } from "../../../src/rehearsal/api/index.js";
import { type Cooperative, textsOf } from "../delivery/cooperative.js";
import { mentionsArea, type Story } from "./script.js";

const SHIFT_STARTS = { 1: 5, 2: 9 };
const clock = (hour: number) => `${String(hour).padStart(2, "0")}:00`;

const noticesOn = (phone: Phone) =>
  textsOf(phone).filter((text) => /^(Your work on|You are in reserve|You are off the plan)/.test(text));
const versionOf = (notice: string) => Number(/^Plan (\d+)$/m.exec(notice)?.[1]);

/** Where and when a message sends its reader, read from its text as a worker would. */
function readStints(notice: string): string[] {
  return notice
    .split("📍")
    .slice(1)
    .flatMap((part) => {
      const field = /Field \d+/.exec(part)?.[0];
      return [...part.matchAll(/(\d\d:\d\d) to (?:about )?(\d\d:\d\d)/g)].map(
        ([, from, to]) => `${from}-${to} ${field}`,
      );
    });
}

async function loadRecords(db: Database) {
  const [plan] = await db.select().from(plans).where(isNotNull(plans.publishedAt)).orderBy(desc(plans.version));
  const persons = await db.select().from(people);
  return {
    plan,
    personOf: (phone: Phone) => persons.find(({ name }) => name === phone.name),
    fields: await db.select().from(fields),
    reports: await db.select().from(reports),
    reportsTaken: await db.select().from(changes).where(eq(changes.action, "report")).orderBy(changes.id),
  };
}

type Records = Awaited<ReturnType<typeof loadRecords>>;

const differs = (what: string, found: unknown, wanted: unknown) =>
  isDeepStrictEqual(found, wanted) ? [] : [`${what}: ${JSON.stringify(found)}, not ${JSON.stringify(wanted)}`];

function auditFarmer(farmer: Phone, sent: number[], records: Records): string[] {
  const farmerId = records.personOf(farmer)?.id;
  const fieldId = records.fields.find((field) => field.farmerId === farmerId)?.id;
  const taken = records.reportsTaken.filter(({ actorId }) => actorId === farmerId).map(({ details }) => details.areaM2);
  const confirmed = sent.filter((area) => textsOf(farmer).some((text) => mentionsArea(text, area)));
  const stored = records.reports.find((report) => report.fieldId === fieldId)?.areaM2;
  const planned = records.plan.input.fields.find(({ id }) => id === String(fieldId))?.areaM2;
  return [
    ...differs(`${farmer.name}'s reports took effect as`, taken, sent),
    ...differs(`${farmer.name} had confirmed`, confirmed, sent),
    ...differs(`${farmer.name}'s area is stored and planned as`, [stored, planned], [sent.at(-1), sent.at(-1)]),
  ];
}

function plannedStints(worker: Phone, { plan, personOf, fields }: Records): string[] {
  return plan.result.assignments
    .filter((assignment) => assignment.worker === String(personOf(worker)?.id))
    .map(({ shift, startHour = 0, hours, field }) => {
      const from = SHIFT_STARTS[shift] + startHour;
      return `${clock(from)}-${clock(from + hours)} ${fields.find(({ id }) => String(id) === field)?.name}`;
    })
    .sort();
}

function auditWorker(worker: Phone, isNoShow: boolean, records: Records): string[] {
  const notices = noticesOn(worker);
  const versions = notices.map(versionOf);
  const last = notices.at(-1) ?? "";
  const planned = plannedStints(worker, records);
  const status = isNoShow ? /^(You are off|$)/ : planned.length > 0 ? /^Your work/ : /^You are in reserve/;
  return [
    ...(status.test(last) ? [] : [`${worker.name} was last told: ${JSON.stringify(last)}, not ${status}`]),
    ...differs(`${worker.name} was last sent to`, readStints(last).sort(), planned),
    ...differs(
      `${worker.name} got plans in the order`,
      versions,
      versions.toSorted((a, b) => a - b),
    ),
    ...(isNoShow ? differs(`The no-show ${worker.name} is planned for`, planned, []) : []),
  ];
}

function auditBlocker(blocker: Phone, leads: Phone[], records: Records): string[] {
  const { crewId, unreachableAt } = records.personOf(blocker) ?? {};
  const lead = leads.find((phone) => records.personOf(phone)?.leadsCrewId === crewId);
  const warning = new RegExp(`do not reach ${blocker.name}|${blocker.name} \\(tell in person`);
  const isLeadTold = lead && textsOf(lead).some((text) => warning.test(text));
  return unreachableAt && isLeadTold ? [] : [`${blocker.name} blocked the bot, and their lead was not told`];
}

/** Compares what people did with what is stored, and the plan in force with what is on their phones. */
export async function audit(db: Database, { workers, leads }: Cooperative, story: Story) {
  const records = await loadRecords(db);
  const reachable = workers.filter((worker) => worker !== story.blocker);
  const notices = reachable.map(noticesOn);
  return {
    losses: [
      ...[...story.reports].flatMap(([farmer, sent]) => auditFarmer(farmer, sent, records)),
      ...reachable.flatMap((worker) => auditWorker(worker, story.noShows.includes(worker), records)),
      ...auditBlocker(story.blocker, leads, records),
    ],
    reports: [...story.reports.values()].flat().length,
    workers: reachable.length,
    notices: notices.flat().length,
    repeats: notices.reduce((sum, texts) => sum + texts.length - new Set(texts).size, 0),
  };
}
