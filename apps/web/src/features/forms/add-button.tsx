import { Plus } from 'lucide-react';
import { Button, type ButtonProps } from '../../ui/button';

/** Under a list, to add to it. */
export function AddButton(props: ButtonProps) {
  return <Button size="small" icon={Plus} className="justify-self-start" {...props} />;
}
