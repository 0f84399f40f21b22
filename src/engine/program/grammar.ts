import type { Grammar } from '../syntax/formula';
import { formula, optional, rest, type Signature } from '../syntax/slots';
import type { Catalogue, KnownNames } from './catalogue';
import type { FunctionHeader } from './function-header';

/**
 * Whether `$$` with this name means a function written in TDL. That comes before a built-in one, whose name it cannot be
 * expected to avoid, unless it returns nothing and so is written for Call alone.
 */
export const takesCall = (header: FunctionHeader | undefined, key: string, catalogue: Catalogue): boolean =>
  header !== undefined && (header.returnsValue || !catalogue.functions.has(key));

/** `headerOf` finds a function written in TDL, and `isOwnList` an aggregate UDF. */
export function grammarOf(
  catalogue: Catalogue,
  known: () => KnownNames,
  headerOf: (key: string) => FunctionHeader | undefined,
  isOwnList?: (name: string) => boolean,
): Grammar {
  function signature(key: string): Signature | undefined {
    const header = headerOf(key);
    if (header && takesCall(header, key, catalogue)) return { name: header.name, slots: header.parameters };
    const record = catalogue.functions.get(key);
    const other = record ? undefined : known().functions.get(key);
    if (!other) return record;
    const any = formula('value');
    const slots =
      other.max === Infinity ? [rest(any)] : Array.from({ length: other.max }, () => optional(any));
    return { name: other.name, slots };
  }
  return {
    function: signature,
    action: (key) => catalogue.actions.get(key),
    isPrimaryType: (name) => catalogue.isPrimaryType(name),
    isSubCollection: (name) => catalogue.isSubCollection(name) || isOwnList?.(name) === true,
  };
}
