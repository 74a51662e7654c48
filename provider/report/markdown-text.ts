import { printable } from "./printable";

// GitHub links and notifies even from escaped text, but never from code. So all that a user wrote is set as code.

const backticksBeyond = (text: string, least: number): string =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), least));

export function code(raw: string): string {
  const text = printable(raw).replaceAll("\n", "\\n") || " ";
  const ticks = backticksBeyond(text, 1);
  const gap = text.includes("`") ? " " : "";
  return ticks + gap + text + gap + ticks;
}

export function fenced(raw: string, language: string): string {
  const text = printable(raw);
  const fence = backticksBeyond(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

const PLAIN_WORD = /^\(?(\p{L}+(['-]\p{L}+)*'?|\d{1,6})\)?$/u;

/** A sentence that may hold names. Only plain words stay outside code. It must not begin a line. */
export function prose(text: string): string {
  const words = text.match(/(?:"[^"]*"|`[^`]*`|\S)+/g) ?? [];
  return words
    .map((word) => {
      const [, body = "", punctuation = ""] = /^(.+?)([.,;:]?)$/s.exec(word) ?? [];
      return (PLAIN_WORD.test(body) ? body : code(body.replace(/^`([^`]+)`$/, "$1"))) + punctuation;
    })
    .join(" ");
}

export function clipped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}… (${text.length - length} more characters)` : text;
}
