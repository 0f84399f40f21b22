/** Tells from its formulas that every copy of a line has the same rows, so that a long list needs no pass to count them. */
import { OPTION, SWITCH } from '../../program/attribute';
import type { Definition } from '../../program/definition';
import { constantText, descendants, type Expr } from '../../syntax/tree';
import { nameKey } from '../../values/names';
import { EMPTY, EXPLODE, INVISIBLE, REMOVE } from '../attributes/structure';
import type { LineBox } from './line';

/** The functions that ask nothing about one copy. */
const COMMON_FUNCTIONS = new Set([
  'explodelevel',
  'numsets',
  'isempty',
  'issysname',
  'issysnameequal',
  'inprintmode',
  'inexportmode',
]);

/** Whether a copy is one row, and none of the conditions that decide that can differ on another copy. */
export function areSingleRows(copy: LineBox): boolean {
  const { runtime, report, written, part } = copy;
  const seen = new Set<object>();
  const isNew = (item: object): boolean => !seen.has(item) && seen.add(item).size > 0;

  const isCommon = (condition: Expr | undefined): boolean =>
    descendants(condition).every((expr) => {
      if (expr.kind === 'call')
        return expr.key === 'keyexplode' ? report.state.exploded.isEmpty : COMMON_FUNCTIONS.has(expr.key);
      if (expr.kind !== 'formula') return expr.kind !== 'method' && expr.kind !== 'field';
      const [global, local] = [
        runtime.systemFormula(expr.key, expr.range),
        copy.frame.localFormula(expr.key),
      ];
      const formula = expr.system ? (global ?? local) : (local ?? global);
      return formula !== undefined && (!isNew(formula) || isCommon(formula.expr));
    });

  const isCommonOption = (name: Expr | undefined, condition: Expr | undefined): boolean => {
    const option = runtime.definition('line', nameKey(constantText(name) ?? ''), name?.range);
    return option !== undefined && isCommon(condition) && decidesAlike(option);
  };

  const decidesAlike = (line: Definition): boolean =>
    !isNew(line) ||
    ([INVISIBLE, EMPTY, REMOVE].every((attribute) => isCommon(line.arg(attribute))) &&
      line.entries(EXPLODE).every(({ args }) => isCommon(args[1])) &&
      line.entries(OPTION).every(({ args }) => isCommonOption(args[0], args[1])) &&
      line.entries(SWITCH).every(({ args }) => isCommonOption(args[1], args[2])));

  return (
    [written, part.locals.apply(written), copy.definition].every(decidesAlike) &&
    copy.rows.count === 1 &&
    copy.lines.length + copy.explosions.length === 0
  );
}
