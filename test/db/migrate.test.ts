import { sql } from "drizzle-orm";
import { describe, expect, onTestFinished, test } from "vitest";
import type { Database } from "../../src/db/database.js";
import { knownMigrations, migrate } from "../../src/db/migrate.js";
import { openDatabase } from "../../src/db/open.js";
import { openServer } from "../../src/db/postgres.js";
import { crews } from "../../src/db/schema.js";
import { blankPostgres, serverUrl, testDatabase } from "../support/database.js";
import { freePort } from "../support/process.js";

const withNext = (...sql: string[]) => [...knownMigrations(), { sql, folderMillis: 2 ** 45, hash: "", bps: true }];
const ADD_CREW = "insert into crews (name) values ('migrated')";

/** A PGlite serves the next test too, so its schema has to be put back. */
async function undoing(work: (tx: Database) => Promise<void>) {
  const { db, close } = await testDatabase();
  onTestFinished(close);
  const undone = db.transaction((tx) => work(tx).then(() => tx.rollback()));
  await expect(undone).rejects.toThrow("Rollback");
}

test("a migration runs once", () =>
  undoing(async (tx) => {
    await migrate(tx, withNext(ADD_CREW));
    await migrate(tx, withNext(ADD_CREW));
    expect(await tx.$count(crews)).toBe(1);
  }));

test("a migration that fails half way changes nothing", () =>
  undoing(async (tx) => {
    await expect(migrate(tx, withNext(ADD_CREW, "select 1 / 0"))).rejects.toThrow("zero. Nothing was changed.");
    expect(await tx.$count(crews)).toBe(0);
  }));

test("a schema from a newer version is refused", () =>
  undoing(async (tx) => {
    await migrate(tx, withNext());
    await expect(migrate(tx)).rejects.toThrow(/written by a newer Golchin.*Upgrade Golchin/);
  }));

test("an address where no server listens is named, without its password", async () => {
  const port = await freePort();
  await expect(openDatabase({ url: `postgres://me:s3cret@127.0.0.1:${port}/db` })).rejects.toThrow(
    new Error(
      `Cannot use PostgreSQL at 127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}. Check that the server is running, and the host and port in DATABASE_URL.`,
    ),
  );
});

describe.skipIf(!serverUrl)("on a PostgreSQL server", () => {
  async function blank() {
    const { url, remove } = await blankPostgres(String(serverUrl));
    onTestFinished(remove);
    return url;
  }

  test("instances that start together set the tables up once", async () => {
    const url = await blank();
    const instances = await Promise.all([1, 2, 3].map(() => openDatabase({ url })));
    for (const { db, close } of instances) {
      const applied = await db.$count(sql`drizzle.__drizzle_migrations`);
      await close();
      expect(applied).toBe(knownMigrations().length);
    }
  });

  test("another program's database is refused", async () => {
    const url = await blank();
    const { db, close } = await openServer(url);
    await db.execute(sql`create table people (id integer)`);
    await close();
    await expect(openDatabase({ url })).rejects.toThrow(/"people" already exists.*give Golchin an empty one/);
  });

  test("a database that cannot hold Persian is refused", async () => {
    const { url, remove } = await blankPostgres(String(serverUrl), "template template0 encoding LATIN1 locale 'C'");
    onTestFinished(remove);
    await expect(openDatabase({ url })).rejects.toThrow(/encoding is LATIN1.*createdb/);
  });

  test.each([
    [{ pathname: "missing" }, /database "missing" does not exist\. Create it/],
    [{ search: "schema=public" }, /parameter "schema"\. Remove it/],
    [{ search: "sslmode=require" }, /SSL.*remove sslmode/],
    [{ username: "nobody" }, /"nobody".*Check the user and password/],
  ])("a wrong %j gets its cause and remedy", async (wrong, message) => {
    await expect(openDatabase({ url: Object.assign(new URL(String(serverUrl)), wrong).href })).rejects.toThrow(message);
  });
});
