import type { ShownScreen } from '@hotdrop/core/loading-screen';
import { element, part } from './elements';
import { arrival, openLink, t, withNames } from './game';

const LONG_TITLE = 28;

export function showGreeting(screen: ShownScreen | undefined): void {
  const title = withNames(screen?.title || arrival?.server || t('loading.title'));
  part('title').textContent = title;
  part('title').classList.toggle('long', title.length > LONG_TITLE);
  part('subtitle').textContent = withNames(screen?.subtitle ?? '');
  if (!arrival?.slots || screen?.showPlayers === false) return;
  part('players').textContent = t('loading.players', arrival);
  part('players').hidden = false;
}

export function showLinks({ links }: ShownScreen): void {
  for (const { label, url } of links) {
    part('links').append(element('button', { onclick: () => openLink(url) }, label));
  }
}

/** It takes the focus, so that the keyboard can scroll it. */
function addCard(id: string, heading: string, body: HTMLElement): void {
  const card = element('section', { id, tabIndex: 0, ariaLabel: heading });
  card.append(element('h3', {}, heading), body);
  part('cards').append(card);
}

export function showCards({ news, rules }: ShownScreen): void {
  if (news) addCard('news', t('loading.news'), element('p', {}, withNames(news)));
  const items = rules.map(({ title, text }) =>
    element('li', {}, element('b', {}, title), element('small', {}, text ?? '')),
  );
  if (items.length > 0) addCard('rules', t('loading.rules'), element('ol', {}, ...items));
}

export function showTips({ tips, tipSeconds }: ShownScreen): void {
  let shown = 0;
  function showNext() {
    const tip = tips[shown++ % tips.length];
    if (tip) part('tip').replaceChildren(element('span', {}, withNames(tip.text)));
  }
  showNext();
  if (tips.length > 1) setInterval(showNext, tipSeconds * 1000);
}
