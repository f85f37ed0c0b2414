import { createInterface } from 'node:readline';
import { passwordSchema } from '@hotdrop/core/access';
import { type ResetOptions, resetPassword } from '../auth/resets';
import { loadConfig } from '../config';
import { UserError } from '../errors';
import { printable } from '../log';
import { requireData, withServices } from '../services';

/** From a terminal, unseen and twice. From a pipe, its first line. */
async function readPassword(): Promise<string> {
  const terminal = Boolean(process.stdin.isTTY);
  // With no output, nothing that is typed is shown.
  const input = createInterface({ input: process.stdin, terminal, historySize: 0 });
  const lines = input[Symbol.asyncIterator]();

  async function ask(question: string): Promise<string> {
    process.stderr.write(question);
    const { done, value } = await lines.next();
    process.stderr.write('\n');
    if (done) throw new UserError('invalid', 'No password was given. Nothing has changed.');
    return value;
  }

  try {
    const password = await ask('New password: ');
    const [problem] = passwordSchema.safeParse(password).error?.issues ?? [];
    if (problem) throw new UserError('invalid', `${problem.message}. Nothing has changed.`);
    if (terminal && (await ask('Once more: ')) !== password) {
      throw new UserError('invalid', 'The two do not match. Nothing has changed.');
    }
    return password;
  } finally {
    input.close();
  }
}

export async function resetPasswordCommand(name: string, options: ResetOptions): Promise<void> {
  const config = loadConfig();
  requireData(config);
  const member = await withServices(config, async (services) => {
    const login = await services.db.logins.findByName(name);
    if (login) return resetPassword(services, login, await readPassword(), options);
    const names = (await services.db.logins.list()).map((each) => each.name).join(', ');
    const advice = names ? `The team is: ${names}.` : 'Start Hotdrop to create the owner.';
    throw new UserError('not_found', `No member is called ${printable(name)}. ${advice}`);
  });

  console.log(`${member.name} has a new password, and is signed out everywhere.`);
  if (member.hasTwoFactor) {
    console.log('Two-factor codes are still asked for. --clear-two-factor turns them off.');
  }
  if (member.discordName !== null) {
    const account = printable(member.discordName);
    console.log(`The Discord account ${account} can still sign in. --unlink-discord stops that.`);
  }
}
