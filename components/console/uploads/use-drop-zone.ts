import { clsx } from 'clsx';
import { type DragEvent, type DragEventHandler, useState } from 'react';

interface DropZone {
  /** Spread onto the zone. */
  handlers: Record<'onDragOver' | 'onDragLeave' | 'onDrop', DragEventHandler>;
  className: string;
}

export function useDropZone(busy: boolean, onDrop: (file: File) => void): DropZone {
  const [isOver, setIsOver] = useState(false);

  function handleDrag(event: DragEvent): void {
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    const file = event.type === 'drop' && event.dataTransfer.files[0];
    if (file && !busy) onDrop(file);
  }

  return {
    handlers: { onDragOver: handleDrag, onDragLeave: handleDrag, onDrop: handleDrag },
    className: clsx(
      'rounded-xl border border-dashed',
      isOver ? 'border-accent bg-accent-soft' : 'border-field-line bg-surface',
    ),
  };
}
