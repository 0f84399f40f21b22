/**
 * What a call needs to know of one of the program's functions. It is read from the text, since no formula can be
 * parsed until every function's arity is known.
 */
import type { Block, BodyLine } from '../syntax/outline';
import { formula, optional, type Slot } from '../syntax/slots';
import { nameKey } from '../values/names';

export interface FunctionHeader {
  /** As a call spells it. */
  readonly name: string;
  readonly parameters: readonly Slot[];
  /** It has a Returns line, or a Return statement with a value. */
  readonly returnsValue: boolean;
}

const RETURNING = /(?:^|:)\s*returns?\s*:\s*\S/i;

interface WrittenLine {
  readonly key: string;
  readonly text: string;
  readonly value: string;
}

const written = (code: string, { label, range, value }: BodyLine): WrittenLine => ({
  key: label.key,
  text: code.slice(range.from, range.to),
  value: value ? code.slice(value.from, value.to) : '',
});

/** A function's lines, after those of the functions that it uses. Each function counts once. */
function linesOf(key: string, blocksOf: (key: string) => readonly Block[], seen: Set<string>): WrittenLine[] {
  if (seen.has(key)) return [];
  seen.add(key);
  const own = blocksOf(key).flatMap(({ code, lines }) => lines.map((line) => written(code, line)));
  const used = own.flatMap((line) => (line.key === 'use' ? line.value.replaceAll('"', '').split(',') : []));
  return [...used.flatMap((name) => linesOf(nameKey(name), blocksOf, seen)), ...own];
}

export function functionHeader(key: string, blocksOf: (key: string) => readonly Block[]): FunctionHeader {
  const lines = linesOf(key, blocksOf, new Set());
  const parameters = lines.flatMap((line) => {
    if (!/^parameters?$/.test(line.key)) return [];
    const [names = '', , start] = line.value.split(':');
    const slots = names.split(',').map((name) => formula(name.trim()));
    return start === undefined ? slots : slots.map(optional);
  });
  const name = blocksOf(key)[0]?.names.find((each) => each.key === key)?.name ?? key;
  return {
    name: name.replaceAll(' ', ''),
    parameters,
    returnsValue: lines.some(({ text }) => RETURNING.test(text)),
  };
}
