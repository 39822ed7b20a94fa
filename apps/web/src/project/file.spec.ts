import { readProjectText, writeProjectText } from './file';
import { withValue } from './values';

const SOURCE = `# Riverside
charline: 1        # format
elements:
  # The typical floor
  - id: 007
    kind: floor
    spans: [11 ft]   # grid A to B
    loads: &office { dead: 50 psf, live: 1,065 psf }

  # The long bay
  - id: F2
    kind: floor
    loads: *office
`;

const edited = (path, value, source = SOURCE) => withValue(readProjectText(source), path, value);

describe('saving a project', () => {
  it('gives back the very text when nothing changed', () => {
    expect(writeProjectText(readProjectText(SOURCE), SOURCE)).toBe(SOURCE);
  });

  it('changes only the line that was edited', () => {
    expect(writeProjectText(edited(['elements', 1, 'kind'], 'roof'), SOURCE)).toBe(
      SOURCE.replace('F2\n    kind: floor', 'F2\n    kind: roof'),
    );
  });

  it('keeps an id that looks like a number', () => {
    expect(readProjectText(SOURCE).elements[0].id).toBe('007');
  });

  it.each([
    ['an anchor', ['elements', 0, 'loads', 'live'], '1,200 psf'],
    ['an alias', ['elements', 1, 'loads', 'live'], '80 psf'],
    ['the element that holds an anchor', ['elements', 0], undefined],
  ])('changes nothing else when editing %s', (_what, path, value) => {
    const project = edited(path, value);
    const text = writeProjectText(project, SOURCE);
    expect(readProjectText(text)).toEqual(project);
    expect(text).toContain('# The long bay');
  });

  it('removes a field that came from a merge key', () => {
    const source = 'elements:\n  - &a { id: A, kind: beam, rating: 2 h }\n  - <<: *a # same\n    id: B\n';
    const text = writeProjectText(edited(['elements', 1, 'rating'], undefined, source), source);
    expect(readProjectText(text).elements.map(({ rating }) => rating)).toEqual(['2 h', null]);
  });

  it('leaves out list entries that were never filled in', () => {
    expect(writeProjectText(edited(['elements', 0, 'spans', 1], ''), SOURCE)).toBe(SOURCE);
  });

  it('keeps a JSON file JSON', () => {
    const source = '{ "charline": 1 }';
    expect(JSON.parse(writeProjectText(edited(['name'], 'A', source), source))).toEqual({
      charline: 1,
      name: 'A',
    });
  });
});

describe('opening a file', () => {
  it.each([
    ['a: [1', /not valid YAML/],
    ['Mark,Span\nB1,12 ft', /not a Charline project/],
  ])('refuses %j', (text, message) => expect(() => readProjectText(text)).toThrow(message));
});
