import { Download } from 'lucide-react';
import { Button, buttonClass } from '../../ui/button';
import { CodeBlock } from '../../ui/code';

export function RecoveryCodes({ codes, onSaved }: { codes: string[]; onSaved(): void }) {
  const text = codes.join('\n');
  return (
    <>
      <p className="text-muted">
        If you lose your phone, each of these signs you in once. Keep them somewhere else: they are
        not shown again.
      </p>
      <CodeBlock title="Recovery codes">{text}</CodeBlock>
      <div className="flex flex-wrap gap-2 *:flex-1">
        <a
          href={`data:text/plain,${encodeURIComponent(text)}`}
          download="hotdrop-recovery-codes.txt"
          className={buttonClass({ size: 'large' })}
        >
          <Download />
          Download
        </a>
        <Button variant="primary" size="large" onClick={onSaved}>
          I have saved them
        </Button>
      </div>
    </>
  );
}
