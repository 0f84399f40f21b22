/** The TDL within an envelope, as source text. */
import { attribute, type Element } from '../books/reading/element';
import type { Program } from '../program/program';
import { definitionType, typeName } from '../program/types';
import { nameKey } from '../values/names';
import { isYes, textOf, type Envelope } from './envelope';

const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ');

function definitionSource(element: Element, program: Program): string {
  const name = oneLine(attribute(element, 'NAME')?.trim() ?? '');
  const type = definitionType(nameKey(element.name));
  const spelled = (tag: string): string => {
    const record = type && program.catalogue.attributes.get(type)?.get(nameKey(tag));
    return (
      [record?.name, ...(record?.aliases ?? []), 'Add', 'Delete', 'Replace'].find(
        (each) => each && nameKey(each) === nameKey(tag),
      ) ?? tag
    );
  };
  const lines = (element.children ?? []).flatMap((child) => {
    const text = oneLine(textOf(child));
    return text
      ? `    ${nameKey(child.name) === 'localformula' ? '' : `${spelled(child.name)} : `}${text}\n`
      : [];
  });
  if (nameKey(element.name) === 'system') {
    const section = attribute(element, 'TYPE')?.trim() || 'Formula';
    const exists = program.has('formula', nameKey(name));
    const own = name ? `    ${name} : ${oneLine(textOf(element))}\n` : '';
    return `[${exists ? '#' : ''}System: ${section}]\n${own}${lines.join('')}`;
  }
  // Clients set these flags on new definitions too, where they mean nothing.
  const exists =
    type && (program.has(type, nameKey(name)) || (type === 'object' && program.catalogue.isObjectType(name)));
  const modifier = isYes(element, 'ISOPTION') ? '!' : !exists ? '' : isYes(element, 'ISMODIFY') ? '#' : '*';
  return `[${modifier}${type ? typeName(type) : element.name}: ${name}]\n${lines.join('')}`;
}

/** Source to load on top of `program`. It also declares the static variables that nothing else does. */
export function inlineSource({ definitions, variables }: Envelope, program: Program): string {
  const declared = new Set(program.system.variables.map(({ key }) => key));
  const isDeclared = (key: string): boolean =>
    declared.has(key) ||
    program.has('variable', key) ||
    definitions.some(
      (each) => nameKey(attribute(each, 'NAME') ?? '') === key && /^(variable|system)$/i.test(each.name),
    );
  const unknown =
    definitions.length === 0
      ? []
      : variables.filter(({ name }) => /^\w+$/.test(name) && !isDeclared(nameKey(name)));
  const declarations = unknown.map(
    (each) =>
      `    Variable : ${each.name} : ${attribute(each, 'TYPE')?.match(/^[\w ]+$/)?.[0] ?? 'String'}\n`,
  );
  const blocks = definitions.map((element) => definitionSource(element, program));
  return [
    ...blocks,
    ...(declarations.length > 0 ? [`[System: Variable]\n${declarations.join('')}`] : []),
  ].join('\n');
}
