import { PROPOSAL_STATES } from '@hotdrop/db';
import * as z from 'zod';
import { publishDrafts } from '../../content/releases';
import { UserError } from '../../errors';
import { canSee, isOwn } from '../../review/people';
import { idInput, noteInput, versionedRefsInput } from '../../routers/inputs';
import { operation } from '../operation';
import { pageOf, pageQuery, time } from './schemas';

export const published = z.object({
  release: z.int().nullable().describe('Its number, if one has been made.'),
  proposal: z.object({ id: z.string() }).optional().describe('Set if it waits for approval.'),
});

export function proposalPath({ proposal }: z.output<typeof published>) {
  return proposal && `/proposals/${proposal.id}`;
}

const release = z.object({
  number: z.int(),
  note: z.string(),
  restores: z.int().nullable().describe('Of a rollback, the release that it brought back.'),
  changeCount: z.int(),
  author: z.string(),
  createdAt: time,
});

export const RELEASE_OPERATIONS = [
  operation({
    id: 'listReleases',
    method: 'GET',
    path: '/releases',
    summary: 'List the releases, newest first',
    needs: ['content.view'],
    input: { query: pageQuery },
    result: pageOf(release),
    run: ({ db }, _actor, { query }) => db.releases.list(query),
  }),

  operation({
    id: 'publish',
    method: 'POST',
    path: '/releases',
    summary: 'Publish drafts as one release',
    description: 'Each draft is named with its version, so a later edit cannot slip in.',
    needs: ['content.publish'],
    input: { body: z.strictObject({ documents: versionedRefsInput, note: noteInput }) },
    result: published,
    run: (app, actor, { body }) => publishDrafts(app, actor, body.documents, body.note),
    pollAt: proposalPath,
  }),

  operation({
    id: 'getProposal',
    method: 'GET',
    path: '/proposals/{id}',
    summary: 'Follow a release that waits for approval',
    needs: ['content.publish'],
    input: { path: z.object({ id: idInput }) },
    result: z.object({
      id: z.string(),
      state: z.enum(PROPOSAL_STATES),
      release: published.shape.release,
      remark: z.string().nullable().describe('Why it did not happen.'),
    }),
    async run({ db }, actor, { path }) {
      const proposal = await db.proposals.find(path.id);
      const isRelease = proposal?.subject.type === 'release';
      if (isRelease && (isOwn(actor, proposal) || canSee(actor, proposal))) return proposal;
      throw new UserError('not_found', 'There is no such proposal.');
    },
  }),
];
