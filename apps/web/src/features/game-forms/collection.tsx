import { formButtonSchema, formKind, formSchema, type StaffForm } from '@hotdrop/core/forms';
import { TextCursorInput } from 'lucide-react';
import type { Collection } from '../content/collection';
import { blankOf } from '../forms/blank';
import { OPENER_COLUMN } from '../menus/opener-column';
import { GameFormEditor } from './game-form-editor';

export const gameForms: Collection<StaffForm> = {
  slug: 'forms',
  kind: formKind,
  singular: formKind.singular,
  plural: formKind.plural,
  description: 'Questions for players. Their answers can feed actions, and be kept for staff.',
  icon: TextCursorInput,
  blank: blankOf(formSchema, {
    label: '',
    buttons: [blankOf(formButtonSchema, { label: 'Submit' })],
  }),
  Form: GameFormEditor,
  hasPreview: true,
  columns: [
    OPENER_COLUMN,
    {
      header: 'Inputs',
      from: 'wide',
      width: 72,
      numeric: true,
      cell: ({ inputs }) => inputs.length,
    },
  ],
};
