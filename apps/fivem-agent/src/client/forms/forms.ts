import type { Form, FormChoice } from '@hotdrop/core/forms';
import { FORM_EXPORTS } from '../../shared/api/forms';
import type { FormView } from '../../shared/form-view';
import { t } from '../../shared/locale';
import type { Client } from '../client';
import { registerClientExports } from '../scripts/exports';
import { nilOnStop } from '../scripts/waiting-callers';
import { PlayerList } from './player-list';
import { type FormResult, readForm, type ScriptForm } from './script-form';
import { FormSlot } from './slot';
import { staffFormPresenter } from './staff-forms';

function withPlayers(form: Form, players: FormChoice[] | null): FormView {
  if (!players) return { form, notice: { text: t('form.noPlayerList'), tone: 'error' } };
  const inputs = form.inputs.map((input) =>
    input.type === 'select-player' ? { ...input, choices: players } : input,
  );
  return { form: { ...form, inputs } };
}

export function startForms({ nui, messages, screens, provider }: Client): void {
  const slot = new FormSlot(nui.page);
  const playerList = new PlayerList(messages);
  screens.present('form', staffFormPresenter(slot));

  function ask(resource: string, { form, resultOf }: ScriptForm): Promise<FormResult | null> {
    return new Promise((resolve) => {
      const open = slot.open(
        {
          onSubmit(submission) {
            open.end();
            resolve(resultOf(submission));
          },
          onCancel: () => resolve(null),
        },
        resource,
      );
      if (form.inputs.some(({ type }) => type === 'select-player')) {
        void playerList.get().then((players) => open.show(withPlayers(form, players)));
      } else {
        open.show({ form });
      }
    });
  }

  registerClientExports(provider, FORM_EXPORTS, {
    openForm: (caller, title, inputs, options) =>
      nilOnStop(ask(caller, readForm(title, inputs, options))),
    isFormOpen: () => slot.openId !== undefined,
    getOpenFormId: () => slot.openId,
    closeForm: () => slot.cancel(),
    closeFormById(_caller, id) {
      if (id.optional && id.value === slot.openId) slot.cancel();
    },
  });
}
