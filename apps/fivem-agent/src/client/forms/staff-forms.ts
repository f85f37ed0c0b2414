import type { OpenScreen, ScreenView } from '@hotdrop/core/screens';
import type { Presenter, Replies } from '../nui/screens';
import type { FormSlot, OpenForm } from './slot';

type View = Extract<ScreenView, { type: 'form' }>;
type Shown = { open: OpenForm; screen: OpenScreen<View>; replies: Replies };

/** Shows the forms that the server opens. A submission leaves one open until the server closes it. */
export function staffFormPresenter(slot: FormSlot): Presenter<View> {
  let shown: Shown | undefined;

  function hide(): void {
    shown?.open.end();
    shown = undefined;
  }

  function draw(next: Shown): void {
    shown = next;
    next.open.show({ form: next.screen.view.form, notice: next.screen.notice });
  }

  const openAnother = () =>
    slot.open({
      onSubmit(submission) {
        if (!shown) return;
        shown.replies.request({ type: 'submit', ...submission });
        // So that the same refusal, given again, is seen to be new.
        draw({ ...shown, screen: { ...shown.screen, notice: undefined } });
      },
      onCancel() {
        shown?.replies.closed();
        shown = undefined;
      },
    });

  return {
    hide,
    show(screen, replies) {
      if (shown?.screen.opening !== screen.opening) hide();
      // An update, such as a player joining, must not take away the reason for a refusal.
      const notice = screen.notice ?? shown?.screen.notice;
      draw({ open: shown?.open ?? openAnother(), screen: { ...screen, notice }, replies });
    },
  };
}
