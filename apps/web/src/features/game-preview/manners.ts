function ancestorsOf({ parentElement: parent }: Element): Element[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/**
 * An in-game page takes the keyboard and scrolls to its cursor as it likes. In a frame that would
 * pull the focus out of the field being typed in, and scroll the editor around it.
 */
export function keepToItself(frame: HTMLIFrameElement): void {
  const page = frame.contentWindow?.window;
  if (!page) return;

  for (const { prototype } of [page.HTMLElement, page.SVGElement]) {
    const { focus } = prototype;
    prototype.focus = function (options) {
      if (document.activeElement === frame) focus.call(this, options);
    };
  }

  const { scrollIntoView } = page.Element.prototype;
  page.Element.prototype.scrollIntoView = function (options) {
    const places = ancestorsOf(frame).map((each) => [each, each.scrollTop] as const);
    scrollIntoView.call(this, options);
    for (const [each, scrollTop] of places) each.scrollTop = scrollTop;
  };
}
