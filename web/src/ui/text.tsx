import type { JSX } from "preact";

/** For fields that take code or names, which a phone must not correct. */
export const VERBATIM = { autocapitalize: "off", autocomplete: "off", spellcheck: false } as const;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A message of the compiler's kind, with what is between backticks set as code. */
export function Message({ text }: { text: string }): JSX.Element {
  const parts = text.split(/`([^`]+)`/);
  return <>{parts.map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</>;
}
