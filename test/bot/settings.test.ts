import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS, loadSettings } from "../../src/settings/settings.js";
import { startMorning, VILLAGE } from "../support/morning.js";

const ROSTER = `name,role,crew,class,field,size
Maryam,coordinator,,,,
Davud,coordinator,,,,
Hasan,farmer,,,Well,2 ha
Ali,worker,Dawn,normal,,
`;

const start = (options = {}) => startMorning({ roster: ROSTER, ...options });

/** A day on which Ali alone picks Hasan's field, in both shifts. */
async function report({ people: { Hasan, Maryam } }) {
  await Hasan.says("2500 m2");
  await Maryam.says("/here Ali");
}

async function publish(morning) {
  await report(morning);
  await morning.people.Maryam.says("/plan");
  await morning.people.Maryam.says("/publish");
}

test("a coordinator changes settings by taps, and they outlast a restart", async () => {
  const morning = await start();
  const { Maryam } = morning.people;
  const overview = await Maryam.says("/settings");
  expect(overview).toContain("Ask: 18:00 the day before");
  expect(overview).toContain("normal: half day 40, full day 60");

  await Maryam.taps("Currency");
  expect(await Maryam.taps("toman")).toContain("No wage or past sum is converted");

  await Maryam.says("/settings");
  await Maryam.taps("Wages");
  await Maryam.taps("powerful");
  expect(await Maryam.says("600000 1300000")).toContain("a full day has to be from 600,000 to 1,200,000");
  expect(await Maryam.says("600000 toman, 900000 toman")).toContain("half day 600,000 toman, full day 900,000 toman");
  await Maryam.taps("Speeds: normal");
  expect(await Maryam.says("275 235 225")).toMatch(/after 3 h in the first: 210 +175 +155/);

  await Maryam.says("/settings");
  await Maryam.says("1");
  await Maryam.taps("Publish");
  expect(await Maryam.says("soon")).toContain("not a time of day");
  expect(await Maryam.says("4:20")).toContain("Saved.\n• Publish: 04:20");
  expect(await Maryam.says("/settings time limit 30")).toContain("30 s");

  await morning.restart();
  expect(await Maryam.says("/settings")).toMatch(/Publish: 04:20.*full day 900,000 toman.*solving: 30 s/s);
});

test("a coordinator types in Persian, and a farmer reports in the new unit", async () => {
  const { Maryam, Hasan } = (await start({ language: "fa" })).people;
  expect(await Maryam.says("/settings دستمزد معمولي ۵۰۰ هزار، ۸۰۰ هزار")).toContain("نیم‌روز ۵۰۰٬۰۰۰، تمام‌روز ۸۰۰٬۰۰۰");
  expect(await Maryam.says("/settings پرسش ۵ و نیم عصر")).toContain("پرسش: ۱۷:۳۰ روز قبل");
  expect(await Maryam.says("/settings واحد پول تومان")).toContain("واحد پول: تومان");
  expect(await Maryam.says("/settings واحد جریب ۱۰۰۰")).toContain("هر جریب: ۱۰۰۰ متر مربع");
  expect(await Hasan.says("دو جریب و نیم")).toContain("۲۵۰۰");

  // One unit under two spellings has one size, and a recorded report keeps its area.
  expect(await Maryam.says("/settings unit jerib 2000")).not.toContain("هر جریب");
  expect(await Hasan.says("/today")).toContain("۲۵۰۰");
  expect(await Hasan.says("۲ جریب")).toContain("۴۰۰۰");
  expect(await Maryam.says("/settings واحد حذف جریب")).toContain("واحد محلی: ندارد");
});

test("a wrong value changes nothing, and is told its cause", async () => {
  const morning = await start();
  const { Maryam } = morning.people;
  for (const [typed, cause] of [
    ["colour red", "do not know that setting"],
    ["times lunch 12:00", "do not know that setting"],
    ["publish 25:00", "not a time of day"],
    ["second shift 23:00", "“Second shift” has to come at least 3 hours before “Close”"],
    ["wages 50 70", "Name one of the classes"],
    ["wages normal 50", "two clear numbers"],
    ["speeds normal 500 400", "3 numbers or 15, and counted 2"],
    ["class add Normal", "already a class"],
    ["class remove normal", "The normal class stays"],
    ["field wages Well, giant 50 70", "Name one of the classes"],
    ["currency 1000", "no digits"],
    ["unit hectare 9000", "already means something else"],
    ["unit jerib -5", "one clear number"],
    ["unit remove jerib", "no such unit"],
    ["time limit 0", "from 1 to 300"],
  ]) {
    expect(await Maryam.says(`/settings ${typed}`), typed).toContain(cause);
  }
  expect(await Maryam.taps("Cancel")).toBe("Nothing was changed.");
  expect(await loadSettings(morning.db)).toEqual(DEFAULT_SETTINGS);
  expect(await Maryam.says("/settings history")).toBe("No setting has been changed yet.");
});

