import { strToU8, zipSync } from 'fflate';
import { DEFAULT_ACCENT } from '@/lib/definition/schema/theme';
import { element, RELATIONSHIP_NAMESPACE } from '@/lib/workbook/write/xml';
import { PLACEHOLDER_ID, TEXT_WIDTH } from './blocks';
import { writeStyles } from './write-styles';

const SCHEMAS = 'http://schemas.openxmlformats.org';

export const wordNamespaces = {
  'xmlns:w': `${SCHEMAS}/wordprocessingml/2006/main`,
  'xmlns:r': RELATIONSHIP_NAMESPACE,
  'xmlns:wp': `${SCHEMAS}/drawingml/2006/wordprocessingDrawing`,
  'xmlns:a': `${SCHEMAS}/drawingml/2006/main`,
  'xmlns:pic': `${SCHEMAS}/drawingml/2006/picture`,
};

/** A PNG of one grey pixel. */
const PLACEHOLDER =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAACXBIWXMAAAPoAAAD6AG1e1JrAAAADElEQVQImWN4/PwpAAVgArAypm7UAAAAAElFTkSuQmCC';

const papers = { a4: { 'w:w': 11_906, 'w:h': 16_838 }, letter: { 'w:w': 12_240, 'w:h': 15_840 } };

const rootNames = { header: 'w:hdr', footer: 'w:ftr', styles: 'w:styles', settings: 'w:settings' };
const WORD_2013 =
  '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>';

export interface WordContent {
  /** Paragraphs and tables. */
  body: string[];
  header?: string[];
  footer?: string[];
  /** A colour such as `#0b7a57`. */
  accent?: string;
  paper?: keyof typeof papers;
}

const toPart = (xml: string): Uint8Array =>
  strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);

function relationships(list: [id: string, type: string, target: string][]): Uint8Array {
  const entries = list.map(([Id, type, Target]) =>
    element('Relationship', { Id, Type: `${RELATIONSHIP_NAMESPACE}/${type}`, Target }),
  );
  return toPart(element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, entries));
}

function contentTypes(parts: string[]): Uint8Array {
  const override = (name: string, type = name): string =>
    element('Override', {
      PartName: `/word/${name}.xml`,
      ContentType: `application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml`,
    });
  return toPart(
    element('Types', { xmlns: `${SCHEMAS}/package/2006/content-types` }, [
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="png" ContentType="image/png"/>',
      override('document', 'document.main'),
      ...parts.map((name) => override(name)),
    ]),
  );
}

/** The same content gives the same bytes. */
export function writeDocx({
  body,
  header,
  footer,
  accent = DEFAULT_ACCENT,
  paper = 'a4',
}: WordContent): Uint8Array {
  const contents: Record<string, string[] | undefined> = {
    header,
    footer,
    styles: writeStyles(accent.slice(1)),
    settings: [WORD_2013],
  };
  const parts = Object.entries(rootNames).filter(([name]) => contents[name]);
  const side = (papers[paper]['w:w'] - TEXT_WIDTH) / 2;
  const section = element('w:sectPr', {}, [
    header ? '<w:headerReference w:type="default" r:id="header"/>' : '',
    footer ? '<w:footerReference w:type="default" r:id="footer"/>' : '',
    element('w:pgSz', papers[paper]),
    element('w:pgMar', {
      'w:top': 1100,
      'w:right': side,
      'w:bottom': 1100,
      'w:left': side,
      'w:header': 560,
      'w:footer': 560,
      'w:gutter': 0,
    }),
  ]);
  return zipSync(
    {
      '[Content_Types].xml': contentTypes(parts.map(([name]) => name)),
      '_rels/.rels': relationships([['document', 'officeDocument', 'word/document.xml']]),
      'word/document.xml': toPart(
        element('w:document', wordNamespaces, element('w:body', {}, [...body, section])),
      ),
      'word/_rels/document.xml.rels': relationships([
        [PLACEHOLDER_ID, 'image', 'media/placeholder.png'],
        ...parts.map(([name]): [string, string, string] => [name, name, `${name}.xml`]),
      ]),
      'word/media/placeholder.png': Buffer.from(PLACEHOLDER, 'base64'),
      ...Object.fromEntries(
        parts.map(([name, root]) => [
          `word/${name}.xml`,
          toPart(element(root, wordNamespaces, contents[name])),
        ]),
      ),
    },
    { mtime: '2020-01-01T12:00:00' },
  );
}
