import { Check, ChevronsUpDown, KeyRound, LogOut, UserRound } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTheme } from 'next-themes';
import { Avatar } from '../../ui/avatar';
import { useLeave } from '../../ui/leave-guard';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import { useDialog } from '../../ui/use-dialog';
import { PasswordDialog } from '../account/password-dialog';
import { useAction } from '../api/use-action';
import { signOut } from '../session/auth';
import { useMember } from '../session/member';
import { THEMES } from './themes';

export function AccountMenu() {
  const { name, roleName } = useMember();
  const { theme, setTheme } = useTheme();
  const router = useRouter();
  const leavePage = useLeave();
  const leave = useAction(signOut);
  const [dialog, openDialog] = useDialog();

  const trigger = (
    <button
      type="button"
      className="m-2 short:my-1 flex h-10 short:h-9 shrink-0 items-center gap-2.5 rounded-lg px-2 hover:bg-line/70"
    >
      <Avatar name={name} />
      <span className="truncate font-medium">{name}</span>
      <span className="mr-auto text-muted text-xs">{roleName}</span>
      <ChevronsUpDown className="size-3.5 text-muted" />
    </button>
  );

  return (
    <>
      <Menu trigger={trigger}>
        {THEMES.map(({ value, label, icon }) => (
          <MenuItem key={value} icon={icon} onSelect={() => setTheme(value)}>
            {label}
            {value === theme && (
              <Check role="img" aria-label="In use" className="float-right mt-0.5" />
            )}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={UserRound} onSelect={() => leavePage(() => router.push('/account'))}>
          Your account
        </MenuItem>
        <MenuItem
          icon={KeyRound}
          onSelect={() => openDialog((onClose) => <PasswordDialog onClose={onClose} />)}
        >
          Change password
        </MenuItem>
        <MenuItem icon={LogOut} onSelect={leave.onClick}>
          Sign out
        </MenuItem>
      </Menu>
      {dialog}
    </>
  );
}
