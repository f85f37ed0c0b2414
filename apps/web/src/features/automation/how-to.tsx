import { FileJson } from 'lucide-react';
import { buttonClass } from '../../ui/button';
import { Code, CodeBlock } from '../../ui/code';
import { Card } from '../../ui/page';
import { useServerNames } from '../session/server-names';

function exampleFor(serverId: string): string {
  const gift = { type: 'pack', key: 'water', count: 1 };
  const body = JSON.stringify({ serverId, characterId: 'CHARACTER', gift, reason: 'Order 1042' });
  return [
    `curl ${location.origin}/api/v1/grants`,
    `-H 'Authorization: Bearer YOUR_KEY'`,
    `-H 'Idempotency-Key: order-1042'`,
    `-H 'Content-Type: application/json'`,
    `-d '${body}'`,
  ].join(' \\\n  ');
}

export function HowTo() {
  const [serverId = 'SERVER'] = useServerNames().keys();
  return (
    <Card
      title="Connect a web shop"
      action={
        <a href="/api/v1/openapi.json" target="_blank" rel="noreferrer" className={buttonClass()}>
          <FileJson />
          OpenAPI
        </a>
      }
    >
      <div className="grid grid-cols-1 gap-3 p-4">
        <ol className="grid list-decimal gap-1 pl-5">
          <li>Make a key that may view players and give items.</li>
          <li>
            Find the buyer at <Code>/api/v1/servers/…/characters?identifier=discord:…</Code>
          </li>
          <li>
            Send the grant with the order's number as its <Code>Idempotency-Key</Code>. Sending it
            again never gives twice.
          </li>
          <li>
            Follow it at <Code>/api/v1/grants/…</Code> until it is done. For an offline player it
            waits.
          </li>
        </ol>
        <CodeBlock title="Give a pack">{exampleFor(serverId)}</CodeBlock>
      </div>
    </Card>
  );
}
