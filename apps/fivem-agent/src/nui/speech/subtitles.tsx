import type { LayerProps } from '../layers/layer';

export function Subtitles({ view }: LayerProps<'subtitles'>) {
  return (
    <div className="subtitles" role="log">
      {view.lines.map(({ id, speaker, text }) => (
        <p key={id} className="subtitle" dir="auto">
          {speaker && <b>{speaker} </b>}
          {text}
        </p>
      ))}
    </div>
  );
}
