import { expect, test } from "vitest";
import { localDigits } from "../../src/language/format.js";
import { spellCode } from "../../src/roster/codes.js";
import { firstCoordinatorCode } from "../../src/roster/invites.js";
import { codeIn, codeOf, HAMLET, hamletWith, history } from "../roster/chat.js";
import { startMorning } from "../support/morning.js";

const ownCard = (phone: string) => (own) => own.sendContact({ phone, userId: own.id });

test("people join by a link, a typed code or a corrected one, and a code works once", async () => {
  const morning = await startMorning(hamletWith());
  const { Hasan, Reza, Ali, Kian } = morning.people;
  const [farmer, lead, worker] = [
    await codeOf(morning, "Hasan"),
    await codeOf(morning, "Reza"),
    await codeOf(morning, "Ali"),
  ];
  expect(await Hasan.does((phone) => phone.openStartLink(farmer))).toMatch(/Hasan.*farmer/);
  expect(await Reza.says(`کدم ${localDigits(spellCode(lead), "fa").replaceAll("-", " ")}`)).toMatch(/Reza.*lead/);
  expect(await Ali.says(worker.slice(0, -1))).toContain("That code does not work");
  expect(await Ali.does((phone) => phone.edit(phone.sent[0], worker))).toMatch(/Ali.*worker/);

  expect(await Kian.says(`/start ${farmer}`)).toContain("That code does not work");
  expect(await Hasan.says(`/start ${await codeOf(morning, "Leila")}`)).toContain("That invite is somebody else's");
  expect(await history(morning)).toEqual(["Hasan: join", "Reza: join", "Ali: join"]);
});

test("of two people who send one code at the same moment, one gets in", async () => {
  const morning = await startMorning(hamletWith());
  const rivals = [morning.people.Ali, morning.people.Kian];
  const code = await codeOf(morning, "Ali");
  for (const { phone } of rivals) phone.send(code);
  await morning.settle();
  expect(rivals.filter((rival) => rival.news().includes("That code does not work"))).toHaveLength(1);
  expect(await history(morning)).toEqual(["Ali: join"]);
});

test("a stranger learns only whom to ask, in both languages, and waits after five wrong codes", async () => {
  const morning = await startMorning(hamletWith());
  const { Kian, Leila } = morning.people;
  expect(await Kian.says("/roster")).toMatch(
    /^Ask your crew lead or the coordinator for an invite code.*\n\nاز سرکارگر[^\n]*$/,
  );
  for (const digit of "12345") expect(await Kian.says(digit.repeat(12))).toContain("That code does not work");
  const code = await codeOf(morning, "Ali");
  expect(await Kian.says(code)).toContain("Too many wrong codes. Try again in 30 min.");
  expect(await Leila.says(await codeOf(morning, "Leila"))).toMatch(/Leila.*worker/);
  await morning.restart();
  await morning.at("2026-11-01 19:29");
  expect(await Kian.says(code)).toContain("Try again in 1 min.");
  await morning.at("2026-11-01 19:30");
  expect(await Kian.says(code)).toMatch(/Ali.*worker/);
  expect(morning.logged.join()).not.toContain(code);
});

test("one's own number lets one in, unless it is unknown, shared or taken; another's card never does", async () => {
  const roster = `${HAMLET}Sara,worker,09120000002,Dawn,,,\nOmid,worker,09120000002,Dawn,,,`;
  const morning = await startMorning({ roster, notJoined: [...hamletWith().notJoined, "Sara", "Omid"] });
  const { Ali, Kian } = morning.people;
  for (const userId of [Ali.phone.id, undefined]) {
    const card = { phone: "+989120000001", userId };
    expect(await Kian.does((phone) => phone.sendContact(card))).toContain("Only your own number will do");
  }
  expect(await Ali.does(ownCard("989120000001"))).toMatch(/Ali.*worker/);
  for (const number of ["+989129999999", "+989120000002", "+989120000001"]) {
    expect(await Kian.does(ownCard(number))).toContain("You cannot join with this number");
  }
  expect(await history(morning)).toEqual(["Ali: join"]);
});

test("a new code moves a worker to a new phone, and the old one is told and shut out", async () => {
  const morning = await startMorning(hamletWith("Reza", "Ali"));
  const { Reza, Ali, NewPhone } = morning.people;
  expect(await Reza.says("/invite Ali")).toContain("Ali has already joined");
  const lost = codeIn(await Reza.taps("New code"));
  await Reza.says("/invite Ali");
  const code = codeIn(await Reza.taps("New code"));
  expect(await Ali.says("/start")).toContain("/today");

  expect(await NewPhone.says(lost)).toContain("That code does not work");
  expect(await NewPhone.says(code)).toMatch(/Ali.*worker/);
  expect(Ali.news()).toContain("You have joined from another phone");
  expect(await Ali.says("/today")).toContain("Ask your crew lead");
});

test("the first coordinator's code works once, and they can become their own row of the spreadsheet", async () => {
  const morning = await startMorning({ ...hamletWith(), app: { coordinatorIds: [42] } });
  const { Mary, Kian } = morning.people;
  const first = await firstCoordinatorCode(morning.db);
  expect(await Mary.says(`/start ${first}`)).toMatch(/Mary.*coordinator/);
  expect(await Kian.says(`/start ${first}`)).toContain("That code does not work");
  expect(await firstCoordinatorCode(morning.db)).toBeNull();

  expect(await Mary.says(`/start ${await codeOf(morning, "Hasan")}`)).toBe("That invite is for Hasan. Is that you?");
  expect(await Mary.taps("No, somebody else")).toContain("still unused");
  await Mary.says(`/start ${await codeOf(morning, "Maryam")}`);
  expect(await Mary.taps("Yes, that is me")).toContain("You are now Maryam on the roster");
  expect(await Mary.says("/roster")).toContain("Coordinators: 1.\nNot joined yet: 4");
  expect(await morning.phoneOf("Listed", 42).says("/roster")).toContain("Coordinators: 2.");
});
