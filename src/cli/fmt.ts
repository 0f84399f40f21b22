/** `tdl fmt`: formats source files in place. */
import fs from 'node:fs';
import { decodeText, memoryFiles, Problems, readSources, SourceFile } from '../engine/entry/source';
import { WHOLE_LIBRARY } from '../engine/entry/language';
import { formatSource } from '../language/format';
import { writeWhole } from './disk';
import { Failure, withFile } from './failure';
import { printProblem } from './problems';

const MARK = '\ufeff';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

/**
 * Formatting changes only ASCII, so each run of other characters is written with its original bytes. That preserves
 * UTF-8, Windows-1252 and any mixture of the two.
 */
function likeBytes(original: Buffer): (text: string) => Buffer {
  return (text) => {
    const runs =
      original
        .toString('latin1')
        .replace(/^\xef\xbb\xbf/, '')
        .match(/[\x80-\xff]+/g)
        ?.reverse() ?? [];
    const mark = text.startsWith(MARK) ? MARK : '';
    const body = text.slice(mark.length).replace(/[^\0-\x7f]+/g, () => runs.pop() ?? '');
    return Buffer.concat([Buffer.from(mark), Buffer.from(body, 'latin1')]);
  };
}

/** The way of writing text that gives this file's bytes back exactly. */
function encoderOf(bytes: Buffer, text: string): ((text: string) => Buffer) | undefined {
  return [likeBytes(bytes), utf16, (each: string) => utf16(each).swap16()]
    .flatMap((encode) => [encode, (each: string) => encode(MARK + each)])
    .find((encode) => encode(text).equals(bytes));
}

function formatFile(file: string, check: boolean): void {
  const bytes = withFile('read', file, () => fs.readFileSync(file));
  const problems = new Problems();
  const { blocks } = readSources(memoryFiles([[file, bytes]]), [file], problems);
  const foreign = problems.all.find(
    ({ code }) => code === 'not-source' || (code === 'syntax-outside-definition' && blocks.length === 0),
  );
  if (foreign) throw new Failure(foreign.code, foreign.message, file);

  const text = decodeText(bytes);
  const formatted = formatSource(text, WHOLE_LIBRARY);
  if (formatted === text) return;
  if (check) {
    let at = 0;
    while (text[at] === formatted[at]) at++;
    const place = new SourceFile(file, text).position(at);
    printProblem({
      severity: 'error',
      code: 'unformatted',
      message: 'This file is not formatted.',
      file,
      ...place,
    });
    return;
  }
  const encode = encoderOf(bytes, text);
  if (!encode)
    throw new Failure(
      'file-encoding',
      'Some bytes here are not valid in the encoding of the file, so it is left as it is.',
      file,
    );
  withFile('write', file, () => writeWhole(file, encode(formatted)));
}

/** A file that cannot be formatted is reported, and does not stop the others. */
export function fmt(files: readonly string[], { check = false }: { check?: boolean }): void {
  for (const file of files) {
    try {
      formatFile(file, check);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      printProblem(error);
    }
  }
}
