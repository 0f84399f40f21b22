import type { Slot } from '../syntax/slots';
import { constantText, descendants, itemsOf, type Expr, type ExprOf } from '../syntax/tree';
import { nameKey } from '../values/names';
import type { NamedFormula, Statement } from './attribute';
import type { Program } from './program';
import { didYouMean } from './suggest';
import { DEFINITION_TYPES, definitionType, typeName, type DefinitionType } from './types';

/** A value in a slot, with the type of the definition that it is written for. */
interface Use {
  readonly slot: Slot;
  readonly expr: Expr;
  readonly type: DefinitionType | 'system';
}

const NO_PLUG_INS =
  'No DLL or COM object can run here. Write it as a Function, or call it as an HTTP service.';

/** Finds the mistakes that show without running: names that nothing defines, and what we don't run. */
class Checker {
  private readonly uses: Use[] = [];
  private readonly exprs: Expr[] = [];
  /** What each Local names. */
  private readonly targets: { expr: Expr; type: DefinitionType }[] = [];
  private readonly formulas: { formula: NamedFormula; type: DefinitionType }[] = [];
  /** The formulas that alter a default which the library lacks. They may use its local formulas. */
  private readonly inLacking = new Set<Expr>();
  private readonly declared = { variable: new Map<string, string>(), collection: new Map<string, string>() };

  constructor(
    private readonly program: Program,
    private readonly isDataList: (name: string) => boolean,
  ) {
    const lacking = new Set(
      DEFINITION_TYPES.flatMap((type) =>
        program.ownNames(type).flatMap(({ key, unavailable }) => (unavailable ? `${type}:${key}` : [])),
      ),
    );
    for (const { type, names, statements } of program.own) {
      const first = this.exprs.length;
      for (const statement of statements) this.collect(statement, type);
      if (names.some(({ key }) => lacking.has(`${type}:${key}`)))
        for (const expr of this.exprs.slice(first)) this.inLacking.add(expr);
    }
    for (const { key, args } of program.system.variables)
      this.declared.variable.set(key, constantText(args[0]) ?? key);
  }

  run(): void {
    const { program } = this;
    for (const use of this.uses) this.checkName(use);
    for (const expr of this.exprs) this.checkReference(expr);
    for (const { expr, type } of this.targets) this.checkTarget(expr, type);
    this.checkFormulasAreUsed();
    for (const [type] of program.catalogue.attributes) {
      const checks = program.catalogue.checks.filter(({ on }) => on === type);
      for (const { key } of program.ownNames(type)) {
        const definition = program.definition(type, key);
        if (definition) for (const check of checks) check.run(definition, program, program.problems);
      }
    }
  }

  runOn(root: Expr): void {
    this.exprs.length = 0;
    const first = this.uses.length;
    this.collectWithin(root, 'system');
    for (const use of this.uses.slice(first)) this.checkName(use);
    for (const expr of this.exprs) this.checkReference(expr);
  }

  private collect(statement: Statement, type: Use['type']): void {
    if (statement.kind === 'formula') {
      if (type !== 'system') this.formulas.push({ formula: statement.formula, type });
      this.collectWithin(statement.formula.expr, type);
      return;
    }
    if (statement.kind === 'delete') return;
    for (const { attribute, args, local, key } of statement.entries) {
      if (local) {
        if (key !== 'default' && args[1]) this.targets.push({ expr: args[1], type: local.type });
        this.collect(local.statement, local.type);
      } else {
        this.collectSlots(attribute.slots, args, type);
        for (const arg of args) this.collectWithin(arg, type);
      }
    }
  }

  private collectWithin(root: Expr | undefined, type: Use['type']): void {
    for (const expr of descendants(root)) {
      this.exprs.push(expr);
      if (expr.kind !== 'call' && expr.kind !== 'action') continue;
      const { grammar } = this.program;
      const signature = expr.kind === 'call' ? grammar.function(expr.key) : grammar.action(expr.key);
      this.collectSlots(signature?.slots ?? [], expr.args, type);
    }
  }

  private collectSlots(slots: readonly Slot[], args: readonly (Expr | undefined)[], type: Use['type']): void {
    args.forEach((arg, index) => {
      const slot = slots[Math.min(index, slots.length - 1)];
      if (!slot) return;
      for (const expr of itemsOf(arg)) {
        const name = constantText(expr);
        if (slot.declares && name) this.declared[slot.declares].set(nameKey(name), name);
        else this.uses.push({ slot, expr, type });
      }
    });
  }

