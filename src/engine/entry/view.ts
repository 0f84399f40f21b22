/** What a screen or a page holds, as plain data, and the input that operates it. */
export { describePicture, shapeOf } from '../output/documents/svg';
export { pictureMarks } from '../report/images/picture-marks';
export { readsAsFigure } from '../report/layout/figure-text';
export type { Input } from '../report/input';
export type { Mark, Page, Size } from '../report/pages/marks';
export type * from '../report/view';
