/** Markup. Any other value that is put into a page is text, and gets escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content =
  Html | string | number | false | null | undefined | Content[];

export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(String.raw({ raw: parts }, ...values.map(markupOf)));
}

/** Renders the attributes that have a value. `true` renders a boolean attribute. */
export function attributes(all: Record<string, unknown>): Content {
  return Object.entries(all).map(([name, value]) => {
    if (value === true) return html` ${name}`;
    const isText = typeof value === 'string' || typeof value === 'number';
    return isText && html` ${name}="${value}"`;
  });
}

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join('');
  if (content === false || content === null || content === undefined) return '';
  return String(content).replace(
    /[&<>"']/g,
    (one) => `&#${one.charCodeAt(0)};`,
  );
}
