import { interact, nui, openPlay, START } from '../support/play';
import { startSpeechServer } from '../support/speech-server';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

test("an NPC's line is subtitled, and its audio plays to the end @detail", async ({
  page,
  api,
  startExample,
}) => {
  const service = await startSpeechServer();
  try {
    await service.serve(api);
    // The sandbox's other players have no page to play it in.
    const say = { type: 'say', text: 'Hi <b>there</b>', privately: true };
    await create(api, 'npc', 'clerk', {
      label: 'Clerk',
      position: { x: START.x + 1, y: START.y },
      interaction: { label: 'Greet', actions: [say] },
    });
    const example = await startExample('speech');
    await openPlay(page);
    await interact(page, 'Greet');
    await expect(nui(page).getByRole('log')).toHaveText('Clerk Hi <b>there</b>');
    await expect
      .poll(example.printed)
      .toEqual(['tts:start | Hi <b>there</b>', 'tts:end | Hi <b>there</b>']);
    await expect(nui(page).getByRole('log')).toBeHidden();
  } finally {
    service.close();
  }
});
