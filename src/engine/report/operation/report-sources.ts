/** Collections of what a report shows. */
import { DataObject, ObjectType } from '../../books/object';
import { TOWNS } from '../../program/example';
import { sortName } from '../../runtime/collections/arrange';
import { SORT } from '../../runtime/collections/attributes';
import type { Frame } from '../../runtime/frame';
import type { DataSourceRecord, FunctionRecord } from '../../runtime/records';
import { optional, word } from '../../syntax/slots';
import { decimal } from '../../values/decimal';
import { nameKey } from '../../values/names';
import { REPEAT_LINE } from '../attributes/structure';
import { ReportTree } from '../tree';
import { lineScope, linesIn, objectsIn, parametersOf } from './line-scopes';

const SORTING_METHOD = new ObjectType('Sorting Method');
SORTING_METHOD.slot('Name');

/** The named sorts of the collections that a report repeats over. */
function sortingMethods({ parts }: ReportTree): DataObject[] {
  const names = parts.flatMap(({ definition, frame, runtime }) => {
    const name = definition.arg(REPEAT_LINE, 1);
    const collection = name?.kind === 'path' ? undefined : runtime.optional('collection', name, frame);
    return collection
      ? runtime
          .variant(collection, frame)
          .entries(SORT)
          .map((entry) => sortName(entry, frame))
      : [];
  });
  const distinct = new Map(names.map((name) => [nameKey(name), name]));
  return Array.from(distinct.values(), (name) => new DataObject(SORTING_METHOD, null, [name]));
}

const source = (name: string, find: (frame: Frame) => ReportTree | undefined): DataSourceRecord => ({
  name,
  objects(identity, frame) {
    const [report, key] = [find(frame), frame.runtime.key(identity, frame) || 'alllines'];
    if (key === 'sortingmethods') return report ? sortingMethods(report) : [];
    const scope = lineScope(key);
    return report ? objectsIn(report, scope) : [];
  },
});

export const REPORT_SOURCES: readonly DataSourceRecord[] = [
  source('Report', (frame) => ReportTree.at(frame)),
  source('Parent Report', (frame) => {
    const own = ReportTree.at(frame);
    // A function that a report calls is that report's child.
    return own?.parent ?? (frame.scope.within('function') ? own : undefined);
  }),
  { name: 'Parameters', objects: (_, frame) => parametersOf(frame)?.objects ?? [] },
];

export const NUM_LINES_IN_SCOPE: FunctionRecord = {
  name: 'NumLinesInScope',
  slots: [optional(word('scope'))],
  help: 'The number of lines in a scope: by default that of the key being pressed, or else the selected ones.',
  example: {
    given: `${TOWNS}\n[#Form: Example]\nKey: Count\n[Key: Count]\nKey: F5\nAction: Log: $$NumLinesInScope:SelectedLines`,
    keys: 'Space Down Space F5',
    logs: '2',
  },
  compile:
    ({ runtime, args: [name] }) =>
    (frame) => {
      const passed = name ? undefined : parametersOf(frame);
      if (passed) return decimal(passed.objects.length);
      const report = ReportTree.at(frame);
      return decimal(
        report ? linesIn(report, name ? lineScope(runtime.key(name, frame)) : 'selected').length : 0,
      );
    },
};
