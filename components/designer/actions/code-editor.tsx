import type { CompletionContext } from '@codemirror/autocomplete';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Decoration, EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import CodeMirror from '@uiw/react-codemirror';
import { type ReactNode, useMemo } from 'react';
import { complete, type Vocabulary } from './completions';

const color = (name: string): string => `var(--color-${name})`;

const look = [
  EditorView.theme({
    '&': { backgroundColor: color('surface'), fontSize: '13px' },
    '&.cm-focused': { outline: `2px solid ${color('accent')}`, outlineOffset: '-2px' },
    '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: '1.6' },
    '.cm-content': { caretColor: color('ink'), padding: '12px 0' },
    '.cm-gutters': {
      backgroundColor: 'transparent',
      color: color('muted'),
      border: 'none',
      paddingLeft: '8px',
    },
    '.cm-faulty': { backgroundColor: color('danger-soft') },
    '.cm-tooltip': {
      backgroundColor: color('surface'),
      border: `1px solid ${color('line')}`,
      borderRadius: '6px',
    },
    '.cm-tooltip-autocomplete ul li[aria-selected]': {
      backgroundColor: color('accent'),
      color: color('on-accent'),
    },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, color: color('accent-ink'), fontWeight: '600' },
      { tag: [tags.string, tags.number, tags.bool], color: color('warning') },
      { tag: [tags.comment, tags.typeName], color: color('muted') },
    ]),
  ),
];

// Tab is left alone, so that the keyboard can leave the editor.
const setup = {
  foldGutter: false,
  highlightActiveLine: false,
  highlightActiveLineGutter: false,
  drawSelection: false,
};

function marking(line: number | undefined) {
  return EditorView.decorations.of(({ state: { doc } }) =>
    line && line <= doc.lines
      ? Decoration.set(Decoration.line({ class: 'cm-faulty' }).range(doc.line(line).from))
      : Decoration.none,
  );
}

/** Without names, it does not complete what belongs to hooks. */
interface CodeEditorProps extends Partial<Vocabulary> {
  source: string;
  faultyLine: number | undefined;
  onChange: (source: string) => void;
}

export function CodeEditor({ source, faultyLine, onChange, names, secrets }: CodeEditorProps): ReactNode {
  // Every save brings new objects, and new extensions would close an open list of completions.
  const words =
    names && JSON.stringify({ names: names.map(({ name, label }) => ({ name, label })), secrets });
  const language = useMemo(() => {
    const vocabulary: Vocabulary | undefined = words && JSON.parse(words);
    return [
      javascript({ typescript: true }),
      typescriptLanguage.data.of({
        autocomplete: (at: CompletionContext) => (vocabulary ? complete(at, vocabulary) : null),
      }),
      EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
      look,
    ];
  }, [words]);
  const extensions = useMemo(() => [language, marking(faultyLine)], [language, faultyLine]);
  return (
    <CodeMirror
      className="min-h-0 flex-1"
      height="100%"
      theme="none"
      basicSetup={setup}
      indentWithTab={false}
      extensions={extensions}
      value={source}
      onChange={onChange}
    />
  );
}