test("two coordinators' changes both stand, each with who made it and when", async () => {
  const morning = await start();
  const { Maryam, Davud } = morning.people;
  Maryam.phone.send("/settings wages normal 45 70");
  Davud.phone.send("/settings wages powerful 55 90");
  await morning.at("2026-11-01 21:05");
  await Davud.says("/settings unit jerib 1000");
  expect(await Maryam.says("/settings wages")).toMatch(/half day 45.*half day 55/s);
  const history = await Maryam.says("/settings history");
  expect(history).toMatch(/^Davud, Sunday 1 November at 21:05:\n• 1 jerib = 1000 m²/);
  expect(history).toContain("Maryam, Sunday 1 November at 19:00:\n• normal: half day 45, full day 70");
});

test("a new class is planned at its own rates, and can go only when nobody is in it", async () => {
  const morning = await start();
  const { Maryam, Davud, Ali } = morning.people;
  await Maryam.says("/settings class add grade 2");
  await Maryam.says("/settings wages grade 2 30 55");
  await Maryam.says("/settings speeds grade 2 900 850 800");
  await Maryam.says("/settings field wages Well, grade 2 35 55");
  async function giveAli(name) {
    await Maryam.says("/roster Ali");
    await Maryam.taps("Class");
    await Maryam.says(name);
  }
  await giveAli("grade 2");
  await publish(morning);
  expect(Ali.news()).toContain("Pay: 35");
  expect(await Maryam.says("/settings class remove grade 2")).toContain("still has workers: Ali");

  await giveAli("normal");
  await Davud.says("/settings wages grade 2");
  await Maryam.says("/settings classes");
  expect(await Maryam.taps("Remove grade 2")).toContain("was removed");
  expect(await Davud.says("40 60")).toContain("has been removed");
  await morning.at("2026-11-02 12:30");
  expect(Ali.news()).toContain("Your pay for Monday 2 November: 35");
  await publish(morning);
  expect(Ali.news()).toContain("Pay: 60");
});

describe("a change during a day", () => {
  test("outdates the draft, which is solved again before it goes out", async () => {
    const morning = await start();
    const { Maryam, Ali } = morning.people;
    await report(morning);
    await Maryam.says("/plan");
    await Maryam.says("/settings field wages");
    await Maryam.taps("Well");
    await Maryam.taps("normal");
    expect(await Maryam.says("500000 800000")).toMatch(/counts from Monday 2 November.*solved again/s);
    await Maryam.says("/publish");
    expect(Ali.news()).toContain("Pay: 800,000");
    expect(await Maryam.says("/settings field wages Well, normal usual wage")).toContain("counts from Tuesday");
  });

  test("leaves a published day's hours and pay as they were told", async () => {
    const morning = await start();
    const { Maryam, Ali } = morning.people;
    await publish(morning);
    morning.skipNews();
    expect(await Maryam.says("/settings wages normal 50 90")).toContain("counts from Tuesday 3 November");
    expect(await Maryam.says("/settings first shift 4:30")).toContain("counts from Tuesday 3 November");
    await Maryam.says("/settings second shift 8:30");
    expect(await Maryam.says("/settings close 11:30")).toContain("end at 12:00, so the day cannot close earlier");
    await Maryam.says("/replan");
    expect(morning.whoHasNews()).toEqual([]);

    await morning.at("2026-11-02 12:30");
    expect(Ali.news()).toContain("Your pay for Monday 2 November: 60");
    await publish(morning);
    expect(Ali.news()).toMatch(/04:30.*08:30.*Pay: 90/s);
  });

  test("asks before it moves other times, or makes a step happen at once", async () => {
    const morning = await start({ at: "2026-11-01 17:00" });
    const { Maryam, Ali } = morning.people;
    await Maryam.says("/season on");
    await morning.at("2026-11-01 19:00");
    await report(morning);
    expect(await Maryam.says("/settings ask 17:00")).toContain("changed from the day after: Ask");
    expect(await Maryam.says("/settings publish 20:00")).toMatch(/Remind: 19:15.*Draft: 19:45.*Not saved yet/s);

    await morning.at("2026-11-01 20:10");
    expect(await Maryam.taps("Save")).toContain("will happen at once: Remind, Draft, Publish");
    await morning.at("2026-11-01 20:11");
    expect(Ali.news()).toBe("");
    await Maryam.taps("Save");
    await morning.at("2026-11-01 20:12");
    expect(Ali.news()).toContain("Pay: 60");
  });

  test("reopens no day by a later close", async () => {
    const { Maryam, Hasan } = (await start({ at: "2026-11-01 13:00" })).people;
    await Maryam.says("/settings close 15:00");
    expect(await Hasan.says("2500 m2")).toContain("Monday 2 November");
  });
});

test("a value typed straight at a screen is taken, and a class left on sample wages is pointed out", async () => {
  const { Maryam, Hasan } = (await startMorning({ roster: `${VILLAGE}Javad,worker,Dawn,powerful,,\n` })).people;
  await Maryam.says("/settings units");
  expect(await Maryam.says("jerib 1000")).toContain("Saved");
  expect(await Hasan.says("2 jerib")).toContain("2000 m² ready");
  await Maryam.says("/settings wages");
  expect(await Maryam.says("normal 400000 600000")).toMatch(/Saved.*the paper's wages, not yours: powerful/s);
});