  private checkName({ slot, expr, type }: Use): void {
    const { program } = this;
    const name = constantText(expr);
    if (!name || slot.also?.some((word) => nameKey(word) === nameKey(name))) return;
    const key = nameKey(name);
    if (slot.keywords && !slot.keywords.some((keyword) => nameKey(keyword) === key)) {
      const hint = didYouMean(name, slot.keywords) ?? `Choose from ${slot.keywords.join(', ')}.`;
      program.problems.error('unknown-keyword', `"${name}" is not a valid ${slot.label}.`, expr.range, hint);
    }
    if (slot.kind === 'variable' && expr.kind === 'word')
      this.checkVariable(name.split('.')[0] ?? name, expr, '');
    if (slot.refers === 'formula') {
      if (!this.hasFormula(key)) program.reportMissing('formula', name, expr.range);
    } else if (slot.refers) {
      const wanted = definitionType(slot.refers === 'self' ? type : slot.refers);
      if (!wanted || program.has(wanted, key)) return;
      if (wanted === 'collection' && this.mayBeData(name)) return;
      if (wanted === 'object' && program.catalogue.isObjectType(name)) return;
      if (wanted === 'variable') this.checkVariable(name, expr, '');
      else program.reportMissing(wanted, name, expr.range);
    }
  }

  /** A Local that finds nothing to alter does no harm in Tally, and published programs are full of them. */
  private checkTarget(expr: Expr, type: DefinitionType): void {
    const { program } = this;
    const name = constantText(expr);
    if (!name || program.has(type, nameKey(name))) return;
    if (program.isTallyDefault(type, name)) {
      program.reportMissing(type, name, expr.range);
      return;
    }
    const message = `${typeName(type)} "${name}" is not defined, so this Local has no effect.`;
    const names = program.names(type).map((each) => each.name);
    program.problems.warn(`unknown-${type}`, message, expr.range, didYouMean(name, names));
  }

  /** A type of object, or a sub-collection, may stand wherever a collection may. */
  private mayBeData(name: string): boolean {
    const { grammar, catalogue } = this.program;
    const first = name.split('.')[0] ?? name;
    if (catalogue.isObjectType(first) || grammar.isSubCollection(first) || this.isDataList(first))
      return true;
    if (this.declared.collection.has(nameKey(first)) || this.program.system.udfs.has(nameKey(first)))
      return true;
    // The lists within an outside file or a compound variable are known only once it is read.
    return this.uses.some(({ slot }) => slot.label === 'data source' || slot.label === 'web service');
  }

  /** Whether a definition that the project alters, whole or by Local, has a local formula of that name. */
  private isAlteredFormula(key: string): boolean {
    const { program } = this;
    const altered = program.own.flatMap(({ type, names }) =>
      type === 'system' ? [] : names.map((name) => program.definition(type, name.key)),
    );
    const targeted = this.targets.map(({ expr, type }) =>
      program.definition(type, nameKey(constantText(expr) ?? '')),
    );
    return [...altered, ...targeted].some((definition) => definition?.formulas.has(key));
  }

  private hasFormula(key: string): boolean {
    return this.program.has('formula', key) || this.formulas.some(({ formula }) => formula.key === key);
  }

  private hasVariable(key: string): boolean {
    return this.declared.variable.has(key) || this.program.has('variable', key);
  }

  private checkVariable(name: string, { range }: Expr, prefix: string): void {
    if (this.hasVariable(nameKey(name))) return;
    if (this.program.isTallyDefault('variable', nameKey(name))) {
      this.program.reportMissing('variable', name, range);
      return;
    }
    const hint = didYouMean(
      name,
      [...this.declared.variable.values(), ...this.program.names('variable').map((each) => each.name)],
      prefix,
    );
    this.program.problems.error('unknown-variable', `Variable "${name}" is not declared.`, range, hint);
  }

