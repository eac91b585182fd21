import { DOMParser, type Document, type Element, type Node, XMLSerializer } from '@xmldom/xmldom';

/** A part that cannot be read. Whoever opened the file knows what to call it in a refusal. */
export class BrokenPart extends Error {}

export function parseXml(text: string): Element {
  if (/<!DOCTYPE/i.test(text.slice(0, 2000))) throw new BrokenPart('It has a document type.');
  try {
    const parser = new DOMParser({
      locator: false,
      // The default also turns Unicode's line separators into line feeds.
      normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
      onError(level, message) {
        if (level !== 'warning') throw new Error(message);
      },
    });
    const root = parser.parseFromString(text, 'text/xml').documentElement;
    if (root) return root;
  } catch (cause) {
    throw new BrokenPart('It is not XML.', { cause });
  }
  throw new BrokenPart('It is empty.');
}

export function toXml(element: Element): string {
  return new XMLSerializer().serializeToString(element);
}

function isElement(node: Node | null): node is Element {
  return node?.nodeType === 1;
}

/** A name with a prefix must match in full. One without matches whatever the element's prefix. */
export function isNamed(element: Element, ...names: string[]): boolean {
  return names.length === 0 || names.includes(element.tagName) || names.includes(element.localName ?? '');
}

export function children(parent: Element | undefined, ...names: string[]): Element[] {
  return Array.from(parent?.childNodes ?? []).filter(
    (node): node is Element => isElement(node) && isNamed(node, ...names),
  );
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return children(parent, name)[0];
}

/** In document order. */
export function descendants(root: Element | undefined, ...names: string[]): Element[] {
  const found: Element[] = [];
  const waiting = children(root).reverse();
  for (let element = waiting.pop(); element; element = waiting.pop()) {
    if (isNamed(element, ...names)) found.push(element);
    for (let node = element.lastChild; node; node = node.previousSibling)
      if (isElement(node)) waiting.push(node);
  }
  return found;
}

export function closest(element: Element, ...names: string[]): Element | undefined {
  for (let node = element.parentNode; isElement(node); node = node.parentNode) {
    if (isNamed(node, ...names)) return node;
  }
  return undefined;
}

export function remove(...elements: (Element | undefined)[]): void {
  for (const element of elements) element?.parentNode?.removeChild(element);
}

function ownerOf({ ownerDocument }: Element): Document {
  if (!ownerDocument) throw new Error('An element belongs to no document.');
  return ownerDocument;
}

/** A new element with the namespace and prefix of `kin`. So have its attributes that are written with a prefix. */
export function create(
  kin: Element,
  localName: string,
  attributes: Record<string, string> = {},
  text = '',
): Element {
  const element = ownerOf(kin).createElementNS(
    kin.namespaceURI,
    kin.prefix ? `${kin.prefix}:${localName}` : localName,
  );
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text) element.textContent = text;
  return element;
}

export function append(
  parent: Element,
  localName: string,
  attributes?: Record<string, string>,
  text?: string,
): Element {
  const element = create(parent, localName, attributes, text);
  parent.appendChild(element);
  return element;
}

export function copyInto(kin: Element, foreign: Element): Element {
  return ownerOf(kin).importNode(foreign, true);
}

/** Without what XML cannot hold, and without Unicode's noncharacters. */
export function toXmlText(text: string): string {
  return text
    .toWellFormed()
    .replace(/\r\n?|[\v\f]/g, '\n')
    .replace(/[^\P{Cc}\t\n]|\p{Noncharacter_Code_Point}/gu, '');
}
