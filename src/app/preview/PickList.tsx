import {
  RenderApiModule,
  RowSelectionModule,
  ScrollApiModule,
  type ColDef,
  type GridApi,
} from 'ag-grid-community';
import { useCallback, useEffect, useMemo, useState } from 'react';
import type { TableView } from '../../engine/entry/view';
import { sendInput, service } from '../run/runner';
import { BlockGrid, GRID_THEME, HEADER_PX, type RowRange } from '../shell/BlockGrid';
import { CHAR_PX } from './metrics';

type Row = readonly string[];

const MODULES = [RowSelectionModule, RenderApiModule, ScrollApiModule];

const THEME = GRID_THEME.withParams({
  backgroundColor: 'var(--list)',
  headerBackgroundColor: 'var(--list)',
  selectedRowBackgroundColor: 'var(--cursor)',
  fontSize: 13,
  rowBorder: false,
});

/** In characters: hundreds of crores, with a side. */
const LONGEST_FIGURE = 16;

const SELECTION = { mode: 'singleRow', checkboxes: false, enableClickSelection: false } as const;

function columnsOf(columns: TableView['columns']): ColDef<Row>[] {
  return columns.map(({ title, width, align }, index) => ({
    colId: String(index),
    headerName: title,
    flex: Math.max(1, width),
    // A column of figures keeps its width, so that text gives way first.
    minWidth: (align === 'right' ? Math.min(width, LONGEST_FIGURE) + 3 : 4) * CHAR_PX,
    sortable: false,
    resizable: false,
    headerClass: align === 'right' ? 'ag-right-aligned-header' : undefined,
    cellStyle: { textAlign: align, fontVariantNumeric: align === 'right' ? 'tabular-nums' : 'normal' },
    valueGetter: ({ data }) => data?.[index],
  }));
}

/** The rows of a table, fetched a block at a time. It never takes the focus: keys go to the engine. */
export default function PickList({ table }: { readonly table: TableView }) {
  const { revision, count, cursor } = table;
  const [api, setApi] = useState<GridApi<Row>>();
  const [loads, setLoads] = useState(0);
  // Each preview state brings new objects, and the grid would rebuild its columns for each.
  const shape = JSON.stringify(table.columns);
  const columns = useMemo(() => columnsOf(JSON.parse(shape) as TableView['columns']), [shape]);

  const read = useCallback(
    async (block: RowRange) => ({ rows: await service('table').rows(block.first, block.count), count }),
    [revision, count],
  );

  const ready = loads > 0 && api?.getDisplayedRowCount() === count;
  useEffect(() => {
    if (ready && cursor >= 0) api.ensureIndexVisible(cursor);
  }, [api, ready, cursor, revision]);
  useEffect(() => {
    const row = cursor >= 0 ? api?.getDisplayedRowAtIndex(cursor) : undefined;
    if (row?.data) row.setSelected(true, true);
    else api?.deselectAll();
  }, [api, cursor, loads]);

  return (
    <BlockGrid<Row>
      read={read}
      onBlock={() => setLoads((before) => before + 1)}
      modules={MODULES}
      theme={THEME}
      columnDefs={columns}
      rowSelection={SELECTION}
      headerHeight={table.columns.some(({ title }) => title) ? HEADER_PX : 0}
      suppressCellFocus
      suppressHeaderFocus
      suppressNoRowsOverlay
      onGridReady={(event) => setApi(event.api)}
      onRowClicked={({ rowIndex }) => rowIndex !== null && sendInput({ kind: 'choose', index: rowIndex })}
    />
  );
}
