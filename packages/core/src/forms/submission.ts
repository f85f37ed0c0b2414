import * as z from 'zod';

/** Of one submission's answers with their labels, as JSON. */
export const MAX_SUBMISSION_CHARACTERS = 20_000;

/** It carries its own labels, since the form may have changed by the time that it is read. */
const keptAnswerSchema = z.object({
  name: z.string(),
  label: z.string(),
  /** Absent if the input was left empty. */
  value: z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]).optional(),
  /** What the player read on each choice. */
  choices: z.array(z.string()).optional(),
});

export const submissionSchema = z.object({
  form: z.string(),
  formLabel: z.string(),
  /** Its label. */
  button: z.string(),
  characterId: z.string(),
  characterName: z.string(),
  answers: z.array(keptAnswerSchema),
});

/** Submissions that match all that is given. */
export const submissionFilterSchema = z
  .object({
    search: z.string().max(200),
    form: z.string().max(1000),
    serverId: z.string().max(100),
    characterId: z.string().max(200),
  })
  .partial();

export type KeptAnswer = z.output<typeof keptAnswerSchema>;
export type Submission = z.output<typeof submissionSchema>;
export type SubmissionFilter = z.output<typeof submissionFilterSchema>;

/** An answer as staff read it. */
export function answerText({ value = '', choices }: KeptAnswer): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return (choices ?? [value].flat()).join(', ');
}
