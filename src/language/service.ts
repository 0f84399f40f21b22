/** All that the language offers an editor or a designer, over one project whose text changes. */
import type { Library } from '../engine/entry/language';
import { SourceFile, type LocatedProblem } from '../engine/entry/source';
import { Analysis } from './analysis';
import { completionsAt } from './completion/complete';
import { addColumn, columnMethods, moveColumn } from './edits/columns';
import { newReport } from './edits/new-report';
import { readProperties, setProperty } from './edits/properties';
import { removeColumn } from './edits/remove-column';
import { reportSources, sourceMethods } from './edits/report-sources';
import { addMap, attachTemplate } from './edits/templates';
import { fixesAt } from './fixes';
import { formatSource } from './format';
import { hoverAt } from './hover';
import { definitionAt, referencesAt } from './navigation';
import { rename, renameTarget } from './rename';
import type { Schema } from './schema';
import { signatureAt } from './signature';
import { foldsOf, outlineOf } from './structure';
import type { TextFile } from './text';
import { warnings } from './warnings';

function placedWarnings(analysis: Analysis): LocatedProblem[] {
  return analysis.files.flatMap(({ path, text }) => {
    const file = new SourceFile(path, text);
    return warnings(analysis).flatMap(({ range, ...problem }) => {
      if (range?.file !== path) return [];
      const end = file.position(range.to);
      return {
        ...problem,
        file: path,
        ...file.position(range.from),
        endLine: end.line,
        endColumn: end.column,
      };
    });
  });
}

/** Arguments and results are plain data, so that it can run in a worker. */
export function languageService(library: Library) {
  let files: readonly TextFile[] = [];
  let schema: Schema | undefined;
  let analysis: Analysis | undefined;
  const on =
    <Args extends unknown[], Result>(feature: (analysis: Analysis, ...args: Args) => Result) =>
    (...args: Args): Result =>
      feature((analysis ??= new Analysis(library, files, schema)), ...args);

  return {
    setFiles(next: readonly TextFile[]): void {
      [files, analysis] = [next, undefined];
    },
    setSchema(next: Schema): void {
      [schema, analysis] = [next, undefined];
    },
    text: on((current, path: string) => current.text(path)),
    format: (source: string) => formatSource(source, library),
    warnings: on(placedWarnings),
    completions: on(completionsAt),
    hover: on(hoverAt),
    signature: on(signatureAt),
    definition: on(definitionAt),
    references: on(referencesAt),
    renameTarget: on(renameTarget),
    rename: on(rename),
    outline: on(outlineOf),
    folds: on(foldsOf),
    fixes: on(fixesAt),
    readProperties: on(readProperties),
    setProperty: on(setProperty),
    moveColumn: on(moveColumn),
    addColumn: on(addColumn),
    removeColumn: on(removeColumn),
    columnMethods: on(columnMethods),
    reportSources: on(reportSources),
    sourceMethods: on(sourceMethods),
    newReport: on(newReport),
    attachTemplate: on(attachTemplate),
    addMap: on(addMap),
  };
}

export type LanguageService = ReturnType<typeof languageService>;
