import { setTimeout as sleep } from "node:timers/promises";
import { type Golchin, type Launch, startGolchin } from "../../support/process.js";

/** The faults of the run can hit every try of the greeting. Any other exit is a defect. */
const FAIR_EXIT = /Cannot reach the Bot API|did not take WEBHOOK_URL/;
const RESTART_AFTER_MS = 200;

/** One `golchin serve`, started again whenever it ends, as systemd would. */
export class Instance {
  output = "";
  kills = 0;
  readonly defects: string[] = [];
  private process?: Golchin;
  private isWanted = false;
  private watching = Promise.resolve();

  constructor(private readonly env: Launch["env"]) {}

  get isUp(): boolean {
    return this.process?.output().includes("Golchin is running") === true && this.process.isRunning();
  }

  start(): void {
    this.isWanted = true;
    this.watching = this.keepRunning();
  }

  async kill(): Promise<void> {
    if (!this.process?.isRunning()) return;
    this.kills++;
    await this.process.stop("SIGKILL");
  }

  async stop(signal: NodeJS.Signals): Promise<void> {
    this.isWanted = false;
    await this.process?.stop(signal);
    await this.watching;
  }

  private async keepRunning(): Promise<void> {
    while (this.isWanted) {
      this.process = startGolchin(["serve"], { env: this.env, isBuilt: true });
      const { code, signal, stdout, stderr } = await this.process.ended;
      this.output += stdout + stderr;
      const isAsked = !this.isWanted && (code === 0 || signal === "SIGTERM");
      if (!isAsked && signal !== "SIGKILL" && !FAIR_EXIT.test(stderr)) {
        this.defects.push(`golchin ended by itself (${signal ?? code}): ${stderr.trim()}`);
      }
      if (this.isWanted) await sleep(RESTART_AFTER_MS);
    }
  }
}
