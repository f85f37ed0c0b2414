import type { ReactNode } from 'react';
import { Editable } from '../content/editor/editable';

type WithPreviewProps = { preview: ReactNode; children: ReactNode };

/**
 * The form of a collection with `hasPreview`. The preview stays in sight beside the fields, or
 * stands above them where there is no room. The fields bring their own padding, as in any form.
 */
export function WithPreview({ preview, children }: WithPreviewProps) {
  return (
    <div className="@container">
      <div className="grid @4xl:grid-cols-[minmax(0,1fr)_44%] grid-cols-1 items-start">
        <section
          aria-label="Preview"
          className="@4xl:sticky top-4 @4xl:order-last grid grid-cols-1 gap-2 px-5 pb-4 @4xl:pl-2"
        >
          {preview}
        </section>
        <Editable className="min-w-0">{children}</Editable>
      </div>
    </div>
  );
}