  private checkReference(expr: Expr): void {
    const { program } = this;
    if (expr.kind === 'call' || expr.kind === 'action') this.checkCallee(expr);
    else if (expr.kind === 'variable') this.checkVariable(expr.path.steps[0]?.name ?? '', expr, '##');
    else if (expr.kind === 'field' && !program.has('field', expr.key) && !this.hasVariable(expr.key)) {
      program.reportMissing('field', expr.name, expr.range, '#');
    } else if (expr.kind === 'formula' && !this.hasFormula(expr.key)) {
      const hint = didYouMean(
        expr.name,
        this.formulas.map(({ formula }) => formula.name),
        '@',
      );
      if (expr.system) program.reportMissing('formula', expr.name, expr.range, '@@');
      else if (this.inLacking.has(expr))
        program.problems.warn(
          'unsupported-default',
          `Local formula "${expr.name}" is taken to be one of Tally's, which is not available.`,
          expr.range,
        );
      else if (!this.isAlteredFormula(expr.key))
        program.problems.error(
          'unknown-formula',
          `Local formula "${expr.name}" is not defined.`,
          expr.range,
          hint,
        );
    }
  }

  private checkCallee({ kind, name, key, range }: ExprOf<'call' | 'action'>): void {
    const { catalogue, problems } = this.program;
    const [what, prefix] = kind === 'call' ? (['function', '$$'] as const) : (['action', ''] as const);
    const records = catalogue[`${what}s`];
    if (records.has(key) || (kind === 'call' && this.program.has('function', key))) return;
    const at = { ...range, to: Math.min(range.to, range.from + prefix.length + name.length) };
    if ((kind === 'call' ? this.program.known.functions : catalogue.vocabulary.actions).has(key)) {
      const effect = kind === 'call' ? 'gives an empty value' : 'does nothing';
      problems.warn(
        `unsupported-${what}`,
        `The ${what} ${prefix}${name} is not supported, and ${effect}.`,
        at,
        /dll|cominterface|comexecute/.test(key) ? NO_PLUG_INS : undefined,
      );
    } else {
      const candidates = [...records.values(), ...(kind === 'call' ? this.program.names('function') : [])];
      const hint = didYouMean(
        name,
        candidates.map((candidate) => candidate.name),
        prefix,
      );
      problems.error(`unknown-${what}`, `There is no ${what} named "${prefix}${name}".`, at, hint);
    }
  }

  /** Whether a library definition that the program alters has a local formula of this name, for it to replace. */
  private isLibraryFormula(type: DefinitionType, key: string): boolean {
    const { program } = this;
    return program
      .ownNames(type)
      .flatMap((name) => program.definition(type, name.key) ?? [])
      .flatMap((definition) => program.lineage(definition))
      .flatMap((definition) => program.statements(type, definition.key, definition.range))
      .some(
        (each) =>
          each.kind === 'formula' &&
          each.formula.key === key &&
          program.isLibraryFile(each.formula.range.file),
      );
  }

  /** A misspelt attribute reads as a local formula, so one that nothing uses is most likely a slip. */
  private checkFormulasAreUsed(): void {
    const { catalogue, problems } = this.program;
    const used = new Set(
      [...this.exprs, ...this.uses.map(({ expr }) => expr)].map((expr) => ('key' in expr ? expr.key : '')),
    );
    for (const { formula, type } of this.formulas) {
      if (type === 'object' || used.has(formula.key) || this.isLibraryFormula(type, formula.key)) continue;
      const names = [...(catalogue.attributes.get(type)?.values() ?? [])].flatMap(
        ({ name, aliases = [] }) => [name, ...aliases],
      );
      const whole = names.find((name) => nameKey(name).startsWith(formula.key));
      if (whole) {
        const message = `"${formula.name}" is only part of an attribute's name.`;
        problems.error('partial-attribute', message, formula.range, `Write "${whole}" in full.`);
      } else {
        const message = `"${formula.name}" is not an attribute of a ${typeName(type)}, and nothing uses it as a formula.`;
        problems.warn('unused-formula', message, formula.range, didYouMean(formula.name, names));
      }
    }
  }
}

/** Adds to the program's problems. `isDataList` tells whether the loaded books have a sub-collection of a name. */
export function check(program: Program, isDataList: (name: string) => boolean): void {
  new Checker(program, isDataList).run();
}

/** The same for a formula from outside the program's files. */
export function checkExpression(expr: Expr, program: Program, isDataList: (name: string) => boolean): void {
  new Checker(program, isDataList).runOn(expr);
}
