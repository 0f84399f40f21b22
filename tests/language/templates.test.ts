import { expect, test } from 'vitest';
import { WHOLE_LIBRARY } from '../../src/engine';
import { languageService } from '../../src/language/service';
import { applyEdits } from '../../src/language/text';

function edited(text, change) {
  const [service, files] = [languageService(WHOLE_LIBRARY), [{ path: 'a.tdl', text }]];
  service.setFiles(files);
  return applyEdits(files, change(service).edits)[0].text;
}

test("a template is tied to the project's own form in its block, under a free name", () => {
  const source = '[Form: Bill]\n    Parts : Bill\n\n[Resource: Bill Template]\n';
  expect(edited(source, (service) => service.attachTemplate('Bill', 'a.docx'))).toBe(
    '[Form: Bill]\n    Parts : Bill\n    Resource : Bill Template 2\n\n' +
      '[Resource: Bill Template 2]\n    Source : "a.docx"\n\n[Resource: Bill Template]\n',
  );
});

test("a library's form is altered", () => {
  expect(edited('', (service) => service.addMap('Day Book', 'Sender'))).toBe(
    '[#Form: Day Book]\n    Map : Sender : ""',
  );
  expect(edited('', (service) => service.attachTemplate('Day Book', 'a.ods'))).toBe(
    '[#Form: Day Book]\n    Resource : Day Book Template\n\n[Resource: Day Book Template]\n    Source : "a.ods"',
  );
});
