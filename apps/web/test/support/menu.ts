import { MenuRunner, rowsOf } from '@hotdrop/core/menus';

/** Stands in for a player's page: the page's own engine on the client's views, with no browser. */
export async function menuPage(player) {
  const page = player.nui('hotdrop');
  const posts = [];
  const report = (action) => posts.push(page.post('act', { layer: 'menu', action }));
  let view = null;
  let runner: MenuRunner | undefined;

  page.listen((message) => {
    if (message.layer !== 'menu') return;
    const isSame = message.view?.opening === view?.opening;
    view = message.view;
    if (!isSame) runner = view ? new MenuRunner(view, report) : undefined;
    runner?.receive(view);
  });
  await page.post('ready');

  /** Waits until the client has heard all that the page has reported. */
  async function settle() {
    while (posts.length > 0) await posts.shift();
  }

  async function input(...inputs) {
    for (const each of inputs) {
      if (!runner) throw new Error('No menu is open');
      runner.input(each);
      await settle();
    }
  }

  const rows = () => (runner ? rowsOf(runner.state) : []);

  function point(label) {
    const row = rows().find((each) => each.label === label);
    if (!row) throw new Error(`The menu has no "${label}"`);
    return input({ type: 'point', path: [...runner.state.trail, row.id] });
  }

  return {
    settle,
    input,
    rows,
    point,
    view: () => view,
    labels: () => rows().map(({ label }) => label),
    pointed: () => rows().find(({ id }) => id === runner.state.pointed)?.label,
    choose: (label) => point(label).then(() => input({ type: 'choose' })),
    escape: () => page.post('escape').then(settle),
  };
}
