import { playerInventoryId } from '@hotdrop/core/inventory';
import type { Agent } from '../agent';
import type { Choice } from '../bridges/choices';
import type { Part } from '../bridges/part';
import { describeSetup } from '../bridges/setup';
import { type Check, failed, type Outcome, passed, REPORT_IT, skipped } from './check';

// Nothing here changes a player's items or money: every call only reads.

/** Above every id that FXServer gives to a player who has joined. */
const NOBODY = 2 ** 30;

const SEE_STEPS = 'Run "hotdrop status", or open this server\'s page in the dashboard.';
const MAY_BE_CHANGED = `Restart it. If it still fails, it may be too old or too much changed. ${REPORT_IT}`;

function whyDetached({ choice, failure }: Part<Choice>): Outcome {
  if (failure) throw new Error(`${choice.label} runs, but cannot be used: ${failure}`);
  const cause = choice.resource ? `${choice.resource} is not running.` : 'It is not supported.';
  return failed(cause, SEE_STEPS);
}

export function frameworkCheck({ bridges, framework }: Agent): Check {
  return {
    name: 'Framework',
    advice: MAY_BE_CHANGED,
    run() {
      const { driver } = framework;
      const { label, resource } = bridges.framework.choice;
      if (!driver) return whyDetached(bridges.framework);
      const [character] = framework.online();
      if (character) {
        return driver.read(character.source)?.characterId === character.characterId
          ? passed(`${label} gave a loaded character's job and money.`)
          : failed(`${label} does not know a character that it has loaded.`, MAY_BE_CHANGED);
      }
      if (!resource) return skipped('There is no framework to ask, and no character is loaded.');
      driver.read(NOBODY);
      return passed(`${label} answered. No character is loaded, so none was read.`);
    },
  };
}

export function inventoryCheck({ bridges, framework, inventory }: Agent): Check {
  return {
    name: 'Inventory',
    advice: MAY_BE_CHANGED,
    run() {
      if (!bridges.framework.isAttached) return skipped('It waits for the framework.');
      if (!bridges.inventory.isAttached) return whyDetached(bridges.inventory);
      const { label } = bridges.inventory.choice;
      const driver = inventory.bridge?.driver;
      const listed = driver ? `${label} listed ${driver.table.running().size} items. ` : '';
      const online = framework.online();
      if (online.length === 0) {
        return (driver ? passed : skipped)(`${listed}No character is loaded, so none was read.`);
      }
      const canRead = online.some(({ source, characterId }) =>
        driver ? driver.read(source) : inventory.read(playerInventoryId(characterId)),
      );
      return canRead
        ? passed(`${listed}Read a character's inventory.`)
        : failed(`${label} has no inventory for any loaded character.`, MAY_BE_CHANGED);
    },
  };
}

export function setupCheck(agent: Agent): Check {
  return {
    name: 'Set-up',
    advice: REPORT_IT,
    run() {
      // Only their titles, since a step's detail can name players.
      const left = describeSetup(agent).steps.filter(({ level }) => level !== 'optional');
      if (left.length === 0) return passed('No required step is left.');
      return failed(`Left to do: ${left.map(({ title }) => title).join('; ')}.`, SEE_STEPS);
    },
  };
}
