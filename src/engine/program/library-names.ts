/** By type as it is written, or `Formula`: names joined by commas. An optional definition's starts with `!`. */
export type NameIndex = Readonly<Record<string, string>>;

const HEADER_OR_LABEL = /^\[([#!*]?)([\w ]+?) *: *([^\]]*)\]|^ {4}(\w[\w ]*?) *:/gm;

/**
 * The definitions and system formulas in a file of the library, without the cost of reading it as TDL. It relies on the
 * library's layout: a header starts its line, and a formula's name is indented by four.
 */
export function namesIn(text: string): NameIndex {
  const found = new Map<string, string[]>();
  const add = (type: string, name: string): unknown => found.get(type)?.push(name) ?? found.set(type, [name]);
  let inFormulas = false;
  for (const [, modifier, type, subject = '', label] of text.matchAll(HEADER_OR_LABEL)) {
    if (type) inFormulas = type === 'System' && subject.startsWith('Formula');
    if (label && inFormulas) add('Formula', label);
    if (!type || type === 'System') continue;
    for (const name of subject.replaceAll('+', '').split(','))
      add(type, (modifier === '!' ? '!' : '') + name.trim());
  }
  return Object.fromEntries(Array.from(found, ([type, names]) => [type, names.join()]));
}

/** How the keys of most of the library's names start, and those of a program's own seldom do. */
export const FAMILY_PREFIXES =
  /^(?:std|dsp|exp(?:inv|smp|bill|gst)|vch|stk|mst|vtyp|ppr|prct|pjr|pdcn|acls|stq|ei(?!ght)|lv|sj|led(?!ger)|dbc|dybk|alloc(?!at)|mps|icfg)/;

/** The names in some files of the library that FAMILY_PREFIXES does not match. A report's is always among them. */
export function unprefixedNames(texts: readonly string[]): NameIndex {
  const isListed = (type: string, name: string): boolean =>
    (type === 'Report' && !name.startsWith('Std')) ||
    !FAMILY_PREFIXES.test(name.replace(/[! ]/g, '').toLowerCase());
  const lists = Object.entries(namesIn(texts.join('\n'))).map(
    ([type, names]) =>
      [
        type,
        names
          .split(',')
          .filter((name) => isListed(type, name))
          .sort()
          .join(),
      ] as const,
  );
  return Object.fromEntries(lists.filter(([, names]) => names));
}
