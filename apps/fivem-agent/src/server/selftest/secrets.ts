import type { FrameworkPort } from '../ports/framework-port';
import { redact } from './redact';

/** Hides this server's token, its dashboard, its folder and its players. */
export function hideSecrets(framework: FrameworkPort, text: string): string {
  const url = GetConvar('hotdrop_url', '').trim();
  return redact(text, [
    url,
    URL.canParse(url) ? new URL(url).hostname : '',
    GetConvar('hotdrop_token', '').trim(),
    GetResourcePath(GetCurrentResourceName()),
    ...framework.online().flatMap(({ characterId, name }) => [characterId, name]),
    ...getPlayers().map((player) => GetPlayerName(player)),
  ]);
}
