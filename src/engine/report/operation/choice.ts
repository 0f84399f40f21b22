import type { Frame } from '../../runtime/frame';
import { Scope, Variable } from '../../runtime/variable';
import { FOLLOWING_VARIABLE } from '../attributes/operation';
import { nesting, withInner, type Focus } from './stops';

/** Holds the line's values of the variables that its rows are gathered from. */
class ChoiceScope extends Scope {}

/** A frame in which those variables are the report's own again, so that they can be changed. */
export function outsideChoice(frame: Frame): Frame {
  const { scope } = frame;
  return scope instanceof ChoiceScope && scope.outer
    ? Object.assign(frame.copy(), { scope: scope.outer })
    : frame;
}

/**
 * The variables that follow the fields of the cursor's line. One that the part's own rows are gathered from, as
 * in a summary that drills into itself, would pull them from under the cursor. It changes only for what opens next.
 */
export class ChoiceVariables {
  private readonly held = new Map<string, Variable>();

  follow(focus: Focus | undefined): void {
    this.held.clear();
    if (!focus) return;
    const { part, line } = focus;
    const rows = part.runtime.tracker.trace();
    rows.run(() => part.repetition);
    const fields = nesting(line).flatMap((each) =>
      each.listedFields.flatMap(({ repeated }, at) => (repeated ? [] : (each.fieldAt(at) ?? []))),
    );
    for (const field of [
      ...fields.flatMap(withInner),
      ...(focus.field?.column ? nesting(focus.field) : []),
    ]) {
      const name = field.definition.arg(FOLLOWING_VARIABLE);
      if (!name) continue;
      line.runtime.attempt(name.range, () => {
        const key = line.runtime.key(name, field.frame);
        const variable = field.frame.variable(key);
        if (variable && !rows.reads(variable.source)) variable.set(field.value);
        else
          this.held.set(
            key,
            part.runtime.newVariable({ name: key, ...variable?.template, start: field.value }),
          );
      });
    }
  }

  /** A frame in which every such variable has the line's value. */
  around(frame: Frame): Frame {
    const inner = frame.copy();
    if (this.held.size === 0) return inner;
    inner.scope = new ChoiceScope('column', frame.scope);
    for (const [key, variable] of this.held) inner.scope.variables.set(key, variable);
    return inner;
  }
}
