/** Reads the lists in which the vocabulary is written. */
export const names = (list: string): string[] => list.split(',').map((name) => name.trim());

/** Reads a table in which each `Heading:` is followed by an indented list of names. */
export function sections(table: string): (readonly [heading: string, list: string])[] {
  return table
    .trim()
    .split(/\n(?=\S)/)
    .map((section) => {
      const [heading = '', list = ''] = section.split(':');
      return [heading, list];
    });
}
