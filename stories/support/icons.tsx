// An app brings its own icon set.
function Glyph({ path }: { path: string }) {
  return (
    <svg viewBox="0 0 16 16" fill="none" stroke="currentColor" strokeWidth={1.5} aria-hidden>
      <path d={path} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}

export function Box() {
  return <Glyph path="m8 2 5.5 3v6L8 14l-5.5-3V5ZM2.5 5 8 8l5.5-3M8 8v6" />;
}

export function Check() {
  return <Glyph path="m3 8.5 3.5 3.5L13 4.5" />;
}

export function ChevronDown() {
  return <Glyph path="m4 6 4 4 4-4" />;
}

export function ChevronForward() {
  return <Glyph path="m6 4 4 4-4 4" />;
}

export function Dots() {
  return <Glyph path="M3 8h.5M7.75 8h.5M12.5 8h.5" />;
}

export function Folder() {
  return <Glyph path="M2 4h4l1.5 1.5H14v7H2Z" />;
}

export function Home() {
  return <Glyph path="M2.5 7.5 8 2.5l5.5 5v6h-11Z" />;
}

export function InfoCircle() {
  return <Glyph path="M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0ZM8 7.5V11M8 5v.01" />;
}

export function Person() {
  return <Glyph path="M10.5 5.5a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0ZM3 13.5a5 4 0 0 1 10 0" />;
}

export function Plus() {
  return <Glyph path="M3.5 8h9M8 3.5v9" />;
}

export function Search() {
  return <Glyph path="M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0Zm-1 3.5 3 3" />;
}

export function Star() {
  return <Glyph path="m8 2 1.8 3.9 4.2.5-3.1 2.9.8 4.2L8 11.4l-3.7 2.1.8-4.2L2 6.4l4.2-.5Z" />;
}

export function Sun() {
  return <Glyph path="M11 8a3 3 0 1 1-6 0 3 3 0 0 1 6 0ZM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1" />;
}

export function Trash() {
  return <Glyph path="M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9" />;
}
