// Each case is keyed by its text. A component is reported once for the same colours, so no case repeats a reported pair.
import type { ReactNode } from 'react';
import * as R from 'rolewind';

export const css = `
  .pale { color: #ccc !important } .night { background: #111 !important } .dim-cell { color: #ddd !important }
  .dim-panel { background: #222 !important } .themed { color: #bbb !important }
  .by-pseudo { position: relative; isolation: isolate }
  .by-pseudo::before { content: ''; position: absolute; inset: 0; z-index: -1; background: #000 }
  .underlined { position: relative }
  .underlined::after { content: ''; position: absolute; inset: auto 0 0; height: 2px; background: #000 }
  .first-line::first-line { color: #000 } .hint::placeholder { color: #eee !important }
  .ill-on-hover:hover { background: #eee !important }
  @keyframes fade { from { opacity: 0.1 } }
`;

const white = { color: '#fff' };
const cover = { position: 'absolute', inset: 0, width: '100%', height: '100%' } as const;
const BLACK_IMAGE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"><rect width="100%" height="100%"/></svg>`;

const text = (style: object, props?: object) => (words: string) => (
  <R.Text as="div" style={style} {...props}>
    {words}
  </R.Text>
);
const inside =
  (style: object, content = text(white), before?: ReactNode) =>
  (words: string) => (
    <div style={style}>
      {before}
      {content(words)}
    </div>
  );
const lifted = text({ ...white, position: 'relative' });
const under = (theme: object, content: (words: string) => ReactNode) => (words: string) => (
  <R.ThemeProvider theme={{ ...R.lightTheme, ...theme }}>{content(words)}</R.ThemeProvider>
);
const Panel = R.tw.div`pale`;

export const unreadable = {
  class: (words) => <R.Text className="pale">{words}</R.Text>,
  style: (words) => <R.Button style={{ color: '#fff', background: '#ff0' }}>{words}</R.Button>,
  'white on white': (words) => <R.Code style={{ ...white, background: '#fff' }}>{words}</R.Code>,
  'just under': text({ color: '#777' }),
  'a part': (words) => (
    <R.Card className="night">
      <R.CardTitle style={{ color: '#333' }}>{words}</R.CardTitle>
    </R.Card>
  ),
  'only the worst': (words) => (
    <R.FlexRow style={{ background: '#000' }}>
      <b style={{ color: '#444' }}>The other</b>
      <b style={{ color: '#222' }}>{words}</b>
    </R.FlexRow>
  ),
  'see-through fills': inside({ background: '#000' }, text({ ...white, background: 'rgb(255 255 255 / 0.6)' })),
  opacity: inside({ opacity: 0.5 }, text({ color: '#000', opacity: 0.8, background: '#fff' })),
  'other spaces': text({ color: 'color(srgb 1 0 0)', background: 'color-mix(in oklab, oklch(0 0 0) 40%, #0000)' }),
  large: text({ color: '#aaa', fontSize: 24 }),
  AAA: under({ contrast: 'AAA' }, text({ color: '#666' })),
  theme: under({ components: { Link: { className: 'themed' } } }, (words) => <R.Link href="#">{words}</R.Link>),
  'by part': (words) => <R.Stat label={words} value={1} classNames={{ 'stat-label': 'pale' }} />,
  'by a part of the theme': under({ components: { Meter: { classNames: { 'meter-label': 'themed' } } } }, (words) => (
    <R.Meter label={words} value={1} />
  )),
  tw: (words) => <Panel>{words}</Panel>,
  render: (words) => <R.Link render={<a href="#" className="pale" />}>{words}</R.Link>,
  placeholder: (words) => <R.Input className="hint" aria-label="Name" placeholder={words} />,
  cell: (words) => (
    <R.DataTable
      aria-label="Rows"
      rows={[{ id: 1 }]}
      columns={[{ key: 'id', cell: () => <R.Text className="dim-cell">{words}</R.Text> }]}
    />
  ),
  initials: () => <R.Avatar name="In It" style={{ color: '#fff', background: '#ddd' }} />,
  'over an underline': text({ color: '#abc' }, { className: 'underlined' }),
  'a fill over a gradient': inside(
    { background: 'linear-gradient(red, blue)' },
    text({ ...white, background: '#eee' }),
  ),
  'no box': inside({ display: 'contents', background: '#000' }, text({ color: '#eee' })),
  'scrolled away': inside({ height: 30, overflow: 'auto' }, text({ color: '#dde', marginTop: 60 })),
  'after a fade': text({ color: '#ded', animation: 'fade 0.5s' }),
  'on again': (words) => (
    <R.ThemeProvider checkContrast={false}>
      <R.ThemeProvider checkContrast>{text({ color: '#edd' })(words)}</R.ThemeProvider>
    </R.ThemeProvider>
  ),
};

