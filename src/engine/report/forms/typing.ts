import type { Memo } from '../../runtime/tracking';
import { parseValue, toNumber, toText } from '../../values/convert';
import { nameKey } from '../../values/names';
import { is, isEmpty, TYPE_NAMES, typeOf, type DataType, type Unit, type Value } from '../../values/value';
import type { FieldBox } from '../boxes/field';
import { cased } from '../layout/text';
import type { CellView } from '../view';
import { hasStraySymbol, typedAmount } from './amounts';
import { ASCII_ONLY, MAX_LENGTH, READ_ONLY, SHOW_TABLE } from './attributes';
import { PickList } from './pick-list';

/** What Tally allows in one field. */
const LONGEST = 971;

/** The user's input into one field, from when the cursor enters it until the value is taken. */
export class Typing {
  /** Undefined until something is typed, which then replaces the value. */
  private text: string | undefined;
  /** The user has moved in the table, so its row is wanted even if nothing was typed. */
  private picking = false;
  private refused = false;
  /** The text has been turned down, so whatever is typed next replaces it. */
  private spent = false;
  private readonly list: Memo<ReturnType<Typing['tabulate']>>;

  /** Text that was typed before the source was edited is carried over from `earlier`. */
  constructor(
    readonly field: FieldBox,
    earlier?: Typing,
  ) {
    this.text = earlier?.text;
    this.list = field.runtime.tracker.memo(() => this.tabulate());
  }

  get view(): CellView['input'] {
    const maxLength = this.field.definition.has(MAX_LENGTH) ? this.maxLength : undefined;
    const { text, spent } = this;
    const refused = (spent && text !== undefined) || undefined;
    return { text: text ?? this.current, fresh: text === undefined || spent, refused, maxLength };
  }

  get typed(): string {
    return this.text?.trim() ?? '';
  }

  get isTouched(): boolean {
    return this.text !== undefined || this.picking;
  }

  /** The table, while it shows. */
  get table(): PickList | undefined {
    const when = nameKey(toText(this.field.setting(SHOW_TABLE)));
    if (when === 'never' || when === 'no' || this.field.is(READ_ONLY)) return undefined;
    let shows = this.isTouched || this.refused || (when !== 'onfirstkey' && isEmpty(this.field.value));
    if (when === 'onerror') shows = this.refused;
    return shows || when.startsWith('always') || when === 'yes' ? this.list.value : undefined;
  }

  type(characters: string): void {
    this.replace(((this.spent ? undefined : this.text) ?? '') + characters);
  }

  startOver(): void {
    this.spent = true;
  }

  /** Returns false if there was nothing left to erase. */
  erase(): boolean {
    const characters = Array.from(this.text ?? this.current);
    this.replace(characters.slice(0, -1).join(''));
    return characters.length > 0;
  }

  replace(text: string): void {
    if (this.field.is(READ_ONLY)) return;
    this.spent = false;
    this.text = Array.from(text.replace(/\p{Cc}/gu, ' '))
      .slice(0, this.maxLength)
      .join('');
    this.list.value?.narrow(this.text);
  }

  pick(row: number): void {
    this.picking = true;
    this.table?.move(row);
  }

  /** The value that the input stands for, or why it stands for none. `entering` takes an untouched table's row too. */
  read(entering: boolean): { value: Value; chosen?: PickList['chosen'] } | { refusal: string } {
    const { field, text } = this;
    const isCleared = text?.trim() === '' && !this.picking;
    if (
      !this.isTouched &&
      !(entering && isEmpty(field.value) && this.table?.chosen && typeof field.value !== 'boolean')
    )
      return { value: field.value };
    const table = isCleared ? undefined : this.list.value;
    const type = this.dataType;
    const chosen = table?.chosen;
    if (chosen) return { value: field.typed(chosen.value), chosen };
    if (field.is(ASCII_ONLY) && /\P{ASCII}/u.test(text ?? ''))
      return { refusal: 'This field takes only ASCII characters.' };
    const today = field.frame.variable('svcurrentdate')?.value;
    const options = { today: is('date', today) ? today.day : field.runtime.today(), unit: this.unit };
    const value = table ? undefined : parseValue(cased(field, (text ?? '').trim()), type, options);
    if (is('quantity', value) && field.storage && options.unit?.name && value.unit !== options.unit) {
      this.spent = true;
      return { refusal: `"${text ?? ''}" is not a quantity in ${options.unit.name}.` };
    }
    if (value !== undefined && !is('amount', value)) return { value };
    if (value && !hasStraySymbol(field, text ?? '')) return { value: typedAmount(field, text ?? '', value) };
    this.refused = true;
    this.spent = !table;
    return { refusal: `"${text ?? ''}" is not ${table ? 'in the list' : `a valid ${TYPE_NAMES[type]}`}.` };
  }

  private get dataType(): DataType {
    return this.field.type ?? typeOf(this.field.value) ?? 'string';
  }

  /** A quantity or rate keeps its unit, and a blank one has that of the item which it is stored with. */
  private get unit(): Unit | undefined {
    const { value, storage, runtime } = this.field;
    if ((is('quantity', value) || is('rate', value)) && value.unit.name) return value.unit;
    return storage && runtime.books.unitOf(storage.object);
  }

  private get current(): string {
    const { field } = this;
    const value = field.runtime.attempt(field.written.range, () => field.value);
    return isEmpty(value) && value !== false ? '' : toText(value);
  }

  private get maxLength(): number {
    return Math.min(LONGEST, Math.floor(Math.abs(toNumber(this.field.setting(MAX_LENGTH)))) || LONGEST);
  }

  private tabulate(): PickList | undefined {
    const { field, text } = this;
    const table = field.runtime.attempt(field.written.range, () => PickList.of(field));
    if (text === undefined) table?.highlight(field.value);
    else table?.narrow(text);
    return table;
  }
}
