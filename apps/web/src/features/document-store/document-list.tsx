import { CodeBlock } from '../../ui/code';
import { Modal, ModalBody, ModalHeader } from '../../ui/dialog';
import { useStoreAddress } from './address';

const PREVIEW_LENGTH = 300;
const MAX_NAME_LENGTH = 100;

type Document = Record<string, unknown>;

function idOf({ _id }: Document): string | undefined {
  return typeof _id === 'string' ? _id : JSON.stringify(_id);
}

/** By id, so that a link outlives a change of order. A pipeline can drop or repeat ids. */
function named(documents: Document[], skipped: number) {
  const ids = documents.map(idOf);
  return documents.map((document, index) => {
    const id = ids[index];
    const isUsable = id && id.length <= MAX_NAME_LENGTH && ids.indexOf(id) === ids.lastIndexOf(id);
    return { document, name: isUsable ? id : `Result ${skipped + index + 1}` };
  });
}

function previewOf({ _id, ...fields }: Document): string {
  const shown = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return shown.join(', ').slice(0, PREVIEW_LENGTH);
}

export function DocumentList({ documents, skipped }: { documents: Document[]; skipped: number }) {
  const [{ collection, document: openName }, setAddress] = useStoreAddress();
  const rows = named(documents, skipped);
  const open = rows.find(({ name }) => name === openName);
  const show = (name: string | null) => setAddress({ document: name }, { history: 'replace' });

  return (
    <>
      <ul aria-label="Results" className="divide-y">
        {rows.map(({ name, document }) => (
          <li key={name}>
            <button
              type="button"
              className="grid w-full @2xl:grid-cols-[13rem_1fr] grid-cols-1 gap-x-4 px-4 py-2.5 text-left font-mono text-xs -outline-offset-2 hover:bg-subtle/50"
              onClick={() => show(name)}
            >
              <span className="truncate font-medium">{name}</span>
              <span className="truncate text-muted">{previewOf(document)}</span>
            </button>
          </li>
        ))}
      </ul>
      {open && (
        <Modal placement="right" onClose={() => show(null)}>
          <ModalHeader title={open.name} subtitle={collection} />
          <ModalBody>
            <CodeBlock title="JSON">{JSON.stringify(open.document, null, 2)}</CodeBlock>
          </ModalBody>
        </Modal>
      )}
    </>
  );
}