export const silent = {
  readable: text({ color: '#767676' }),
  'large enough': text({ color: '#888', fontSize: 24 }),
  'bold enough': text({ color: '#888', fontSize: '14pt', fontWeight: 700 }),
  'large at AAA': under({ contrast: 'AAA' }, text({ color: '#666', fontSize: 24 })),
  'no styles of its own': inside({ background: '#111' }, (words) => <R.Text>{words}</R.Text>),
  'only our own classes': inside({ '--color-gray-900': '#fff', '--color-gray-600': '#fff' }, (words) => (
    <R.DataTable aria-label="Rows" rows={[{ id: words }]} columns={[{ key: 'id' }]} />
  )),
  gradient: inside({ background: 'linear-gradient(#000, #111)' }),
  'background image': inside({ background: `#fff url('${BLACK_IMAGE}')` }),
  'an image behind': inside({ position: 'relative' }, lifted, <img src={BLACK_IMAGE} alt="" style={cover} />),
  'a box behind': inside({ position: 'relative' }, lifted, <div style={{ ...cover, background: '#000' }} />),
  'a box behind, from outside': inside(
    { position: 'relative' },
    inside({ background: '#fff' }, lifted),
    <div style={{ ...cover, background: '#000', pointerEvents: 'none' }} />,
  ),
  'a box behind a scroller': inside(
    { position: 'relative', marginBottom: 80 },
    inside({ height: 30, overflow: 'auto', position: 'relative' }, text({ ...white, marginTop: 60 })),
    <div style={{ ...cover, background: '#000' }} />,
  ),
  'a negative margin': inside(
    {},
    text({ ...white, marginTop: -30 }),
    <div style={{ height: 30, background: '#000' }} />,
  ),
  'a thick border': inside({}, text({ ...white, marginTop: -30 }), <div style={{ borderTop: '30px solid #000' }} />),
  'a pseudo-element': text(white, { className: 'by-pseudo' }),
  'an inner shadow': text({ ...white, boxShadow: 'inset 0 0 0 99px #000' }),
  'out of its parent': inside(
    { background: '#000', height: 4, marginBottom: 40 },
    text({ color: '#000', position: 'relative', top: 10 }),
  ),
  'half out of its parent': inside({ background: '#000', width: 40 }, text({ color: '#000', whiteSpace: 'nowrap' })),
  'a shadow root': (words) => (
    <div
      ref={(host) => {
        if (host && !host.shadowRoot)
          host.attachShadow({ mode: 'open' }).innerHTML = '<div style="background: #000"><slot></slot></div>';
      }}
    >
      {text(white)(words)}
    </div>
  ),
  'text shadow': text({ ...white, textShadow: '0 0 2px #000' }),
  stroke: text({ ...white, WebkitTextStroke: '1px #000' }),
  'fill colour': text({ ...white, WebkitTextFillColor: '#000' }),
  'clipped fill': text({ color: '#0001', backgroundColor: '#000', backgroundClip: 'text' }),
  'first line': text(white, { className: 'first-line' }),
  filter: text({ ...white, filter: 'invert(1)' }),
  'backdrop filter': text({ ...white, backdropFilter: 'invert(1)' }),
  blend: text({ ...white, mixBlendMode: 'difference' }),
  clear: text({ color: 'transparent' }),
  'not displayed': inside({ display: 'none' }),
  invisible: inside({ visibility: 'hidden' }),
  'no opacity': inside({ opacity: 0 }),
  'folded away': inside({ height: 0, overflow: 'hidden' }),
  'closed details': (words) => <details>{text(white)(words)}</details>,
  'for screen readers': text(white, { className: 'sr-only' }),
  'off the page': text({ ...white, position: 'absolute', left: -9999 }),
  indented: text({ ...white, textIndent: -9999 }),
  'no size': text({ ...white, fontSize: 0 }),
  emoji: () => text(white)('🎉 ℹ️ /'),
  watermark: text(white, { 'aria-hidden': true }),
  'a letter as an icon': () => <button aria-label="Close">{text(white)('X')}</button>,
  'icon font': text({ ...white, fontFamily: 'Material Symbols Outlined' }),
  'still fading': text({ color: '#000', animation: 'fade 99s' }),
  disabled: (words) => <R.Button disabled className="pale" title={words} />,
  'aria-disabled': text(white, { 'aria-disabled': true }),
  'a disabled field': (words) => <R.Checkbox disabled style={{ opacity: 0.2 }} label={words} />,
  'names a disabled field': (words) => (
    <>
      {text(white, { id: 'name' })(words)}
      <input disabled aria-labelledby="name" />
    </>
  ),
  'off here': text(white, { 'data-rw-contrast': 'off' }),
  'off above': (words) => <div data-rw-contrast="off">{text(white)(words)}</div>,
  'off in a provider': (words) => <R.ThemeProvider checkContrast={false}>{text(white)(words)}</R.ThemeProvider>,
};

export const Cases = ({ of }: { of: Record<string, (words: string) => ReactNode> }) => (
  <div style={{ background: '#fff' }}>
    <style>{css}</style>
    {Object.entries(of).map(([words, render]) => (
      <div key={words} style={{ padding: 8 }}>
        {render(words)}
      </div>
    ))}
  </div>
);
