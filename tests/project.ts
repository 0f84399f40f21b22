import {
  demoBooks,
  inputsOf,
  memoryFiles,
  parseKeys,
  readBooks,
  Session,
  BASE_LIBRARY,
  WHOLE_LIBRARY,
} from '../src/engine';

const VIEWPORT = { width: 100, height: 20 };

const tdlFiles = (files) => Object.keys(files).filter((name) => name.endsWith('.tdl'));

/** A session on files held in memory, with a fixed clock. By default every `.tdl` file is loaded, in the order given. */
export function start(
  files,
  { data = [], host = {}, books, sources = tdlFiles(files), nodef = false, ...options } = {},
) {
  const project = memoryFiles(Object.entries(files));
  const logs = [];
  let now = new Date(2025, 2, 15, 10, 30);
  const setClock = (moment) => (now = moment);
  const session = new Session({
    host: {
      files: project,
      now: () => now,
      log: (text) => logs.push(text),
      ...host,
    },
    books: books ?? (data.length > 0 ? readBooks(data.map((name) => [name, files[name]])) : demoBooks()),
    library: nodef ? BASE_LIBRARY : WHOLE_LIBRARY,
    ...options,
  });
  const loaded = session.load(sources);

  /** The screen once its totals are summed. */
  function view(viewport = VIEWPORT) {
    const first = session.view(viewport);
    if (!session.hasWork) return first;
    while (session.work());
    return session.view(viewport);
  }

  function press(keys) {
    for (const [input] of inputsOf(parseKeys(keys), session)) {
      view();
      session.send(input);
    }
  }

  /** Like `press`, for a program that waits for replies or libraries. */
  async function pressAndWait(keys) {
    await session.idle();
    for (const [input] of inputsOf(parseKeys(keys), session)) {
      await session.whole(view);
      session.send(input);
      await session.idle();
    }
  }

  function edit(name, text) {
    project.write(name, new TextEncoder().encode(text));
    return session.load(sources);
  }

  const problems = () =>
    session
      .diagnostics()
      .map(({ file, line, severity, code, message, hint }) =>
        `${file}:${line}: ${severity} ${code}: ${message} ${hint ?? ''}`.trim(),
      );

  return { session, project, loaded, logs, view, press, pressAndWait, edit, setClock, problems };
}
