import { lazy, Suspense, useContext, type CSSProperties, type ReactNode } from 'react';
import type { Edges, FormView, PartsView, PartView, ReportView } from '../../engine/entry/view';
import { useTheme } from '../shell/theme';
import { Border } from './Border';
import { BackdropContext, backgroundFor } from './colours';
import { Lines } from './Lines';
import { CHAR_PX, heightsOf, LINE_PX } from './metrics';
import { LaneContext } from './scrolling';

const Picture = lazy(() => import('../print/Picture'));

const EDGES = {
  left: 'start',
  justify: 'start',
  top: 'start',
  center: 'center',
  right: 'end',
  bottom: 'end',
};

const spacing = ({ top, right, bottom, left }: Edges<number>): string =>
  `${top * LINE_PX}px ${right * CHAR_PX}px ${bottom * LINE_PX}px ${left * CHAR_PX}px`;

interface BoxProps {
  readonly box: FormView | PartView;
  readonly className: string;
  readonly style: CSSProperties;
  readonly children: ReactNode;
}

function Box({ box, className, style, children }: BoxProps) {
  const background = backgroundFor(box.background, useTheme());
  const behind = useContext(BackdropContext);
  return (
    <div
      className={className}
      data-part={'id' in box ? box.id : undefined}
      style={{ width: box.width * CHAR_PX, ...style, backgroundColor: background }}
    >
      <BackdropContext value={background ?? behind}>{children}</BackdropContext>
      <Border border={box.border} />
    </div>
  );
}

const floats = ({ content }: PartView): boolean =>
  content.kind === 'parts' ? [...content.leading, ...content.trailing].every(floats) : content.float;

interface PartProps {
  readonly part: PartView;
  readonly stacked: boolean;
  /** It leaves any spare height to a part beneath it. */
  readonly yields?: boolean;
}

function Part({ part, stacked, yields = false }: PartProps) {
  const { content, height, verticalAlign } = part;
  const { natural, least } = heightsOf(part);
  const free = height === undefined;
  const size: CSSProperties = stacked
    ? {
        // A part that is given the whole height still yields to its siblings, if it can scroll.
        flex: `${free && part.stretch && !yields ? 1 : 0} 1 ${natural}px`,
        minHeight: part.stretch ? Math.min(least, heightsOf({ ...part, height: undefined }).least) : least,
        alignSelf: EDGES[part.align],
      }
    : {
        flex: 'none',
        height: free && verticalAlign === 'top' ? undefined : natural,
        maxHeight: '100%',
        alignSelf: free && verticalAlign === 'top' ? 'stretch' : EDGES[verticalAlign],
      };
  return (
    <Box box={part} className="part" style={{ ...size, margin: spacing(part.space) }}>
      {part.picture ? (
        <Suspense>
          <Picture picture={part.picture} align={part.align} />
        </Suspense>
      ) : content.kind === 'parts' ? (
        <Parts parts={content} />
      ) : (
        <Lines part={part} lines={content} drawPart={(inner) => <Part part={inner} stacked />} />
      )}
    </Box>
  );
}

function Parts({ parts: { vertical, leading, trailing } }: { readonly parts: PartsView }) {
  const lane = useContext(LaneContext);
  const isOneLane = vertical || leading.length + trailing.length === 1;
  const draw = (part: PartView, at: number, all: readonly PartView[]) => (
    <LaneContext key={part.id} value={isOneLane ? lane : `lane ${part.id}`}>
      <Part
        part={part}
        stacked={vertical}
        yields={floats(part) && all.slice(at + 1).some(({ stretch }) => stretch)}
      />
    </LaneContext>
  );
  return (
    <div className={vertical ? 'stack' : 'side-by-side'}>
      {leading.map(draw)}
      {trailing.length > 0 && <div className="gap" />}
      {trailing.map(draw)}
    </div>
  );
}

function Form({ form }: { readonly form: FormView }) {
  const { natural, least } = heightsOf(form);
  const { align, verticalAlign } = form;
  const inset = form.height === undefined ? (form.space.top + form.space.bottom) * LINE_PX : 0;
  const style = {
    flex: `0 1 ${natural + inset}px`,
    // A form grows rather than let its parts spill out of it.
    minHeight: Math.max(least, heightsOf({ ...form, height: undefined }).least) + inset,
    width: (form.space.left + form.width + form.space.right) * CHAR_PX,
    padding: spacing(form.space),
    marginTop: verticalAlign === 'top' ? 0 : 'auto',
    marginBottom: verticalAlign === 'bottom' ? 0 : 'auto',
    marginLeft: align === 'left' ? 0 : 'auto',
    marginRight: align === 'right' ? 0 : 'auto',
  };
  return (
    <Box box={form} className="form" style={style}>
      <Parts parts={form.content} />
    </Box>
  );
}

export function Report({ report }: { readonly report: ReportView }) {
  return report.forms.map((form, index) => (
    <LaneContext key={index} value={`lane ${index}`}>
      <Form form={form} />
    </LaneContext>
  ));
}
