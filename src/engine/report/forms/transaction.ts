import { rootOf } from '../../books/members';
import { DataObject } from '../../books/object';
import type { Gathered } from '../../runtime/dependencies';
import type { SessionState } from '../../runtime/session-state';
import { DRAFTS, type Drafts, type Savepoint } from '../../runtime/targets/drafts';
import { isEmpty, type Value } from '../../values/value';
import type { Box } from '../boxes/box';
import type { FormContent } from '../boxes/context';
import type { FieldBox } from '../boxes/field';
import { copyAround } from '../operation/stops';
import { GrowingRows } from './growing-rows';
import { Recalculation } from './recalculation';
import { FieldValues } from './values';

/** What a form is opened on. `draft` is set if the commit is to save the object. */
export interface FormSubject {
  readonly object: DataObject | null;
  readonly draft?: DataObject;
}

/**
 * All that one form changes, from its opening to its end. The changes go to drafts, where a savepoint can take them
 * back, and reach the books only in `commit`. A sub-form has no draft of its own: it is a savepoint on its caller's.
 */
export class FormTransaction implements FormContent {
  readonly fields: FieldValues;
  readonly rows: GrowingRows;
  recalculation: Recalculation;
  private readonly drafts: Drafts;
  private subject: (FormSubject & { readonly signature: string }) | undefined;
  /** Under Multiple Objects, the draft of each stored object. */
  private readonly draftOf = new Map<DataObject, DataObject>();
  private readonly draftedLists = new WeakMap<Gathered, Gathered>();
  /** The drafts as they were at the start. Only a sub-form and a form of multiple objects look back to that. */
  private start: Savepoint | undefined;

  constructor(
    private readonly session: SessionState,
    private readonly isSubForm: boolean,
  ) {
    this.drafts = session.field(DRAFTS);
    this.fields = new FieldValues(this.drafts);
    this.rows = new GrowingRows(session);
    this.recalculation = new Recalculation(session, this.fields);
  }

  /** Whether it has a draft of something in the books. */
  get editsBooks(): boolean {
    return this.subject?.draft !== undefined || this.draftOf.size > 0;
  }

  /** The object being edited. It is found anew only when `signature`, which says what was asked for, changes. */
  open(signature: string, find: () => FormSubject): DataObject | null {
    if (this.subject?.signature === signature) return this.subject.object;
    this.subject = { ...find(), signature };
    this.fields.clear();
    if (this.isSubForm) this.start ??= this.savepoint();
    return this.subject.object;
  }

  /** Drops its object and all that was keyed, so that it is opened anew. */
  restart(): void {
    this.subject = undefined;
    this.recalculation.close();
    this.recalculation = new Recalculation(this.session, this.fields);
    this.rows.clear();
  }

  rowsOf(part: Box): Gathered | undefined {
    return this.rows.copies(part);
  }

  /** Methods that the collection computed stay as they were. */
  drafted(gathered: Gathered, { runtime: { books } }: Box): Gathered {
    const over = (object: DataObject): DataObject => {
      if (object.base) return new DataObject(object.type, object.owner, object.members, over(object.base));
      if (!books.store.holds(object)) return object;
      const draft = this.draftOf.get(object) ?? books.draft(object);
      this.draftOf.set(object, draft);
      return draft;
    };
    this.start ??= this.savepoint();
    const list = this.draftedLists.get(gathered) ?? { objects: gathered.objects.map(over) };
    this.draftedLists.set(gathered, list);
    return list;
  }

  /** Gives a field a value as if the user had, without its checks. */
  enter(field: FieldBox, value: Value): void {
    this.fields.enter(field, value);
    if (!isEmpty(value)) this.rows.filled(copyAround(field)?.object ?? null);
  }

  savepoint(): Savepoint {
    return this.drafts.savepoint();
  }

  /** Runs `work`, and keeps what it wrote only if it returns true. */
  attempt(work: () => boolean): boolean {
    return this.drafts.attempt(work);
  }

  /** Saves the form's object, and those of multiple objects that changed: all or none. Returns the first refusal. */
  commit(): string | undefined {
    const changed = new Set(this.start?.changed.map(rootOf));
    const due = [this.subject?.draft ?? [], [...this.draftOf.values()].filter((draft) => changed.has(draft))];
    return this.session.books.edit(due.flat().map((object) => ({ action: 'save', object })));
  }

  /** Takes back what a sub-form has written. Any other form's drafts are simply dropped. */
  rollback(): void {
    if (this.isSubForm) this.start?.rollback();
  }

  /** Ends it, whether or not it was committed. */
  close(): void {
    this.start?.release();
    this.rows.release();
    this.recalculation.close();
  }
}
