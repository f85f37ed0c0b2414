import { type MarkdownSpan, parseMarkdown } from '@hotdrop/core/menus';
import { createElement, type ReactNode } from 'react';

function draw(span: MarkdownSpan): ReactNode {
  return typeof span === 'string' ? span : createElement(span.tag, null, ...span.spans.map(draw));
}

/** Bold, italics, code and line breaks. Everything else, HTML included, stays text. */
export function Markdown({ children }: { children: string }) {
  return createElement('span', { className: 'markdown' }, ...parseMarkdown(children).map(draw));
}
