import { gameTextComponents } from '@hotdrop/core/feed';
import { distance, feetOf, type Place, type Position } from '@hotdrop/core/world';
import type { Nui } from '../nui/nui';
import type { Frames } from './frames';
import { positionOf, type Sweep } from './sweep';

const INPUT_CONTEXT = 51;
// What a sprinting player covers between two sweeps.
const WAKING_MARGIN = 2;
const HELP_ENTRY = 'HOTDROP_PROMPT';

export type Prompt = {
  /** On the ground. */
  position: Place;
  range: number;
  /** Empty works, but shows nothing. */
  label: string;
  /** Shows it as the game's help text, with the label in place of `~a~`. */
  helpTemplate?: string;
  use(): void;
};

export function showHelp(template: string, label: string): void {
  const text = gameTextComponents(label).join('');
  AddTextEntry(HELP_ENTRY, template.split('~a~').join(text));
  DisplayHelpTextThisFrame(HELP_ENTRY, false);
}

/** One "[E] label" for the nearest thing that the player can use. */
export class Prompts {
  /** While a progress bar runs. */
  isPaused = false;

  private readonly offers = new Map<string, Prompt[]>();
  private near: Prompt[] = [];
  private shownLabel: string | null = null;

  constructor(
    private readonly frames: Frames,
    private readonly sweep: Sweep,
    private readonly nui: Nui,
  ) {}

  /** `find` is asked on each sweep, and may return more than is in range. */
  add(source: string, find: (player: Position) => Prompt[]): void {
    this.sweep.add((player) => {
      const feet = feetOf(player);
      const isNear = (it: Prompt) => distance(it.position, feet) <= it.range + WAKING_MARGIN;
      this.offers.set(source, find(player).filter(isNear));
      this.near = [...this.offers.values()].flat();
      this.frames.set(this.runFrame, this.near.length > 0);
      if (this.near.length === 0) this.show(undefined);
    });
  }

  private readonly runFrame = (): void => {
    const prompt = this.nearest();
    this.show(prompt);
    if (prompt && IsControlJustPressed(0, INPUT_CONTEXT)) prompt.use();
  };

  private nearest(): Prompt | undefined {
    if (this.isPaused || this.nui.hasFocus || !IsControlEnabled(0, INPUT_CONTEXT)) return undefined;
    const ped = PlayerPedId();
    if (IsEntityDead(ped)) return undefined;
    const feet = feetOf(positionOf(ped));
    const away = (prompt: Prompt) => distance(prompt.position, feet);
    return this.near.filter((it) => away(it) <= it.range).sort((a, b) => away(a) - away(b))[0];
  }

  private show(prompt: Prompt | undefined): void {
    if (prompt?.label && prompt.helpTemplate) showHelp(prompt.helpTemplate, prompt.label);
    const label = (!prompt?.helpTemplate && prompt?.label) || null;
    if (label !== this.shownLabel) this.nui.showPrompt(label);
    this.shownLabel = label;
  }
}
