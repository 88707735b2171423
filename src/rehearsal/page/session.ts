import { openSeason, playMorning } from "../play/morning.js";
import type { OpenStage, Stage } from "../stage.js";
import { Controls } from "./controls.js";
import type { PageAction, Scene } from "./view.js";

const SCENES: Record<Scene, (stage: Stage) => Promise<unknown>> = {
  empty: (stage) => stage.settle(),
  evening: openSeason,
  morning: playMorning,
};

/** The rehearsal that the page is on. It owns its stage, and replaces it to start over. */
export class Session {
  controls: Controls;
  private lastAction: Promise<unknown> = Promise.resolve();

  constructor(
    stage: Stage,
    private readonly openStage: OpenStage,
  ) {
    this.controls = new Controls(stage);
  }

  /** Actions take turns, so that none falls into a jump of the clock or onto a closed stage. */
  act(action: PageAction): Promise<boolean> {
    const done = this.lastAction.then(() =>
      action.do === "restart" ? this.restart(action.scene) : this.controls.act(action),
    );
    this.lastAction = done.catch(() => undefined);
    return done;
  }

  async close(): Promise<void> {
    await this.lastAction;
    await this.controls.stage.close();
  }

  private async restart(scene: Scene): Promise<true> {
    const { stage: previous, language } = this.controls;
    const stage = await this.openStage(language);
    await SCENES[scene](stage).catch(async (error) => {
      await stage.close();
      throw error;
    });
    this.controls = new Controls(stage);
    await previous.close();
    return true;
  }
}
