import { Restricted } from '../../../../features/session/restricted';
import { SpeechPage } from '../../../../features/speech/speech-page';

export const metadata = { title: 'Speech' };

export default function Route() {
  return (
    <Restricted to="settings.manage">
      <SpeechPage />
    </Restricted>
  );
}
