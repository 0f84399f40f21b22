import { Fault } from '../syntax/diagnostic';
import type { Range } from '../syntax/source';
import type { BinaryOperator, Expr, ExprOf } from '../syntax/tree';
import { compare, contains, endsWith, equals, like, startsWith } from '../values/compare';
import { toDecimal, toLogical } from '../values/convert';
import { add, divide, multiply, negate, percent, subtract } from '../values/operators';
import { isEmpty, type Value } from '../values/value';
import { placed } from './budget';
import { compileNamedFormula } from './named-formulas';
import { compileMethod } from './paths';
import { compileEvaluation } from './procedures/call';
import type { Formula } from './records';
import type { Runtime } from './runtime';
import { compileVariablePath } from './variable-paths';

const BINARY: Record<Exclude<BinaryOperator, 'and' | 'or'>, (left: Value, right: Value) => Value> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '=': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => compare(left, right) < 0,
  '>': (left, right) => compare(left, right) > 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>=': (left, right) => compare(left, right) >= 0,
  contains,
  starting: startsWith,
  ending: endsWith,
  like,
};

const UNARY: Record<ExprOf<'unary'>['operator'], (operand: Value) => Value> = {
  '-': negate,
  '%': percent,
  not: (operand) => !toLogical(operand),
  null: isEmpty,
};

/** Turns an expression into closures, with its names resolved as far as they can be before it runs. */
export function compile(expr: Expr, runtime: Runtime): Formula {
  const inner = (child: Expr | undefined): Formula => runtime.formula(child);
  const { budget } = runtime;
  switch (expr.kind) {
    case 'literal':
    case 'word': {
      const value = expr.kind === 'word' ? expr.name : expr.value;
      return () => value;
    }
    case 'method':
      return compileMethod(expr.path, expr.range, runtime);
    case 'variable': {
      const find = compileVariablePath(expr.path);
      return (frame) => find(frame)?.value ?? null;
    }
    case 'field': {
      const { key } = expr;
      return (frame) => {
        const value = frame.field(key);
        return value === undefined ? (frame.variable(key)?.value ?? null) : value;
      };
    }
    case 'formula':
      return compileNamedFormula(expr.key, expr.system, expr.range, runtime);
    case 'call':
      return located(compileCall(expr, runtime), expr.range);
    case 'unary': {
      const [operate, operand] = [UNARY[expr.operator], inner(expr.operand)];
      return located((frame) => operate(operand(frame)), expr.range);
    }
    case 'binary': {
      const [left, right] = [inner(expr.left), inner(expr.right)];
      if (expr.operator === 'and') return (frame) => toLogical(left(frame)) && toLogical(right(frame));
      if (expr.operator === 'or') return (frame) => toLogical(left(frame)) || toLogical(right(frame));
      const operate = BINARY[expr.operator];
      // Joining texts reads neither of them.
      if (operate === add) return located((frame) => add(left(frame), right(frame)), expr.range);
      return located((frame) => operate(budget.weigh(left(frame)), budget.weigh(right(frame))), expr.range);
    }
    case 'in': {
      const [operand, choices] = [inner(expr.operand), expr.choices.map(inner)];
      return (frame) => {
        const value = operand(frame);
        return choices.some((choice) => equals(budget.weigh(value), choice(frame)));
      };
    }
    case 'between': {
      const [operand, low, high] = [inner(expr.operand), inner(expr.low), inner(expr.high)];
      return (frame) => {
        const value = budget.weigh(operand(frame));
        return compare(value, low(frame)) >= 0 && compare(value, high(frame)) <= 0;
      };
    }
    case 'if': {
      const [condition, whenTrue, whenFalse] = [
        inner(expr.condition),
        inner(expr.whenTrue),
        inner(expr.whenFalse),
      ];
      return (frame) => (toLogical(condition(frame)) ? whenTrue(frame) : whenFalse(frame));
    }
    case 'measure': {
      const [size, unit] = [inner(expr.size), expr.unit];
      return (frame) => ({ kind: 'length', size: toDecimal(size(frame)), unit });
    }
    case 'list':
    case 'path':
    case 'action':
    case 'assignments':
      return () => {
        throw new Fault('not-a-value', 'A single value is needed here.', expr.range);
      };
  }
}

function located(formula: Formula, range: Range): Formula {
  return (frame) => {
    try {
      return formula(frame);
    } catch (error) {
      throw placed(error, range);
    }
  };
}

function compileCall({ key, args, range }: ExprOf<'call'>, runtime: Runtime): Formula {
  const site = { runtime, range, args };
  if (runtime.program.ownsCall(key, range)) return compileEvaluation(key, site);
  const record = runtime.session.catalogue.functions.get(key);
  // The checker has warned of a function that we don't run.
  if (!record) return () => null;
  if ('compile' in record) return record.compile(site);
  const formulas = args.map((arg) => arg && runtime.formula(arg));
  const { budget } = runtime;
  return (frame) => {
    const values = formulas.map((formula) => budget.weigh(formula?.(frame)));
    return budget.weigh(record.call(values, frame));
  };
}
