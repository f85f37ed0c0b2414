import { type Handling, handlingSchema } from '../../handling';

// The game has no place for a label or a DLC, so an export keeps them in a comment.

const PREFIX = ' hotdrop ';
const noteSchema = handlingSchema.pick({ label: true, dlc: true });

export type Note = Pick<Handling, 'label' | 'dlc'>;

/** Plain ASCII, with nothing that could end a comment or be taken for a tag. */
export function writeNote({ label, dlc }: Note): string {
  const json = JSON.stringify({ label, dlc }).replace(
    /[^ -~]|[<>&]|-(?=-)/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<!--${PREFIX}${json} -->`;
}

export function readNote(comments: string[]): Note | undefined {
  const comment = comments.find((each) => each.startsWith(PREFIX));
  if (comment === undefined) return undefined;
  try {
    return noteSchema.parse(JSON.parse(comment.slice(PREFIX.length)));
  } catch {
    // Then it is a comment like any other.
    return undefined;
  }
}
