import type { ActionOf, Condition } from '@hotdrop/core/actions';
import type { DocumentRef, Kind } from '@hotdrop/core/content';
import { formKind } from '@hotdrop/core/forms';
import { menuKind, type Opener, radialKind } from '@hotdrop/core/menus';
import type { Admission, Opening, Origin } from '../actions/effects';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import type { Gameplay } from '../gameplay';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import { bodyOf } from '../world/whereabouts';
import { formScreen } from './form';
import { menuScreen, radialScreen } from './menu';
import type { Screen } from './screen';
import type { Sessions } from './sessions';
import { type StaffScreenContext, testConditions } from './staff-made';

type StaffMade = {
  kind: Kind<Opener & { conditions: Condition[] }>;
  create(context: StaffScreenContext, key: string): Screen;
};

export const STAFF_MADE: StaffMade[] = [
  { kind: menuKind, create: menuScreen },
  { kind: radialKind, create: radialScreen },
  { kind: formKind, create: formScreen },
];

type StaffOpening = ActionOf<'openMenu' | 'openRadial' | 'openForm'>;

export function isStaffMade(opening: Opening): opening is StaffOpening {
  return ['openMenu', 'openRadial', 'openForm'].includes(opening.type);
}

export function documentOf(opening: StaffOpening): DocumentRef {
  if (opening.type === 'openMenu') return { kind: 'menu', key: opening.menu };
  if (opening.type === 'openRadial') return { kind: 'radial', key: opening.radial };
  return { kind: 'form', key: opening.form };
}

/** Opens the menus, radial menus and forms that staff have made. */
export class StaffScreens {
  constructor(
    private readonly agent: Agent,
    private readonly gameplay: () => Gameplay,
    private readonly sessions: Sessions,
  ) {}

  check(character: Character, document: DocumentRef, origin: Origin): PortResult {
    const kind = STAFF_MADE.find((each) => each.kind.name === document.kind)?.kind;
    const data = kind && this.agent.content.get(kind, document.key)?.data;
    if (!data) return denial('refusal.gone');
    const asked = { gameplay: this.gameplay(), character, origin };
    return testConditions(asked, document, data.conditions);
  }

  /** It stays open for as long as `opener` admits the player, however far they go. */
  open(character: Character, document: DocumentRef, opener: Admission, origin: Origin): PortResult {
    const { source } = character;
    const checked = this.check(character, document, origin);
    const create = STAFF_MADE.find(({ kind }) => kind.name === document.kind)?.create;
    if (!checked.ok || !create) return checked;

    const whileAlive = (admission: Admission) => () =>
      bodyOf(source)?.isDead ? denial('refusal.cancelled') : admission();
    const firstAdmission = origin.firstAdmission ?? whileAlive(opener);
    const isShowing = () => this.sessions.isShowing(source, screen);
    const admission = (): PortResult => {
      const admitted = isShowing() ? firstAdmission() : denial('refusal.cancelled');
      return admitted.ok ? this.check(character, document, origin) : admitted;
    };
    const context = {
      agent: this.agent,
      gameplay: this.gameplay(),
      character,
      admission,
      origin: { ...origin, firstAdmission },
      close: () => isShowing() && this.sessions.close(source),
    };
    const screen = create(context, document.key);
    const isOpen = this.sessions.open(character, screen, admission);
    return isOpen ? { ok: true } : denial('refusal.unavailable');
  }
}
