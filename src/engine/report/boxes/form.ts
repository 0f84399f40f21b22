import type { Definition } from '../../program/definition';
import type { Frame } from '../../runtime/frame';
import { BOTTOM_PARTS, FORMS, PARTS } from '../attributes/structure';
import { Box } from './box';
import { PartBox } from './part';

export class FormBox extends Box<{ leading: PartBox[]; trailing: PartBox[] }> {
  protected build(_: Definition, frame: Frame): { leading: PartBox[]; trailing: PartBox[] } {
    const [leading = [], trailing = []] = [PARTS, BOTTOM_PARTS].map((attribute) =>
      this.listed(attribute, 'part').map((part) => new PartBox(this.report, this, part, frame)),
    );
    return { leading, trailing };
  }

  get parts(): { readonly leading: readonly PartBox[]; readonly trailing: readonly PartBox[] } {
    return this.content;
  }

  get children(): readonly PartBox[] {
    return [...this.parts.leading, ...this.parts.trailing];
  }
}

/** The outermost element of an open report. */
export class ReportBox extends Box<FormBox[]> {
  protected build(definition: Definition, frame: Frame): FormBox[] {
    const forms = definition.has(FORMS) ? this.listed(FORMS, 'form') : this.formByName(definition);
    if (forms.length === 0 && !definition.has(FORMS))
      this.runtime.warn(
        'no-form',
        `Report "${definition.name}" has no form, so it shows nothing.`,
        definition.range,
      );
    return forms.map((form) => new FormBox(this.report, this, form, frame));
  }

  get children(): readonly FormBox[] {
    return this.content;
  }

  /** A report that lists no form has the one of its own name, or else that of a report that it uses. */
  private formByName(report: Definition): Definition[] {
    const { runtime } = this;
    for (const { key, range } of runtime.program.lineage(report)) {
      const form = runtime.definition('form', key, range);
      if (form) return [form];
    }
    return [];
  }
}
