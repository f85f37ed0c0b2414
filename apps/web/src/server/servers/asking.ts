import type { DashboardReplies, DashboardRequests } from '@hotdrop/core/protocol';
import type { ServerRow } from '@hotdrop/db';
import type { AgentAsker } from '../agents/channel';
import type { AgentHub } from '../agents/hub';
import { messageOf, UserError } from '../errors';

export function requireOnline(agents: AgentHub, { id, name }: ServerRow): AgentAsker {
  const channel = agents.channelTo(id);
  if (channel) return channel;
  throw new UserError('refused', `"${name}" is offline. Try again once it has connected.`);
}

/** Asks on behalf of someone who is waiting, so a failure is worded for them. */
export async function askServer<Name extends keyof DashboardRequests>(
  agents: AgentHub,
  server: ServerRow,
  name: Name,
  request: DashboardRequests[Name],
): Promise<DashboardReplies[Name]> {
  const channel = requireOnline(agents, server);
  try {
    return await channel.ask(name, request);
  } catch (error) {
    throw new UserError('refused', `"${server.name}" gave no usable answer. ${messageOf(error)}`);
  }
}
