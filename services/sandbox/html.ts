/** Markup that is safe to send. Anything else put into a template is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | null | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === false || content === null || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(String.raw({ raw: parts }, ...values.map(render)));
}

const SHARED_STYLE = `
  :root { color-scheme: light dark; --page: #f4f6fa; --card: #fff; --ink: #162033; --soft: #556178;
    --line: #dce1ea; --accent: #1f4fd8; --on-accent: #fff; --bad: #b3261e; --note: #fff3cf; }
  @media (prefers-color-scheme: dark) {
    :root { --page: #0f1522; --card: #182032; --ink: #e9edf5; --soft: #a3aec4; --line: #2d3850;
      --accent: #8fb0ff; --on-accent: #0f1522; --bad: #ff9d94; --note: #3d3312; }
  }
  * { box-sizing: border-box; }
  body { margin: 0; background: var(--page); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif;
    overflow-wrap: break-word; }
  section { background: var(--card); border: 1px solid var(--line); border-radius: 0.75rem; }
  a { color: var(--accent); }
  input, select, button, textarea { font: inherit; color: inherit; background: var(--card);
    border: 1px solid var(--soft); border-radius: 0.45rem; }
  button { cursor: pointer; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  .primary { background: var(--accent); border-color: var(--accent); color: var(--on-accent);
    font-weight: 600; }
  .notice { background: var(--note); border-radius: 0.5rem; padding: 0.6rem 0.9rem;
    font-size: 0.875rem; }
  .problem { color: var(--bad); margin: 0.5rem 0 0; }`;

export function htmlPage(title: string, style: string, body: Html): string {
  const styles = new Html(`<style>${SHARED_STYLE}${style}</style>`);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${styles}
      </head>
      <body>
        ${body}
      </body>
    </html>`.markup;
}
