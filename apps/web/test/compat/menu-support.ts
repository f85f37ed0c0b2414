import { installExample } from '../support/examples';
import { menuPage } from '../support/menu';
import { compatSetup } from './support';

/** A player with a page, an example resource, and a script that runs any Lua on their client. */
export async function menuSetup(name, provide, manifest = '') {
  const setup = await compatSetup('');
  const example = await installExample(setup.server.game, name, { provide });
  const probe = await setup.script('probe', { manifest, client: '' });
  const player = await setup.server.join('ada');
  const menu = await menuPage(player);
  let read = 0;

  /** Lets frames pass, and the page and the client answer each other. */
  async function settle() {
    await menu.settle();
    await setup.settle();
    await menu.settle();
  }

  await settle();
  return {
    ...setup,
    example,
    player,
    menu,
    settle,
    probe: probe.on(player),
    async command(text) {
      player.executeCommand(text);
      await settle();
    },
    /** What the example has printed since the last call. */
    async printed() {
      await settle();
      const lines = example.printed().slice(read);
      read += lines.length;
      return lines;
    },
  };
}
